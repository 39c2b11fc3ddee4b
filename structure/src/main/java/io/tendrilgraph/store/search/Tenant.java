package io.tendrilgraph.store.search;

import io.tendrilgraph.store.codec.ByteSink;
import java.math.BigDecimal;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.UUID;
import org.apache.lucene.index.Term;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/** A value of the tenant property. Equal numbers are one tenant, as are a UUID and its text. */
record Tenant(String name) {
  static final String FIELD = "tenant";

  /** The one tenant of an index that has none. */
  static final Tenant EVERYONE = new Tenant("");

  private static final int TERM_BYTES = 16;

  /** Null unless the value is text, a UUID, a boolean or a number. */
  static @Nullable Tenant of(@Nullable Object value) {
    if (value instanceof String || value instanceof UUID) {
      return new Tenant("'" + value);
    }
    if (value instanceof Number number) {
      boolean real = number instanceof Double || number instanceof Float;
      if (real && !Double.isFinite(number.doubleValue())) {
        return null;
      }
      try {
        return new Tenant(new BigDecimal(number.toString()).stripTrailingZeros().toString());
      } catch (ArithmeticException | NumberFormatException exponentOverflows) {
        return null;
      }
    }
    return value instanceof Boolean ? new Tenant(value.toString()) : null;
  }

  /** A digest, so that all tenants' terms have one length, however long their names are. */
  byte[] term() {
    if (name.isEmpty()) {
      return new byte[0];
    }
    ByteSink text = new ByteSink();
    text.putText(name);
    try {
      return Arrays.copyOf(MessageDigest.getInstance("SHA-256").digest(text.toArray()), TERM_BYTES);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every JVM has SHA-256", e);
    }
  }

  Term asTerm() {
    return new Term(FIELD, new BytesRef(term()));
  }
}
