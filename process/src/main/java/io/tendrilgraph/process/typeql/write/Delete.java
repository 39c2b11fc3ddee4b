package io.tendrilgraph.process.typeql.write;

import io.tendrilgraph.process.engine.Demand;
import io.tendrilgraph.process.engine.Operator;
import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.engine.Slot;
import io.tendrilgraph.process.language.Position;
import io.tendrilgraph.process.row.Cells;
import io.tendrilgraph.process.row.Rows;
import io.tendrilgraph.process.row.Trail;
import io.tendrilgraph.process.stage.WholeStreamOperator;
import io.tendrilgraph.process.stage.WholeStreamStage;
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
    implements WholeStreamStage {
  private static final int BYTES_PER_ELEMENT = 160;

  public Delete {
    staying.forEach(Slot::noteRead);
  }

  @Override
  public Operator open(Operator input, Scope scope, Demand demand) {
    return new WholeStreamOperator(input, scope.execution()) {
      @Override
      protected Rows act(Rows all) {
        Removal removal = new Removal(scope);
        Changes.Runner runner = Changes.compile(groups, removal, scope);
        for (int row = 0; row < all.size(); row++) {
          runner.run(all.trail(row));
        }
        Map<Long, Element> held = heldIn(all);
        removal.finish(cascade, at);
        held.values().removeIf(element -> execution.cellOf(element) != Cells.VALUE);
        for (int row = 0; row < all.size(); row++) {
          Trail trail = all.trail(row);
          for (Slot slot : staying) {
            Trail place = slot.in(trail);
            Element gone = place == null ? null : held.get(place.cell());
            trail = gone == null ? trail : slot.bind(trail, Cells.VALUE, gone);
          }
          all.set(row, Cells.VALUE, null, all.bulk(row), trail);
        }
        return all;
      }

      /** The elements that stay in the rows, made while that is still possible. */
      private Map<Long, Element> heldIn(Rows all) {
        Map<Long, Element> held = new HashMap<>();
        for (int row = 0; row < all.size(); row++) {
          for (Slot slot : staying) {
            Trail place = slot.in(all.trail(row));
            if (place != null && place.cell() != Cells.VALUE) {
              held.computeIfAbsent(place.cell(), execution::element);
            }
          }
          holding.set(all.bytes() + (long) held.size() * BYTES_PER_ELEMENT);
        }
        return held;
      }
    };
  }

  @Override
  public List<Changes<Removal>> parts() {
    return groups;
  }

  @Override
  public String toString() {
    return "delete(" + groups + (cascade.isEmpty() ? "" : ",cascade" + cascade) + ")";
  }
}
