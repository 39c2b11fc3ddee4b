package io.tendrilgraph.process.language.json.check;

import io.tendrilgraph.process.language.json.syntax.Action;
import io.tendrilgraph.process.language.json.syntax.Branching;
import io.tendrilgraph.process.language.json.syntax.Dialect;
import io.tendrilgraph.process.language.json.syntax.Expression;
import io.tendrilgraph.process.language.json.syntax.Flow;
import io.tendrilgraph.process.language.json.syntax.IndexAction;
import io.tendrilgraph.process.language.json.syntax.JsonStep;
import io.tendrilgraph.process.language.json.syntax.Mutation;
import io.tendrilgraph.process.language.json.syntax.Reference;
import io.tendrilgraph.process.language.json.syntax.Source;
import io.tendrilgraph.process.language.json.syntax.Terminal;
import io.tendrilgraph.process.value.Nesting;
import io.tendrilgraph.store.read.ElementKind;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;

/** Follows the shape of the stream through steps, and refuses those that cannot take it. */
final class StepChecker {
  private final Dialect dialect;
  private final Nesting nesting;
  private final Declarations variables;
  private final IdentityHashMap<JsonStep, Shape> inputs = new IdentityHashMap<>();
  private final IdentityHashMap<JsonStep, Shape> expected = new IdentityHashMap<>();

  StepChecker(Dialect dialect, Nesting nesting, Declarations variables) {
    this.dialect = dialect;
    this.nesting = nesting;
    this.variables = variables;
  }

  /** The shape of what a step that has been checked is given. */
  Shape inputOf(JsonStep step) {
    return Objects.requireNonNull(inputs.get(step));
  }

  Shape expectedBy(JsonStep load) {
    return Objects.requireNonNull(expected.get(load));
  }

  /** Checks an entry's steps, and gives the shape of their result. */
  Shape check(List<JsonStep> steps) {
    if (steps.isEmpty()) {
      return Shape.ELEMENTS;
    }
    JsonStep first = steps.get(0);
    if (!JsonStep.mayBegin(first.action())) {
      throw first.invalid("needs rows: an entry starts with a source, such as N or NWhere.");
    }
    Shape start =
        first.action() instanceof Flow.Load load
            ? variables.shapeOf(load.variable())
            : Shape.ELEMENTS;
    return follow(steps, start, 0);
  }

