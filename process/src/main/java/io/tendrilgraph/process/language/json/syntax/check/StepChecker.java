package io.tendrilgraph.process.language.json.syntax.check;

import io.tendrilgraph.process.language.json.syntax.Action;
import io.tendrilgraph.process.language.json.syntax.Branching;
import io.tendrilgraph.process.language.json.syntax.Dialect;
import io.tendrilgraph.process.language.json.syntax.Expression;
import io.tendrilgraph.process.language.json.syntax.IndexAction;
import io.tendrilgraph.process.language.json.syntax.JsonStep;
import io.tendrilgraph.process.language.json.syntax.Mutation;
import io.tendrilgraph.process.language.json.syntax.Reference;
import io.tendrilgraph.process.language.json.syntax.Source;
import io.tendrilgraph.process.language.json.syntax.StreamAction;
import io.tendrilgraph.process.language.json.syntax.Terminal;
import io.tendrilgraph.process.value.Nesting;
import io.tendrilgraph.store.read.ElementKind;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;

/** Infers the row type after each step, and refuses a step that cannot take its input. */
final class StepChecker {
  private final Dialect dialect;
  private final Nesting nesting;
  private final Declarations variables;
  private final IdentityHashMap<JsonStep, RowType> inputs = new IdentityHashMap<>();
  private final IdentityHashMap<JsonStep, RowType> expected = new IdentityHashMap<>();

  StepChecker(Dialect dialect, Nesting nesting, Declarations variables) {
    this.dialect = dialect;
    this.nesting = nesting;
    this.variables = variables;
  }

  /** The input type of a step that has been checked. */
  RowType inputOf(JsonStep step) {
    return Objects.requireNonNull(inputs.get(step));
  }

  RowType expectedBy(JsonStep load) {
    return Objects.requireNonNull(expected.get(load));
  }

  /** Checks an entry's steps, and returns the type of their result. */
  RowType check(List<JsonStep> steps) {
    if (steps.isEmpty()) {
      return RowType.ELEMENTS;
    }
    JsonStep first = steps.get(0);
    if (!JsonStep.mayBegin(first.action())) {
      throw first.invalid("needs rows: an entry starts with a source, such as N or NWhere.");
    }
    RowType start =
        first.action() instanceof StreamAction.Load load
            ? variables.shapeOf(load.variable())
            : RowType.ELEMENTS;
    return follow(steps, start, 0);
  }

  private RowType follow(List<JsonStep> steps, RowType input, int depth) {
    RowType shape = input;
    int level = depth;
    for (JsonStep step : steps) {
      if (++level > nesting.limit()) {
        throw nesting.exceededBy(step.place().describe("the chain of steps"));
      }
      inputs.put(step, shape);
      shape = after(step, shape, level);
      if (shape.depth() > nesting.limit()) {
        throw nesting.exceededBy(step.place().describe("the fold of folds"));
      }
    }
    return shape;
  }

  private RowType after(JsonStep step, RowType input, int level) {
    Action action = step.action();
    if (action instanceof IndexAction) {
      return afterIndexStep(step, input);
    }
    if (input.form() != RowType.Form.ELEMENTS && !takesValues(step)) {
      throw step.invalid(
          "needs nodes or edges, but the stream holds " + input.form().description() + ".");
    }
    ElementKind wanted = step.wantedKind();
    if (wanted != null && input.kind() != null && input.kind() != wanted) {
      throw step.invalid(
          wanted == ElementKind.EDGE
              ? "needs edges, but the stream holds nodes."
              : "needs nodes, but the stream holds edges.");
    }
    if (action instanceof Source source) {
      return afterSource(source, input);
    }
    if (action instanceof StreamAction streamAction) {
      return afterFlow(step, streamAction, input);
    }
    if (action instanceof Branching branching) {
      return afterBranching(branching, input.unbounded(), level);
    }
    if (action instanceof Terminal terminal) {
      return afterTerminal(terminal, input);
    }
    return afterMutation((Mutation) action, input.unbounded());
  }

  private static boolean takesValues(JsonStep step) {
    Action action = step.action();
    return action == Terminal.Plain.COUNT
        || action == Terminal.Plain.EXISTS
        || action == StreamAction.Plain.DEDUP
        || action == StreamAction.Plain.FOLD
        || action == StreamAction.Plain.UNFOLD
        || action instanceof StreamAction.Slice
        || action instanceof StreamAction.Store
        || (action instanceof StreamAction.Load load && load.appends());
  }

  private RowType afterIndexStep(JsonStep step, RowType input) {
    if (input.form() != RowType.Form.ELEMENTS) {
      throw step.invalid("cannot follow a terminal.");
    }

    return dialect == Dialect.TREE ? RowType.of(RowType.Form.RECEIPT) : RowType.ELEMENTS;
  }

  private RowType afterSource(Source source, RowType input) {
    if (source instanceof Source.Search search) {
      RowType hits =
          (search.ranksInput() ? input : RowType.ELEMENTS).withKind(search.index().element());
      return search.k() instanceof Expression.Literal k
              && k.value() instanceof Long most
              && most <= 1
          ? hits.with(RowType.Flag.AT_MOST_ONE)
          : hits;
    }
    if (source instanceof Source.ShortestPath path) {
      variables.check(path.from());
      variables.check(path.to());
      return RowType.elements(ElementKind.VERTEX).projected(RowType.Form.IDS);
    }
    if (source instanceof Source.Matching matching) {
      return RowType.elements(matching.kind());
    }
    Source.Named named = (Source.Named) source;
    variables.check(named.reference());
    RowType shape = RowType.elements(named.kind());
    return named.reference() instanceof Reference.Ids ids && ids.ids().size() <= 1
        ? shape.with(RowType.Flag.AT_MOST_ONE)
        : shape;
  }

