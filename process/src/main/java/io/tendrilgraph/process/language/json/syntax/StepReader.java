package io.tendrilgraph.process.language.json.syntax;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Reads a list of steps, or flattens a tree of operations into one. */
final class StepReader {
  private static final String INPUT = "input";
  private static final String CONTEXT = "context";

  private static final VariantTable<Action> STEPS = new VariantTable<>("step");

  static {
    SourceReader.addTo(STEPS);
    StreamActionReader.addTo(STEPS);
    BranchingReader.addTo(STEPS);
    TerminalReader.addTo(STEPS);
    MutationReader.addTo(STEPS);
    IndexReader.addTo(STEPS);
  }

  private StepReader() {}

  static List<JsonStep> list(JsonCursor steps) {
    return steps.list(StepReader::step);
  }

  /** The steps of an entry. */
  static List<JsonStep> ofEntry(JsonCursor entry) {
    return entry.isTree() ? flatten(entry.field("root"), false) : list(entry.field("steps"));
  }

  /** The steps of a branch or a loop's body. */
  static List<JsonStep> ofSub(JsonCursor sub) {
    return sub.isTree() ? flatten(sub.field("root"), true) : list(sub.field("steps"));
  }

  private static JsonStep step(JsonCursor node) {
    return new JsonStep(STEPS.tagOf(node), node.place(), STEPS.read(node));
  }

  private static List<JsonStep> flatten(JsonCursor root, boolean inSub) {
    Deque<JsonStep> steps = new ArrayDeque<>();
    for (JsonCursor node = root; ; ) {
      if (CONTEXT.equals(node.json().textValue())) {
        if (!inSub) {
          throw node.place().invalid("\"context\" may only begin a branch or a loop's body.");
        }
        return List.copyOf(steps);
      }
      JsonStep step = step(node);
      steps.addFirst(step);
      JsonCursor payload = STEPS.payloadOf(node);
      if (!takesInput(step.action(), payload)) {
        if (inSub) {
          throw step.invalid("has no input, but a branch must begin at \"context\".");
        }
        return List.copyOf(steps);
      }
      node = payload.field(INPUT);
    }
  }

  private static boolean takesInput(Action action, JsonCursor payload) {
    if (action instanceof Source || action instanceof IndexAction) {
      return action instanceof Source.Search search && search.ranksInput();
    }
    return !JsonStep.mayBegin(action) || !payload.optional(INPUT).isNull();
  }
}