  private Shape follow(List<JsonStep> steps, Shape input, int depth) {
    Shape shape = input;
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

  private Shape after(JsonStep step, Shape input, int level) {
    Action action = step.action();
    if (action instanceof IndexAction) {
      return afterIndexStep(step, input);
    }
    if (input.form() != Shape.Form.ELEMENTS && !takesValues(step)) {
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
    if (action instanceof Flow flow) {
      return afterFlow(step, flow, input);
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
        || action == Flow.Plain.DEDUP
        || action == Flow.Plain.FOLD
        || action == Flow.Plain.UNFOLD
        || action instanceof Flow.Slice
        || action instanceof Flow.Store
        || (action instanceof Flow.Load load && load.appends());
  }

  private Shape afterIndexStep(JsonStep step, Shape input) {
    if (input.form() != Shape.Form.ELEMENTS) {
      throw step.invalid("cannot follow a terminal.");
    }

    return dialect == Dialect.TREE ? Shape.of(Shape.Form.RECEIPT) : Shape.ELEMENTS;
  }

  private Shape afterSource(Source source, Shape input) {
    if (source instanceof Source.Search search) {
      Shape hits =
          (search.ranksInput() ? input : Shape.ELEMENTS).withKind(search.index().element());
      return search.k() instanceof Expression.Literal k
              && k.value() instanceof Long most
              && most <= 1
          ? hits.with(Shape.Mark.AT_MOST_ONE)
          : hits;
    }
    if (source instanceof Source.ShortestPath path) {
      variables.check(path.from());
      variables.check(path.to());
      return Shape.elements(ElementKind.VERTEX).projected(Shape.Form.IDS);
    }
    if (source instanceof Source.Matching matching) {
      return Shape.elements(matching.kind());
    }
    Source.Named named = (Source.Named) source;
    variables.check(named.reference());
    Shape shape = Shape.elements(named.kind());
    return named.reference() instanceof Reference.Ids ids && ids.ids().size() <= 1
        ? shape.with(Shape.Mark.AT_MOST_ONE)
        : shape;
  }

  private Shape afterFlow(JsonStep step, Flow flow, Shape input) {
    if (flow instanceof Flow.Plain plain) {
      return afterPlain(plain, input);
    }
    if (flow instanceof Flow.Follow hop) {
      return input.withKind(hop.target()).unbounded();
    }
    if (flow instanceof Flow.Slice slice && isAtMostOneWide(slice)) {
      return input.with(Shape.Mark.AT_MOST_ONE);
    }
    if (flow instanceof Flow.Load load) {
      // Which entry last set the variable may depend on conditions, and so may its kind.
      Shape loaded = variables.shapeOf(load.variable()).withKind(null).unbounded();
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
    if (flow instanceof Flow.Within within) {
      variables.check(within.variable());
    } else if (flow instanceof Flow.Store store) {
      variables.declare(store.variable(), input);
    }
    return input;
  }

  private Shape afterPlain(Flow.Plain plain, Shape input) {
    boolean marks = dialect == Dialect.TREE;
    return switch (plain) {
      case TO_SOURCE, TO_TARGET, TO_OTHER_END -> input.withKind(ElementKind.VERTEX).unbounded();
      case DEDUP, SIMPLE_PATH -> input;
      case PATH -> marks ? input.with(Shape.Mark.SHOWS_PATH) : Shape.listsOf(Shape.ELEMENTS);
      case SACK_GET -> marks ? input.with(Shape.Mark.SHOWS_SACK) : Shape.of(Shape.Form.VALUES);
      case FOLD -> Shape.listsOf(input);
      case UNFOLD -> Objects.requireNonNullElse(input.item(), input.unbounded());
    };
  }

  private static boolean isAtMostOneWide(Flow.Slice slice) {
    Expression start = Objects.requireNonNullElse(slice.start(), new Expression.Literal(0L));
    return start instanceof Expression.Literal first
        && first.value() instanceof Long low
        && slice.end() instanceof Expression.Literal last
        && last.value() instanceof Long high
        && high - low <= 1;
  }

  private Shape afterBranching(Branching branching, Shape input, int level) {
    Shape given =
        branching instanceof Branching.Repeat repeat && !keepsToNodes(repeat.body(), input)
            ? input.withKind(null)
            : input;
    boolean passesInput =
        (branching instanceof Branching.Coalesce coalesce && coalesce.orRow())
            || (branching instanceof Branching.Repeat repeat && repeat.emit().before());
    Shape output = passesInput ? given : null;
    for (List<JsonStep> sub : branching.subs()) {
      for (JsonStep inner : sub) {
        Action action = inner.action();
        if ((action instanceof Source source && !source.ranksInput())
            || action instanceof IndexAction
            || action instanceof Terminal) {
          throw inner.invalid("cannot stand in a branch or a loop's body.");
        }
      }
      Shape result = follow(sub, given, level);
      if (result.form() != Shape.Form.ELEMENTS) {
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
  private static boolean keepsToNodes(List<JsonStep> body, Shape input) {
    return input.kind() == ElementKind.VERTEX
        && JsonStep.within(body).stream()
            .map(JsonStep::action)
            .noneMatch(
                action ->
                    (action instanceof Flow.Follow hop && hop.target() == ElementKind.EDGE)
                        || action instanceof Flow.Load
                        || action instanceof Mutation.AddEdges
                        || action == Flow.Plain.PATH);
  }

  private static Shape afterTerminal(Terminal terminal, Shape input) {
    if (terminal instanceof Terminal.Plain plain) {
      return switch (plain) {
        case COUNT -> Shape.of(Shape.Form.COUNT);
        case EXISTS -> Shape.of(Shape.Form.EXISTS);
        case ID -> input.projected(Shape.Form.IDS);
        case LABEL -> input.projected(Shape.Form.VALUES);
        case ALL_PROPERTIES -> input.projected(Shape.Form.OBJECTS);
        case EDGE_PROPERTIES -> input.projected(Shape.Form.OBJECTS).withKind(ElementKind.EDGE);
      };
    }
    return terminal instanceof Terminal.Project
        ? input.projected(Shape.Form.OBJECTS)
        : Shape.of(Shape.Form.OBJECTS);
  }

  private Shape afterMutation(Mutation mutation, Shape input) {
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
