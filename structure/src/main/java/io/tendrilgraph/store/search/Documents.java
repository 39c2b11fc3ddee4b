package io.tendrilgraph.store.search;

import io.tendrilgraph.store.layer.IndexForm;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.BytesTermAttribute;
import org.apache.lucene.analysis.tokenattributes.TermFrequencyAttribute;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.document.KnnFloatVectorField;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.VectorSimilarityFunction;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/** Makes Lucene's document for a row. */
final class Documents {
  private static final FieldType COUNTED = new FieldType();

  static {
    COUNTED.setIndexOptions(IndexOptions.DOCS_AND_FREQS);
    COUNTED.freeze();
  }

  private Documents() {}

  /** A row is beyond the {@link RowSizeLimit}. */
  static final class TooLargeException extends RuntimeException {
    private static final long serialVersionUID = 1;

    final long ref;

    TooLargeException(long ref) {
      this.ref = ref;
    }
  }

  /** The row's fields; none if the index leaves it out. */
  static List<Field> of(IndexedRows rows, long ref) {
    if (rows.index().form() == IndexForm.ORDERED) {
      return ordered(withinLimit(rows, ref));
    }
    Tenant tenant = rows.tenant(ref);
    if (tenant == null) {
      return List.of();
    }
    if (rows.index().form() == IndexForm.WORDS) {
      return text(new WordTokenizer(withinLimit(rows, ref)), tenant.term());
    }
    float[] vector = Vectors.indexed(rows.vector(ref), rows.index().form());
    return vector == null
        ? List.of()
        : List.of(
            new KnnFloatVectorField(
                Vectors.field(vector.length), vector, VectorSimilarityFunction.EUCLIDEAN),
            term(Tenant.FIELD, tenant.term()));
  }

  private static List<Field> ordered(List<@Nullable Object> values) {
    List<Field> fields = new ArrayList<>();
    for (byte[] key : RangeKeys.ofRow(values)) {
      fields.add(term(RangeKeys.UP, key));
      fields.add(term(RangeKeys.DOWN, RangeKeys.complement(key)));
    }
    return fields;
  }

  private static List<@Nullable Object> withinLimit(IndexedRows rows, long ref) {
    List<@Nullable Object> values = rows.values(ref);
    if (RowSizeLimit.isExceededBy(rows.index().form(), values)) {
      throw new TooLargeException(ref);
    }
    return values;
  }

  private static List<Field> text(WordTokenizer words, byte[] tenant) {
    String first = words.next();
    if (first == null) {
      return List.of();
    }
    // Lucene reads the fields in this order, so the words have been counted before the second.
    WordTokens tokens = new WordTokens(first, words, tenant);
    return List.of(
        new Field(WordTokenizer.FIELD, tokens, COUNTED),
        new Field(Tenant.FIELD, new TenantToken(tokens), COUNTED));
  }

  private static Field term(String field, byte[] term) {
    return new StringField(field, new BytesRef(term), Field.Store.NO);
  }

  /** Each word of a row, after its tenant's term. */
  private static final class WordTokens extends TokenStream {
    private final BytesTermAttribute term = addAttribute(BytesTermAttribute.class);
    private final WordTokenizer rest;
    private final byte[] tenant;
    private @Nullable String next;
    private int count;

    WordTokens(String first, WordTokenizer rest, byte[] tenant) {
      this.next = first;
      this.rest = rest;
      this.tenant = tenant;
    }

    @Override
    public boolean incrementToken() {
      String word = next;
      if (word == null) {
        return false;
      }
      clearAttributes();
      term.setBytesRef(WordTokenizer.term(tenant, word));
      count++;
      next = rest.next();
      return true;
    }
  }

  /** The tenant's term, with the row's number of words as its frequency. */
  private static final class TenantToken extends TokenStream {
    private final BytesTermAttribute term = addAttribute(BytesTermAttribute.class);
    private final TermFrequencyAttribute frequency = addAttribute(TermFrequencyAttribute.class);
    private final WordTokens words;
    private boolean given;

    TenantToken(WordTokens words) {
      this.words = words;
    }

    @Override
    public boolean incrementToken() {
      if (given) {
        return false;
      }
      given = true;
      clearAttributes();
      term.setBytesRef(new BytesRef(words.tenant));
      frequency.setTermFrequency(words.count);
      return true;
    }
  }
}
