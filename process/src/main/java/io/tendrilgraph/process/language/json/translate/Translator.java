package io.tendrilgraph.process.language.json.translate;

import io.tendrilgraph.process.function.Fold;
import io.tendrilgraph.process.language.json.runtime.Field;
import io.tendrilgraph.process.language.json.runtime.IndexOperation;
import io.tendrilgraph.process.language.json.runtime.LoadVariable;
import io.tendrilgraph.process.language.json.runtime.PathValue;
import io.tendrilgraph.process.language.json.runtime.ResponseRow;
import io.tendrilgraph.process.language.json.runtime.StoreVariable;
import io.tendrilgraph.process.language.json.runtime.Variable;
import io.tendrilgraph.process.language.json.runtime.Variables;
import io.tendrilgraph.process.language.json.syntax.Action;
import io.tendrilgraph.process.language.json.syntax.Branching;
import io.tendrilgraph.process.language.json.syntax.Dialect;
import io.tendrilgraph.process.language.json.syntax.Entry;
import io.tendrilgraph.process.language.json.syntax.IndexAction;
import io.tendrilgraph.process.language.json.syntax.JsonStep;
import io.tendrilgraph.process.language.json.syntax.Mutation;
import io.tendrilgraph.process.language.json.syntax.Source;
import io.tendrilgraph.process.language.json.syntax.StreamAction;
import io.tendrilgraph.process.language.json.syntax.Terminal;
import io.tendrilgraph.process.language.json.syntax.check.CheckedBatch;
import io.tendrilgraph.process.language.json.syntax.check.RowType;
import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.expr.Case;
import io.tendrilgraph.process.plan.expr.Current;
import io.tendrilgraph.process.plan.expr.FirstResult;
import io.tendrilgraph.process.plan.expr.FunctionCall;
import io.tendrilgraph.process.plan.expr.IsKind;
import io.tendrilgraph.process.plan.expr.Junction;
import io.tendrilgraph.process.plan.expr.Not;
import io.tendrilgraph.process.plan.expr.RowsOf;
import io.tendrilgraph.process.plan.expr.Sack;
import io.tendrilgraph.process.plan.expr.SimplePath;
import io.tendrilgraph.process.plan.stage.AddEdge;
import io.tendrilgraph.process.plan.stage.AddVertex;
import io.tendrilgraph.process.plan.stage.Aggregate;
import io.tendrilgraph.process.plan.stage.BindLabels;
import io.tendrilgraph.process.plan.stage.Branch;
import io.tendrilgraph.process.plan.stage.Dedup;
import io.tendrilgraph.process.plan.stage.Drop;
import io.tendrilgraph.process.plan.stage.EdgeEnds;
import io.tendrilgraph.process.plan.stage.Filter;
import io.tendrilgraph.process.plan.stage.FirstMatch;
import io.tendrilgraph.process.plan.stage.Hop;
import io.tendrilgraph.process.plan.stage.InputMode;
import io.tendrilgraph.process.plan.stage.Materialize;
import io.tendrilgraph.process.plan.stage.NewIds;
import io.tendrilgraph.process.plan.stage.Project;
import io.tendrilgraph.process.plan.stage.Range;
import io.tendrilgraph.process.plan.stage.Router;
import io.tendrilgraph.process.plan.stage.Scan;
import io.tendrilgraph.process.plan.stage.Search;
import io.tendrilgraph.process.plan.stage.SetProperty;
import io.tendrilgraph.process.plan.stage.SetSack;
import io.tendrilgraph.process.plan.stage.Sort;
import io.tendrilgraph.process.plan.stage.Unnest;
import io.tendrilgraph.process.value.Ordering;
import io.tendrilgraph.process.value.Ranking;
import io.tendrilgraph.store.catalog.IndexDefinition;
import io.tendrilgraph.store.catalog.IndexKind;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.search.SearchRequest;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.apache.tinkerpop.gremlin.structure.Direction;
import org.jspecify.annotations.Nullable;