  private RowType afterFlow(JsonStep step, StreamAction streamAction, RowType input) {
    if (streamAction instanceof StreamAction.Plain plain) {
      return afterPlain(plain, input);
    }
    if (streamAction instanceof StreamAction.Follow hop) {
      return input.withKind(hop.target()).unbounded();
    }
    if (streamAction instanceof StreamAction.Slice slice && isAtMostOneWide(slice)) {
      return input.with(RowType.Flag.AT_MOST_ONE);
    }
    if (streamAction instanceof StreamAction.Load load) {
      // Which entry last set the variable may depend on conditions, and so may its kind.
      RowType loaded = variables.shapeOf(load.variable()).withKind(null).unbounded();
      expected.put(step, loaded);
      if (load.appends() && !input.agreesWith(loaded)) {
        throw step.invalid(
            "cannot add "
                + loaded.form().description()
                + " to "
                + input.form().description()
                + ".");
      }
      return load.appends() ? input.joined(loaded) : loaded;
    }
    if (streamAction instanceof StreamAction.Within within) {
      variables.check(within.variable());
    } else if (streamAction instanceof StreamAction.Store store) {
      variables.declare(store.variable(), input);
    }
    return input;
  }

  private RowType afterPlain(StreamAction.Plain plain, RowType input) {
    boolean marks = dialect == Dialect.TREE;
    return switch (plain) {
      case TO_SOURCE, TO_TARGET, TO_OTHER_END -> input.withKind(ElementKind.VERTEX).unbounded();
      case DEDUP, SIMPLE_PATH -> input;
      case PATH -> marks ? input.with(RowType.Flag.SHOWS_PATH) : RowType.listsOf(RowType.ELEMENTS);
      case SACK_GET ->
          marks ? input.with(RowType.Flag.SHOWS_SACK) : RowType.of(RowType.Form.VALUES);
      case FOLD -> RowType.listsOf(input);
      case UNFOLD -> Objects.requireNonNullElse(input.item(), input.unbounded());
    };
  }

  private static boolean isAtMostOneWide(StreamAction.Slice slice) {
    Expression start = Objects.requireNonNullElse(slice.start(), new Expression.Literal(0L));
    return start instanceof Expression.Literal first
        && first.value() instanceof Long low
        && slice.end() instanceof Expression.Literal last
        && last.value() instanceof Long high
        && high - low <= 1;
  }

  private RowType afterBranching(Branching branching, RowType input, int level) {
    RowType given =
        branching instanceof Branching.Repeat repeat && !keepsToNodes(repeat.body(), input)
            ? input.withKind(null)
            : input;
    boolean passesInput =
        (branching instanceof Branching.Coalesce coalesce && coalesce.orRow())
            || (branching instanceof Branching.Repeat repeat && repeat.emit().before());
    RowType output = passesInput ? given : null;
    for (List<JsonStep> sub : branching.subs()) {
      for (JsonStep inner : sub) {
        Action action = inner.action();
        if ((action instanceof Source source && !source.ranksInput())
            || action instanceof IndexAction
            || action instanceof Terminal) {
          throw inner.invalid("cannot stand in a branch or a loop's body.");
        }
      }
      RowType result = follow(sub, given, level);
      if (result.form() != RowType.Form.ELEMENTS) {
        throw sub.get(sub.size() - 1)
            .invalid(
                "leaves "
                    + result.form().description()
                    + ", but a branch must end on nodes or edges.");
      }
      output = result.joined(output == null ? result : output);
    }
    return Objects.requireNonNull(output);
  }

  /** Whether a loop's body is sure to be given nodes on every pass. */
  private static boolean keepsToNodes(List<JsonStep> body, RowType input) {
    return input.kind() == ElementKind.VERTEX
        && JsonStep.within(body).stream()
            .map(JsonStep::action)
            .noneMatch(
                action ->
                    (action instanceof StreamAction.Follow hop && hop.target() == ElementKind.EDGE)
                        || action instanceof StreamAction.Load
                        || action instanceof Mutation.AddEdges
                        || action == StreamAction.Plain.PATH);
  }

  private static RowType afterTerminal(Terminal terminal, RowType input) {
    if (terminal instanceof Terminal.Plain plain) {
      return switch (plain) {
        case COUNT -> RowType.of(RowType.Form.COUNT);
        case EXISTS -> RowType.of(RowType.Form.EXISTS);
        case ID -> input.projected(RowType.Form.IDS);
        case LABEL -> input.projected(RowType.Form.VALUES);
        case ALL_PROPERTIES -> input.projected(RowType.Form.OBJECTS);
        case EDGE_PROPERTIES -> input.projected(RowType.Form.OBJECTS).withKind(ElementKind.EDGE);
      };
    }
    return terminal instanceof Terminal.Project
        ? input.projected(RowType.Form.OBJECTS)
        : RowType.of(RowType.Form.OBJECTS);
  }

  private RowType afterMutation(Mutation mutation, RowType input) {
    if (mutation instanceof Mutation.AddEdges add) {
      variables.check(add.to());
      return input.withKind(ElementKind.EDGE);
    }
    if (mutation instanceof Mutation.DeleteEdgesTo delete) {
      variables.check(delete.to());
    } else if (mutation instanceof Mutation.DeleteEdges delete) {
      variables.check(delete.edges());
    }
    return mutation instanceof Mutation.AddNode ? input.withKind(ElementKind.VERTEX) : input;
  }
}
