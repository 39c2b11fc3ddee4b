package io.tendrilgraph.process.exec.scan;

import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.expr.Conditions;
import io.tendrilgraph.process.plan.expr.HasId;
import io.tendrilgraph.process.plan.expr.HasLabel;
import io.tendrilgraph.process.plan.expr.HasProperty;
import io.tendrilgraph.process.value.StoredIds;
import io.tendrilgraph.store.search.ValueRange;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What some conditions, which must all hold, imply about an element's id, label and keys. */
record Requirements(List<Condition> conditions) {
  /** Every stored id that could pass, or null if they cannot be listed. */
  @Nullable List<Object> ids() {
    for (int i = 0; i < conditions.size(); i++) {
      List<Object> ids =
          conditions.get(i) instanceof HasId has ? StoredIds.passing(has.test()) : null;
      if (ids != null) {
        return ids;
      }
    }
    return null;
  }

  /** Every label that could pass, or null if they cannot be listed. */
  @Nullable List<String> labels() {
    for (int i = 0; i < conditions.size(); i++) {
      List<?> values = conditions.get(i) instanceof HasLabel has ? has.test().onlyValues() : null;
      if (values != null) {
        return values.stream()
            .filter(String.class::isInstance)
            .map(String.class::cast)
            .distinct()
            .toList();
      }
    }
    return null;
  }

  /** For each key, values one of which a match has under it; null unless every key has such. */
  @Nullable List<List<?>> valuesUnder(List<String> keys) {
    List<List<?>> valuesByKey = null;
    for (int i = 0; i < keys.size(); i++) {
      List<?> values = valuesUnder(keys.get(i));
      if (values == null) {
        return null;
      }
      valuesByKey = valuesByKey == null ? new ArrayList<>(keys.size()) : valuesByKey;
      valuesByKey.add(values);
    }
    return valuesByKey;
  }

  private @Nullable List<?> valuesUnder(String key) {
    List<?> fewest = null;
    for (int i = 0; i < conditions.size(); i++) {
      List<?> values =
          conditions.get(i) instanceof HasProperty has && has.key().equals(key)
              ? has.test().onlyValues()
              : null;
      if (values != null && (fewest == null || values.size() < fewest.size())) {
        fewest = values;
      }
    }
    return fewest;
  }

  /** A range that holds a value of every match under a key, or null if the key is not tested. */
  @Nullable ValueRange rangeUnder(String key) {
    ValueRange range = null;
    for (Condition condition : conditions) {
      if (condition instanceof HasProperty has && has.key().equals(key)) {
        // Each of a multi-property's values may pass a different test.
        range =
            range == null
                ? has.test().range()
                : range.and(has.test().range()).or(ValueRange.SEVERAL);
      }
    }
    return range;
  }

  /**
   * Keys that every element has which passes, or on which a test raises an error.
   *
   * @param sortKey one that is needed once all conditions hold, or null
   */
  List<String> keys(@Nullable String sortKey) {
    List<String> keys = new ArrayList<>(2);
    for (int i = 0; i < conditions.size(); i++) {
      Condition condition = conditions.get(i);
      String key = condition.requiredKey();
      if (key != null && !keys.contains(key)) {
        keys.add(key);
      }
      if ((i < conditions.size() - 1 || sortKey != null) && Conditions.mayRaise(condition)) {
        return keys;
      }
    }
    if (sortKey != null && !keys.contains(sortKey)) {
      keys.add(sortKey);
    }
    return keys;
  }
}
