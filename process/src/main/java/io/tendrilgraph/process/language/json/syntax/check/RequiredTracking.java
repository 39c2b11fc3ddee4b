package io.tendrilgraph.process.language.json.syntax.check;

import io.tendrilgraph.process.language.json.syntax.Action;
import io.tendrilgraph.process.language.json.syntax.JsonStep;
import io.tendrilgraph.process.language.json.syntax.Source;
import io.tendrilgraph.process.language.json.syntax.StreamAction;
import io.tendrilgraph.process.plan.Tracking;
import java.util.List;

/**
 * Decides whether an entry's rows must carry their whole paths, only their bindings, or nothing.
 */
final class RequiredTracking {
  private RequiredTracking() {}

  /** The list must include the nested steps. */
  static Tracking of(List<JsonStep> steps) {
    Tracking tracking = Tracking.NOTHING;
    for (JsonStep step : steps) {
      Action action = step.action();
      if (action == StreamAction.Plain.PATH
          || action == StreamAction.Plain.SIMPLE_PATH
          || action == StreamAction.Plain.TO_OTHER_END
          || action instanceof Source.ShortestPath) {
        return Tracking.PATH;
      }
      if (action instanceof StreamAction.BindAs
          || action instanceof StreamAction.SackSet
          || action instanceof StreamAction.SackAdd
          || action == StreamAction.Plain.SACK_GET) {
        tracking = Tracking.BINDINGS;
      }
    }
    return tracking;
  }
}
