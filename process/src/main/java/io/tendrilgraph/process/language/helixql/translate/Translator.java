package io.tendrilgraph.process.language.helixql.translate;

import io.tendrilgraph.process.language.SymbolTable;
import io.tendrilgraph.process.language.Translation;
import io.tendrilgraph.process.language.helixql.syntax.Chain;
import io.tendrilgraph.process.language.helixql.syntax.Parameter;
import io.tendrilgraph.process.language.helixql.syntax.Query;
import io.tendrilgraph.process.language.helixql.syntax.Start;
import io.tendrilgraph.process.language.helixql.value.Values;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Slot;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.expr.Constant;
import io.tendrilgraph.process.plan.expr.FunctionCall;
import io.tendrilgraph.process.plan.expr.HasResult;
import io.tendrilgraph.process.plan.expr.MapOf;
import io.tendrilgraph.process.plan.expr.SlotRef;
import io.tendrilgraph.process.plan.expr.Token;
import io.tendrilgraph.process.plan.stage.Assign;
import io.tendrilgraph.process.plan.stage.Filter;
import io.tendrilgraph.process.plan.stage.Project;
import io.tendrilgraph.process.plan.stage.Subqueries;
import io.tendrilgraph.process.plan.stage.Unnest;
import io.tendrilgraph.process.value.Excerpt;
import io.tendrilgraph.store.read.ElementKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;

/** Turns a query's statements and its {@code RETURN} into the plan. */
public final class Translator {
  private static final String DEFAULT_KEY = "data";

  private final SymbolTable<Supplier<ChainResult>> names = new SymbolTable<>(null);
  private final ChainContext context;
  private final List<Stage> stages = new ArrayList<>();
  private boolean dropped;

  public Translator(Translation translation) {
    context = new ChainContext(translation, names, null, ChainContext.Role.WHOLE);
  }

  public Plan plan(Query query) {
    for (Parameter parameter : query.parameters()) {
      ChainResult value =
          ChainResult.One.of(new Constant(parameter.valueIn(context.translation().parameters())));
      names.bind(parameter.name(), () -> value);
    }
    query.statements().forEach(this::add);
    stages.add(new Project(new FunctionCall(Values.SHOW, response(query.items()))));
    return new Plan(stages);
  }

  private void add(Query.Statement statement) {
    ChainResult result = new ChainTranslator(context).translate(statement.chain());
    String name = statement.name();
    if (statement.drops()) {
      hold("dropped", new WriteTranslator(context).drop(result, statement.chain().at()));
      dropped = true;
    } else if (name == null) {
      hold("written", result.raw());
    } else if (statement.isContinued()
        || (result instanceof ChainResult.One one && one.raw() instanceof Constant)) {
      names.bind(name, () -> result);
    } else {
      bind(name, result);
    }
  }

  private void bind(String name, ChainResult result) {
    ElementKind kind = result.kind();
    Slot slot = hold(name, result.raw());
    if (result instanceof ChainResult.One one) {
      names.bind(
          name,
          () ->
              new ChainResult.One(
                  kind,
                  dropped && kind != null ? unlessDropped(slot) : new SlotRef(slot),
                  one.loneField()));
    } else {
      names.bind(name, () -> new ChainResult.Many(kind).add(new Unnest(new SlotRef(slot))));
    }
  }

  private Slot hold(String name, Expr value) {
    Slot slot = context.translation().slot(name);
    stages.add(new Assign(slot, value));
    return slot;
  }

  private static Expr unlessDropped(Slot element) {
    return Subqueries.first(
        Plan.of(new Project(new SlotRef(element)), new Filter(new HasResult(Token.LABEL))));
  }

  private Expr response(List<Chain> items) {
    Chain first = items.get(0);
    if (items.size() == 1 && first.steps().isEmpty()) {
      if (first.start() instanceof Start.ObjectOf) {
        return context.part(first).value();
      }
      if (first.start() instanceof Start.Literal literal && literal.value() == null) {
        return new Constant(Map.of());
      }
    }
    List<String> keys = new ArrayList<>();
    List<Expr> values = new ArrayList<>();
    for (Chain item : items) {
      ChainResult result = new ChainTranslator(context).translate(item);
      String key = Objects.requireNonNullElse(item.firstName(), DEFAULT_KEY);
      if (keys.contains(key)) {
        throw item.at().invalid("RETURN has the key " + Excerpt.of(key) + " twice");
      }
      keys.add(key);
      values.add(result instanceof ChainResult.One one ? one.item() : result.value());
    }
    return new MapOf(keys, values, MapOf.WhenMissing.GIVE_NULL);
  }
}
