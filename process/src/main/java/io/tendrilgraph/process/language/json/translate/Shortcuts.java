package io.tendrilgraph.process.language.json.translate;

import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Tracking;
import io.tendrilgraph.process.plan.stage.EdgeEnds;
import io.tendrilgraph.process.plan.stage.Hop;
import io.tendrilgraph.store.read.ElementKind;
import java.util.ArrayList;
import java.util.List;
import org.apache.tinkerpop.gremlin.structure.Direction;

/** Hops straight to a vertex where nothing could see the edge on the way. */
final class Shortcuts {
  private Shortcuts() {}

  static List<Stage> taken(List<Stage> stages, Tracking tracking) {
    List<Stage> shorter = new ArrayList<>(stages.size());
    for (Stage stage : stages) {
      int last = shorter.size() - 1;
      if (tracking != Tracking.PATH
          && last >= 0
          && stage instanceof EdgeEnds ends
          && shorter.get(last) instanceof Hop hop
          && hop.target() == ElementKind.EDGE
          && hop.direction() != Direction.BOTH
          && ends.direction() == hop.direction().opposite()) {
        shorter.set(
            last,
            new Hop(hop.direction(), hop.labels(), ElementKind.VERTEX, /* distinct= */ false));
      } else {
        shorter.add(stage);
      }
    }
    return shorter;
  }
}
