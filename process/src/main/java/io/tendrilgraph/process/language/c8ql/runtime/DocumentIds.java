package io.tendrilgraph.process.language.c8ql.runtime;

import io.tendrilgraph.process.plan.expr.IdPredicate;
import io.tendrilgraph.process.value.Address;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How C8QL spells an element's id.
 *
 * @param collection the collection that a {@code _key} belongs to; null for a whole {@code _id}
 */
record DocumentIds(@Nullable String collection) implements IdPredicate.Syntax {
  /** Keeps the ids that are tried few, however many slashes a string has. */
  private static final int LONGEST_LABEL_TRIED = 1000;

  @Override
  public @Nullable List<Address> addressesOf(@Nullable Object value) {
    if (!(value instanceof String text)) {
      return List.of();
    }
    if (collection != null) {
      return List.of(new Address(collection, text));
    }
    List<Address> addresses = new ArrayList<>(1);
    // A label can hold a slash too.
    for (int slash = text.indexOf('/'); slash >= 0; slash = text.indexOf('/', slash + 1)) {
      if (slash > LONGEST_LABEL_TRIED) {
        return null;
      }
      addresses.add(new Address(text.substring(0, slash), text.substring(slash + 1)));
    }
    return addresses;
  }
}
