package io.tendrilgraph.store.search;

import io.tendrilgraph.store.layer.IndexForm;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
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

/**
 * Makes Lucene's document for a row. No value can make it fail, since that would stop the store.
 */
final class Documents {
  private static final FieldType COUNTED = new FieldType();

  static {
    COUNTED.setIndexOptions(IndexOptions.DOCS_AND_FREQS);
    COUNTED.freeze();
  }

  private Documents() {}

  /** The row's fields; none if the index leaves it out. */
  static List<Field> of(IndexedRows rows, long ref) {
    if (rows.index().form() == IndexForm.ORDERED) {
      return ordered(rows.values(ref));
    }
    Tenant tenant = rows.tenant(ref);
    if (tenant == null) {
      return List.of();
    }
    if (rows.index().form() == IndexForm.WORDS) {
      return text(new Words(rows.values(ref)), tenant.term());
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

  private static List<Field> text(Words words, byte[] tenant) {
    if (words.length() == 0) {
      return List.of();
    }
    Map<BytesRef, Integer> terms = new HashMap<>();
    words.counts().forEach((word, count) -> terms.put(Words.term(tenant, word), count));
    return List.of(
        new Field(Words.FIELD, new Counted(terms), COUNTED),
        new Field(
            Tenant.FIELD, new Counted(Map.of(new BytesRef(tenant), words.length())), COUNTED));
  }

  private static Field term(String field, byte[] term) {
    return new StringField(field, new BytesRef(term), Field.Store.NO);
  }

  /** Terms with their frequencies. */
  private static final class Counted extends TokenStream {
    private final BytesTermAttribute term = addAttribute(BytesTermAttribute.class);
    private final TermFrequencyAttribute frequency = addAttribute(TermFrequencyAttribute.class);
    private final Iterator<Map.Entry<BytesRef, Integer>> terms;

    Counted(Map<BytesRef, Integer> terms) {
      this.terms = terms.entrySet().iterator();
    }

    @Override
    public boolean incrementToken() {
      if (!terms.hasNext()) {
        return false;
      }
      Map.Entry<BytesRef, Integer> next = terms.next();
      clearAttributes();
      term.setBytesRef(next.getKey());
      frequency.setTermFrequency(next.getValue());
      return true;
    }
  }
}
