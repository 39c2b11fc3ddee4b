package io.tendrilgraph.store.search;

import io.tendrilgraph.store.catalog.Metric;
import io.tendrilgraph.store.catalog.SearchOptions;
import io.tendrilgraph.store.layer.IndexForm;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Converts values to vectors, and computes distances. */
final class Vectors {
  /** Keeps a sum of squares within a float. */
  private static final float MAX_COMPONENT = (float) 1e15;

  private static final String FIELD_PREFIX = "vector-";

  private Vectors() {}

  static String field(int dimension) {
    return FIELD_PREFIX + dimension;
  }

  /** Null unless the value is a list or array of one or more numbers. */
  static float @Nullable [] of(@Nullable Object value) {
    Object[] items = items(value);
    float[] vector = new float[items.length];
    for (int i = 0; i < items.length; i++) {
      if (!(items[i] instanceof Number number)) {
        return null;
      }
      vector[i] = number.floatValue();
    }
    return items.length == 0 ? null : vector;
  }

  private static Object[] items(@Nullable Object value) {
    if (value instanceof List<?> list) {
      return list.toArray();
    }
    if (value == null || value instanceof byte[] || !value.getClass().isArray()) {
      return new Object[0];
    }
    Object[] items = new Object[Array.getLength(value)];
    Arrays.setAll(items, i -> Array.get(value, i));
    return items;
  }

  /** Why a vector cannot be indexed, worded to follow "the vector"; or null if it can. */
  static @Nullable String flaw(float[] vector, IndexForm form) {
    if (vector.length > SearchOptions.MAX_DIMENSION) {
      return "has a dimension above " + SearchOptions.MAX_DIMENSION;
    }
    boolean zero = true;
    for (float component : vector) {
      if (Float.isNaN(component) || Math.abs(component) > MAX_COMPONENT) {
        return "holds " + component + ", which is not a number from -1e15 to 1e15";
      }
      zero &= component == 0;
    }
    return zero && form == IndexForm.DIRECTIONS ? "is zero, and so has no cosine distance" : null;
  }

  /** Normalizes a vector in place for an index. Returns null if it cannot be indexed. */
  static float @Nullable [] indexed(float @Nullable [] vector, IndexForm form) {
    if (vector == null || flaw(vector, form) != null) {
      return null;
    }
    if (form == IndexForm.DIRECTIONS) {
      double squares = 0;
      for (float component : vector) {
        squares += (double) component * component;
      }
      double length = Math.sqrt(squares);
      for (int i = 0; i < vector.length; i++) {
        vector[i] = (float) (vector[i] / length);
      }
    }
    return vector;
  }

  /** The distance between two normalized vectors. */
  static double distance(Metric metric, float[] a, float[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      double gap = (double) a[i] - b[i];
      sum += metric == Metric.MANHATTAN ? Math.abs(gap) : gap * gap;
    }
    // Between unit vectors, the squared distance is 2 - 2 cos.
    return metric == Metric.COSINE ? Math.min(1, sum / 4) : sum;
  }
}