/** Translates the entries of one run of a batch. It reads no data. */
public final class Translator {
  private final CheckedBatch batch;
  private final Variables variables;
  private final ExpressionTranslator expressions;
  private final ReferenceTranslator references;

  public Translator(CheckedBatch batch, Variables variables, Arguments arguments, Instant now) {
    this.batch = batch;
    this.variables = variables;
    expressions = new ExpressionTranslator(arguments, now);
    references = new ReferenceTranslator(arguments, variables);
  }

  /** The plan that gives an entry's rows. */
  public Plan rowsOf(Entry.Query query) {
    List<JsonStep> steps = query.steps();
    PlanBuilder plan = new PlanBuilder();
    if (!steps.isEmpty() && steps.get(0).action() instanceof Mutation) {
      plan.start();
    }
    return plan(steps, plan);
  }

  /** The stage that keeps a stream in a variable, and shows it too if the response will. */
  public Stage save(Variable<RowType> variable, @Nullable String name, RowType shape) {
    return new StoreVariable<>(
        variable,
        shape,
        batch.returned().contains(name) ? new ResponseRow(dialect(), shape) : null);
  }

  private Dialect dialect() {
    return batch.batch().dialect();
  }

  private Plan plan(List<JsonStep> steps, PlanBuilder plan) {
    for (JsonStep step : steps) {
      add(step, plan);
    }
    return plan.build();
  }

  private void add(JsonStep step, PlanBuilder plan) {
    Action action = step.action();
    ElementKind wanted = step.wantedKind();
    if (wanted != null && batch.inputOf(step).kind() == null) {
      plan.add(new Filter(new IsKind(wanted)));
    }
    if (action instanceof Source source) {
      addSource(step, source, plan);
    } else if (action instanceof StreamAction.Plain plain) {
      plan.addAll(plainFlow(plain, batch.inputOf(step)));
    } else if (action instanceof StreamAction flow) {
      addFlow(step, flow, plan);
    } else if (action instanceof Branching branching) {
      addBranching(branching, plan);
    } else if (action instanceof Terminal terminal) {
      plan.addAll(TerminalTranslator.of(terminal, expressions, dialect()));
    } else if (action instanceof Mutation mutation) {
      addMutation(step, mutation, plan);
    } else if (action instanceof IndexAction index) {
      plan.start();
      plan.add(new Project(new IndexOperation(index, step.place(), dialect())));
    }
    if (step.hasEffects()) {
      plan.noteEffects();
    }
  }

  private void addSource(JsonStep step, Source source, PlanBuilder plan) {
    if (!source.ranksInput()) {
      plan.start();
    }
    if (source instanceof Source.Search search) {
      plan.add(search(step, search));
    } else if (source instanceof Source.Named named) {
      plan.addAll(references.find(named.kind(), named.reference()));
    } else if (source instanceof Source.Matching matching) {
      plan.add(new Scan(matching.kind(), null, Junction.ALWAYS));
      plan.add(new Filter(expressions.condition(matching.criterion())));
    } else {
      plan.addAll(LoopTranslator.shortestPath((Source.ShortestPath) source, step, references));
    }
  }

  private Stage search(JsonStep step, Source.Search search) {
    IndexDefinition index = search.index();
    SearchRequest request =
        new SearchRequest(
            index.kind(),
            index.element(),
            Objects.requireNonNull(index.label()),
            index.key(),
            expressions.constant(search.query(), step),
            expressions.bound(search.k(), step),
            search.tenant() == null ? null : expressions.constant(search.tenant(), step));
    Ranking.Form ofText =
        dialect() == Dialect.LIST ? Ranking.Form.SCORE_AND_DISTANCE : Ranking.Form.SCORE;
    return new Search(
        request,
        search.ranksInput(),
        index.kind() == IndexKind.TEXT ? ofText : Ranking.Form.DISTANCE,
        step.place().describe(""));
  }

