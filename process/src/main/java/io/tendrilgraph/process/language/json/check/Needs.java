package io.tendrilgraph.process.language.json.check;

import io.tendrilgraph.process.language.json.syntax.Action;
import io.tendrilgraph.process.language.json.syntax.Flow;
import io.tendrilgraph.process.language.json.syntax.JsonStep;
import io.tendrilgraph.process.language.json.syntax.Source;
import io.tendrilgraph.process.plan.Tracking;
import java.util.List;

/** How much of their past an entry's rows must remember. */
final class Needs {
  private Needs() {}

  /** For a list that holds the nested steps too. */
  static Tracking of(List<JsonStep> steps) {
    Tracking tracking = Tracking.NOTHING;
    for (JsonStep step : steps) {
      Action action = step.action();
      if (action == Flow.Plain.PATH
          || action == Flow.Plain.SIMPLE_PATH
          || action == Flow.Plain.TO_OTHER_END
          || action instanceof Source.ShortestPath) {
        return Tracking.PATH;
      }
      if (action instanceof Flow.BindAs
          || action instanceof Flow.SackSet
          || action instanceof Flow.SackAdd
          || action == Flow.Plain.SACK_GET) {
        tracking = Tracking.BINDINGS;
      }
    }
    return tracking;
  }
}
