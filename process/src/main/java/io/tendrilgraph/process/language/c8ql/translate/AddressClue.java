package io.tendrilgraph.process.language.c8ql.translate;

import io.tendrilgraph.process.language.c8ql.value.Comparison;
import io.tendrilgraph.process.language.c8ql.value.Documents;
import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.expr.IndexConditions;
import io.tendrilgraph.process.plan.expr.Junction;
import io.tendrilgraph.process.plan.stage.IndexPredicate;
import io.tendrilgraph.process.value.Address;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * That a document's {@code _id} or {@code _key} is an operand, or is in it.
 *
 * @param label the collection, if the operand holds keys; null if it holds ids
 */
record AddressClue(@Nullable String label, Comparison comparison, Expr operand)
    implements IndexPredicate {
  /** Keeps the ids that are tried few, however many slashes a string has. */
  private static final int LONGEST_LABEL_TRIED = 1000;

  @Override
  public Condition given(@Nullable Object value) {
    List<Address> addresses = new ArrayList<>();
    for (Object each :
        comparison == Comparison.IN && value instanceof List<?> all
            ? all
            : Collections.singletonList(value)) {
      if (each instanceof String text) {
        if (label != null) {
          addresses.add(new Address(label, text));
        }
        // A label can hold a slash too.
        for (int slash = text.indexOf('/');
            label == null && slash >= 0;
            slash = text.indexOf('/', slash + 1)) {
          addresses.add(new Address(text.substring(0, slash), text.substring(slash + 1)));
          if (slash > LONGEST_LABEL_TRIED) {
            return Junction.ALWAYS;
          }
        }
      }
    }
    return IndexConditions.addresses(addresses);
  }

  @Override
  public String toString() {
    return (label == null ? Documents.ID : Documents.KEY) + " " + comparison + " " + operand;
  }
}