  private List<Stage> plainFlow(StreamAction.Plain plain, RowType input) {
    boolean onlyMarks = dialect() == Dialect.TREE;
    return switch (plain) {
      case TO_SOURCE -> List.of(new EdgeEnds(Direction.OUT));
      case TO_TARGET -> List.of(new EdgeEnds(Direction.IN));
      case TO_OTHER_END -> List.of(new Unnest(PathValue.OTHER_ENDS));
      case DEDUP ->
          List.of(
              input.form() == RowType.Form.ELEMENTS
                  ? new Dedup(Current.INSTANCE)
                  : TerminalTranslator.DISTINCT);
      case SIMPLE_PATH -> List.of(new Filter(SimplePath.INSTANCE));
      case PATH -> onlyMarks ? List.of() : List.of(new Project(PathValue.PATH));
      case SACK_GET -> onlyMarks ? List.of() : List.of(new Project(Sack.INSTANCE));
      case FOLD -> List.of(new Aggregate(Fold.INSTANCE, List.of(Current.INSTANCE)));
      case UNFOLD -> List.of(new Unnest(Current.INSTANCE));
    };
  }

  private void addFlow(JsonStep step, StreamAction flow, PlanBuilder plan) {
    if (flow instanceof StreamAction.Follow hop) {
      plan.add(hop(hop.direction(), hop.label(), hop.target()));
    } else if (flow instanceof StreamAction.Where where) {
      plan.add(new Filter(expressions.condition(where.criterion())));
    } else if (flow instanceof StreamAction.Within within) {
      Condition member = references.within(within.variable());
      plan.add(new Filter(within.wanted() ? member : new Not(member)));
    } else if (flow instanceof StreamAction.Slice slice) {
      plan.range(
          slice.start() == null ? 0 : expressions.bound(slice.start(), step),
          slice.end() == null ? Range.UNLIMITED : expressions.bound(slice.end(), step));
    } else if (flow instanceof StreamAction.OrderBy order) {
      plan.add(sort(order.keys()));
    } else if (flow instanceof StreamAction.Store store) {
      plan.add(save(variables.get(store.variable()), store.variable(), batch.inputOf(step)));
    } else if (flow instanceof StreamAction.Load load) {
      plan.add(recall(load, batch.expectedBy(step)));
    } else if (flow instanceof StreamAction.BindAs bind) {
      plan.add(new BindLabels(Set.of(bind.name()), false));
    } else if (flow instanceof StreamAction.SackSet set) {
      plan.add(setSack(expressions.value(set.content())));
    } else if (flow instanceof StreamAction.SackAdd add) {
      List<Expr> terms = List.of(Sack.INSTANCE, new Field(add.property(), Field.Use.COPIED));
      plan.add(setSack(new FunctionCall(ArithmeticCall.sackSum(step.place()), terms)));
    }
  }

  /** Only a row on an element takes up a sack. */
  private static Stage setSack(Expr content) {
    List<Condition> onElement =
        List.of(new IsKind(ElementKind.VERTEX), new IsKind(ElementKind.EDGE));
    return new SetSack(
        new Case(onElement, List.of(content, content), Sack.INSTANCE), /* filters= */ false);
  }

  /** Only both directions together can give one edge twice. */
  static Hop hop(Direction direction, @Nullable String label, ElementKind target) {
    return new Hop(
        direction,
        label == null ? List.of() : List.of(label),
        target,
        target == ElementKind.VERTEX || direction == Direction.BOTH);
  }

  private static Stage sort(List<StreamAction.SortKey> keys) {
    List<Expr> fields = new ArrayList<>();
    List<Comparator<@Nullable Object>> orders = new ArrayList<>();
    for (StreamAction.SortKey key : keys) {
      fields.add(new Field(key.property(), Field.Use.SORTED));
      orders.add(key.descending() ? Ordering.DESCENDING : Ordering.ASCENDING);
    }
    return new Sort(fields, orders, false);
  }

