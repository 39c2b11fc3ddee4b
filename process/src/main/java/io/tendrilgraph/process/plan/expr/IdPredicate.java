package io.tendrilgraph.process.plan.expr;

import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.IndexPredicate;
import io.tendrilgraph.process.value.Address;
import io.tendrilgraph.process.value.Relation;
import io.tendrilgraph.process.value.RelationTest;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.tinkerpop.gremlin.structure.Direction;
import org.jspecify.annotations.Nullable;

/**
 * That an operand names an element, or for {@link Relation#IS_IN} that one of its items does.
 *
 * @param end null for the element itself, or the end of an edge that is named
 */
public record IdPredicate(@Nullable Direction end, Relation relation, Expr operand, Syntax syntax)
    implements IndexPredicate {
  /** How a language spells an id. */
  public interface Syntax extends Serializable {
    /** The addresses that a value can stand for, or null if they are too many to list. */
    @Nullable List<Address> addressesOf(@Nullable Object value);
  }

  /** Returns null unless the relation lists the ids. */
  public static @Nullable IdPredicate of(
      @Nullable Direction end, Relation relation, Expr operand, Syntax syntax) {
    return relation == Relation.EQ || relation == Relation.IS_IN
        ? new IdPredicate(end, relation, operand, syntax)
        : null;
  }

  /** The condition is on the element that is named, and does not test its label. */
  @Override
  public @Nullable Condition given(@Nullable Object value) {
    List<String> ids = new ArrayList<>();
    for (Object item :
        relation == Relation.IS_IN && value instanceof List<?> items
            ? items
            : Collections.singletonList(value)) {
      List<Address> addresses = syntax.addressesOf(item);
      if (addresses == null) {
        return null;
      }
      for (Address address : addresses) {
        ids.add(address.label() + ":" + address.key());
        ids.add(address.key());
      }
    }
    return new HasId(new RelationTest(Relation.IS_IN, List.of(ids)), /* asText= */ true);
  }

  @Override
  public @Nullable Condition example() {
    return given(null);
  }

  @Override
  public String toString() {
    return "~id." + relation + "(" + operand + ")";
  }
}
