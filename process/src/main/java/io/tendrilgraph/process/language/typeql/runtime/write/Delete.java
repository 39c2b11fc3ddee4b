package io.tendrilgraph.process.language.typeql.runtime.write;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.operator.CustomStage;
import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.exec.operator.WholeStreamOperator;
import io.tendrilgraph.process.language.Position;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.Slot;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.plan.WholeStreamStage;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.PathNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.tinkerpop.gremlin.structure.Element;

/**
 * {@code delete}. A variable that stays in the rows, and whose element goes, keeps it as an object
 * that can be shown and matches nothing.
 */
public record Delete(
    List<Changes<Removal>> groups, Set<String> cascade, List<Slot> staying, Position at)
    implements WholeStreamStage, CustomStage {
  private static final int BYTES_PER_ELEMENT = 160;

  public Delete {
    staying.forEach(Slot::noteRead);
  }

  @Override
  public Operator open(Operator input, Scope scope, Demand demand) {
    return new WholeStreamOperator(input, scope.execution()) {
      @Override
      protected Batch act(Batch all) {
        Removal removal = new Removal(scope);
        Changes.Runner runner = Changes.compile(groups, removal, scope);
        for (int row = 0; row < all.size(); row++) {
          runner.run(all.path(row));
        }
        Map<Long, Element> held = heldIn(all);
        removal.finish(cascade, at);
        held.values().removeIf(element -> execution.cellOf(element) != Cells.VALUE);
        for (int row = 0; row < all.size(); row++) {
          PathNode path = all.path(row);
          for (Slot slot : staying) {
            PathNode place = slot.in(path);
            Element gone = place == null ? null : held.get(place.cell());
            path = gone == null ? path : slot.bind(path, Cells.VALUE, gone);
          }
          all.set(row, Cells.VALUE, null, all.bulk(row), path);
        }
        return all;
      }

      /** The elements that stay in the rows, made while that is still possible. */
      private Map<Long, Element> heldIn(Batch all) {
        Map<Long, Element> held = new HashMap<>();
        for (int row = 0; row < all.size(); row++) {
          for (Slot slot : staying) {
            PathNode place = slot.in(all.path(row));
            if (place != null && place.cell() != Cells.VALUE) {
              held.computeIfAbsent(place.cell(), execution::element);
            }
          }
          reservation.set(all.bytes() + (long) held.size() * BYTES_PER_ELEMENT);
        }
        return held;
      }
    };
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.READS_PATH, Trait.BINDS, Trait.MAY_FAIL, Trait.WRITES);
  }

  @Override
  public String toString() {
    return "delete(" + groups + (cascade.isEmpty() ? "" : ",cascade" + cascade) + ")";
  }
}