  private Stage recall(StreamAction.Load load, RowType expected) {
    return new LoadVariable<>(
        variables.get(load.variable().text()),
        load.appends() ? LoadVariable.Mode.APPEND : LoadVariable.Mode.REPLACE,
        shape -> {
          if (!shape.agreesWith(expected)) {
            throw ReferenceTranslator.holdsOther(load.variable(), shape, expected);
          }
        });
  }

  private void addBranching(Branching branching, PlanBuilder plan) {
    List<Plan> subs = new ArrayList<>();
    boolean hasEffects = false;
    for (List<JsonStep> sub : branching.subs()) {
      subs.add(plan(sub, new PlanBuilder()));
      hasEffects |= JsonStep.within(sub).stream().anyMatch(JsonStep::hasEffects);
    }
    Stage stage = branch(branching, subs);
    if (hasEffects) {
      // The steps around must see none of the effects, or all, and no limit may cut them short.
      plan.addAll(List.of(Materialize.INSTANCE, stage, Materialize.INSTANCE));
      plan.noteEffects();
    } else {
      plan.add(stage);
    }
  }

  private Stage branch(Branching branching, List<Plan> subs) {
    if (branching instanceof Branching.Repeat repeat) {
      return LoopTranslator.repeat(repeat, subs.get(0), expressions);
    }
    if (branching instanceof Branching.Coalesce coalesce) {
      return new FirstMatch(subs, FirstMatch.Mode.EACH_COPY, coalesce.orRow());
    }
    if (branching instanceof Branching.Choose choose) {
      Condition condition = expressions.condition(choose.criterion());
      return new Branch(
          new Router.IfElse(condition, 0, subs.size() == 2 ? 1 : Router.NO_ARM),
          subs,
          InputMode.STREAM);
    }
    Branch union = new Branch(Router.Union.INSTANCE, subs, InputMode.STREAM);
    if (dialect() == Dialect.LIST) {
      return union;
    }
    // An arm keeps its state from row to row, so one that has any is begun afresh for each.
    return union.isRowWise()
        ? new Branch(Router.Union.INSTANCE, subs, InputMode.EACH_ROW)
        : new FirstMatch(List.of(Plan.of(union)), FirstMatch.Mode.EACH_COPY, false);
  }

  private void addMutation(JsonStep step, Mutation mutation, PlanBuilder plan) {
    if (mutation instanceof Mutation.AddNode add) {
      plan.add(
          new AddVertex(
              add.label(),
              List.copyOf(add.properties().keySet()),
              expressions.values(add.properties().values())));
    } else if (mutation instanceof Mutation.AddEdges add) {
      plan.add(
          new AddEdge(
              add.label(),
              Current.INSTANCE,
              RowsOf.asRefs(references.targets(add.to(), step)),
              List.copyOf(add.properties().keySet()),
              expressions.values(add.properties().values()),
              NewIds.NUMBERS));
    } else if (mutation instanceof Mutation.Assign assign) {
      plan.add(
          new SetProperty(
              assign.property(),
              assign.value() == null ? null : expressions.value(assign.value())));
    } else {
      if (mutation instanceof Mutation.DeleteEdgesTo delete) {
        Expr target = new FirstResult(Plan.of(new EdgeEnds(Direction.IN)));
        plan.add(hop(Direction.OUT, delete.label(), ElementKind.EDGE));
        plan.add(new Filter(references.among(target, delete.to())));
      } else if (mutation instanceof Mutation.DeleteEdges delete) {
        Plan edges = references.plan(ElementKind.EDGE, delete.edges());
        plan.range(0, 1);
        plan.add(new FirstMatch(List.of(edges), FirstMatch.Mode.RESULTS_ONLY, false));
      }
      plan.add(Drop.INSTANCE);
    }
  }
}
