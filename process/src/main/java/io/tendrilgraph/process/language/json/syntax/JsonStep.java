package io.tendrilgraph.process.language.json.syntax;

import io.tendrilgraph.process.error.QueryException;
import io.tendrilgraph.store.read.ElementKind;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A step, with the tag that it was written with. */
public record JsonStep(String tag, JsonPath place, Action action) {
  /** These steps and all those inside them. */
  public static List<JsonStep> within(List<JsonStep> steps) {
    List<JsonStep> all = new ArrayList<>();
    collect(steps, all);
    return all;
  }

  private static void collect(List<JsonStep> steps, List<JsonStep> all) {
    for (JsonStep step : steps) {
      all.add(step);
      if (step.action instanceof Branching branching) {
        branching.subs().forEach(sub -> collect(sub, all));
      }
    }
  }

  /** Whether an action may be an entry's first step. */
  public static boolean mayBegin(Action action) {
    return action instanceof Source
        || action instanceof IndexAction
        || action instanceof Mutation.AddNode
        || action instanceof Mutation.DeleteEdges
        || (action instanceof StreamAction.Load load && load.appends());
  }

  /** Whether this step itself changes the graph or its indexes. */
  public boolean writes() {
    return action instanceof Mutation
        || (action instanceof IndexAction && !(action instanceof IndexAction.Inquire));
  }

  /** Whether this step itself writes or sets a variable. */
  public boolean hasEffects() {
    return writes() || action instanceof StreamAction.Store;
  }

  /** The one kind of element that the step can work on, if there is one. */
  public @Nullable ElementKind wantedKind() {
    if (action instanceof StreamAction.Follow
        || action instanceof Mutation.AddEdges
        || action instanceof Mutation.DeleteEdgesTo) {
      return ElementKind.VERTEX;
    }
    return action == StreamAction.Plain.TO_SOURCE
            || action == StreamAction.Plain.TO_TARGET
            || action == StreamAction.Plain.TO_OTHER_END
            || action == Terminal.Plain.EDGE_PROPERTIES
        ? ElementKind.EDGE
        : null;
  }

  /** An error whose message is the step's tag followed by the given text. */
  public QueryException invalid(String fault) {
    return place.invalid(tag + " " + fault);
  }
}
