package io.tendrilgraph.process.language.helixql.translate;

import io.tendrilgraph.process.language.Position;
import io.tendrilgraph.process.language.helixql.runtime.AllFields;
import io.tendrilgraph.process.language.helixql.runtime.ElementById;
import io.tendrilgraph.process.language.helixql.runtime.Field;
import io.tendrilgraph.process.language.helixql.syntax.Chain;
import io.tendrilgraph.process.language.helixql.syntax.Start;
import io.tendrilgraph.process.language.helixql.syntax.Step;
import io.tendrilgraph.process.language.helixql.value.Check;
import io.tendrilgraph.process.language.helixql.value.Sublist;
import io.tendrilgraph.process.language.helixql.value.Values;
import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Slot;
import io.tendrilgraph.process.plan.expr.Budgeted;
import io.tendrilgraph.process.plan.expr.Constant;
import io.tendrilgraph.process.plan.expr.Current;
import io.tendrilgraph.process.plan.expr.Exists;
import io.tendrilgraph.process.plan.expr.FirstNotNull;
import io.tendrilgraph.process.plan.expr.FunctionCall;
import io.tendrilgraph.process.plan.expr.HasProperty;
import io.tendrilgraph.process.plan.expr.HasResult;
import io.tendrilgraph.process.plan.expr.IsTrue;
import io.tendrilgraph.process.plan.expr.Junction;
import io.tendrilgraph.process.plan.expr.Let;
import io.tendrilgraph.process.plan.expr.ListOf;
import io.tendrilgraph.process.plan.expr.Not;
import io.tendrilgraph.process.plan.expr.SlotRef;
import io.tendrilgraph.process.plan.expr.Truth;
import io.tendrilgraph.process.plan.stage.AssertRowCount;
import io.tendrilgraph.process.plan.stage.Count;
import io.tendrilgraph.process.plan.stage.EdgeEnds;
import io.tendrilgraph.process.plan.stage.Hop;
import io.tendrilgraph.process.plan.stage.Range;
import io.tendrilgraph.process.plan.stage.Sort;
import io.tendrilgraph.process.plan.stage.Unnest;
import io.tendrilgraph.process.value.Ordering;
import io.tendrilgraph.process.value.ValueTest;
import io.tendrilgraph.store.read.ElementKind;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Translates a chain, step by step. */
record ChainTranslator(ChainContext context) {

  ChainResult translate(Chain chain) {
    ChainResult result = start(chain.start(), chain.at());
    for (Step step : chain.steps()) {
      result = step(result, step);
    }
    return result;
  }

  private ChainResult start(Start start, Position at) {
    if (start instanceof Start.Named named) {
      return context.names().require("name", named.name(), at).get();
    }
    if (start instanceof Start.Self) {
      return context.requireSelf("_", at);
    }
    if (start instanceof Start.Literal literal) {
      return ChainResult.One.of(new Constant(literal.value()));
    }
    if (start instanceof Start.All all) {
      return new ChainResult.Many(all.kind(), all.label());
    }
    if (start instanceof Start.WithId with) {
      return new ChainResult.One(
          with.kind(),
          new ElementById(
              with.kind(),
              with.label(),
              context.part(with.id()).raw(),
              context.role() == ChainContext.Role.PROBE ? null : at));
    }
    if (start instanceof Start.WithFields with) {
      return withFields(with, at);
    }
    if (start instanceof Start.ArrayOf array) {
      return ChainResult.One.of(array(array.items()));
    }
    if (start instanceof Start.ObjectOf object) {
      return ChainResult.One.of(new MappingTranslator(context).object(object.mapping(), at));
    }
    if (start instanceof Start.AddNode node) {
      return new WriteTranslator(context).addNode(node, at);
    }
    if (start instanceof Start.AddLink link) {
      return new WriteTranslator(context).addLink(link, at);
    }
    return ChainResult.One.of(new Truth(logic(start)));
  }

  private Condition logic(Start start) {
    if (start instanceof Start.Negation negation) {
      return new Not(condition(context, negation.operand()));
    }
    if (start instanceof Start.Logic logic) {
      List<Condition> conditions = new ArrayList<>();
      logic.operands().forEach(operand -> conditions.add(condition(context, operand)));
      return logic.isAnd() ? Junction.allOf(conditions) : Junction.anyOf(conditions);
    }
    ChainResult operand =
        new ChainTranslator(context.as(ChainContext.Role.PROBE))
            .translate(((Start.Existence) start).operand());
    return operand instanceof ChainResult.Many many
        ? new Exists(many.plan())
        : new HasResult(new FirstNotNull(List.of(operand.raw())));
  }

  private static Condition condition(ChainContext context, Chain test) {
    if (!(context.part(test) instanceof ChainResult.One one) || one.kind() != null) {
      throw test.at()
          .invalid("A test must give true or false. To ask whether there are any, use EXISTS");
    }
    return one.raw() instanceof Truth truth ? truth.condition() : new IsTrue(one.raw());
  }

  /** An array of constant scalars becomes one constant, which an index can use. */
  private Expr array(List<Chain> chains) {
    List<Expr> items = new ArrayList<>();
    List<@Nullable Object> known = new ArrayList<>();
    for (Chain chain : chains) {
      Expr item = context.part(chain).value();
      items.add(item);
      if (item instanceof Constant constant && !(constant.constant() instanceof List)) {
        known.add(constant.constant());
      }
    }
    return known.size() == items.size() ? new Constant(known) : new Budgeted(new ListOf(items));
  }

  private ChainResult withFields(Start.WithFields with, Position at) {
    ChainResult.Many found = new ChainResult.Many(with.kind(), with.label());
    Map<Slot, Expr> computed = new LinkedHashMap<>();
    with.fields()
        .forEach(
            (name, chain) -> {
              Expr value = context.part(chain).value();
              if (!(value instanceof Constant)) {
                Slot slot = context.translation().slot(name);
                computed.put(slot, value);
                value = new SlotRef(slot);
              }
              found.where(
                  comparison(with.kind(), new Field(Current.INSTANCE, name), Check.EQ, value));
            });
    Expr element =
        first(
                found,
                "no " + with.label() + " has that " + String.join(" and ", with.fields().keySet()),
                at)
            .raw();
    for (Map.Entry<Slot, Expr> value : computed.entrySet()) {
      element = new Let(value.getKey(), value.getValue(), element);
    }
    return new ChainResult.One(with.kind(), element);
  }

  private ChainResult.One first(ChainResult.Many rows, String whyNone, Position at) {
    rows.add(new Range(0, 1));
    if (context.role() != ChainContext.Role.PROBE) {
      rows.add(new AssertRowCount(1, 1, "Not found: " + whyNone + " (" + at + ")."));
    }
    return rows.only();
  }

  private ChainResult step(ChainResult result, Step step) {
    if (step instanceof Step.Along along) {
      require(result, ElementKind.VERTEX, "Out, In, OutE and InE need nodes", step);
      return result
          .many()
          .add(
              new Hop(along.direction(), along.labels(), along.target(), /* distinct= */ false),
              along.target());
    }
    if (step instanceof Step.End end) {
      require(result, ElementKind.EDGE, "FromN and ToN need edges", step);
      ChainResult.Many ends = result.many().add(new EdgeEnds(end.direction()), ElementKind.VERTEX);
      return result instanceof ChainResult.One ? ends.only() : ends;
    }
    if (step instanceof Step.Compare compare) {
      Expr test =
          new Truth(
              comparison(
                  context.self() == null ? null : context.self().kind(),
                  result.raw(),
                  compare.test(),
                  context.part(compare.operand()).raw()));
      return ChainResult.One.of(test);
    }
    if (step instanceof Step.Shape shape) {
      return new MappingTranslator(context).shape(result, shape);
    }
    if (step instanceof Step.Exclude exclude) {
      return MappingTranslator.each(result, element -> new AllFields(element, exclude.fields()));
    }
    if (step instanceof Step.Id) {
      return MappingTranslator.each(result, element -> new Field(element, Field.ID));
    }
    if (step instanceof Step.Update update) {
      return new WriteTranslator(context).update(result, update);
    }
    return overRows(result.many(), step);
  }

  private ChainResult overRows(ChainResult.Many rows, Step step) {
    if (step instanceof Step.Where where) {
      return rows.where(condition(context.forEachOf(rows), where.test()));
    }
    if (step instanceof Step.OrderBy order) {
      Expr key = new FunctionCall(Values.SORT_KEY, context.forEachOf(rows).part(order.key()).raw());
      return rows.add(
          new Sort(
              List.of(key),
              List.of(order.descending() ? Ordering.DESCENDING : Ordering.ASCENDING),
              /* merges= */ false));
    }
    if (step instanceof Step.Slice slice) {
      return slice(rows, slice);
    }
    return step instanceof Step.First
        ? first(rows, "FIRST has nothing to take", step.at())
        : rows.add(Count.INSTANCE, null).only();
  }

  private ChainResult slice(ChainResult.Many rows, Step.Slice slice) {
    Expr from = context.part(slice.from()).value();
    Expr to = context.part(slice.to()).value();
    if (!(from instanceof Constant first && to instanceof Constant last)) {
      return new ChainResult.Many(rows.kind())
          .add(
              new Unnest(new FunctionCall(new Sublist(slice.at()), List.of(rows.raw(), from, to))));
    }
    long low = Sublist.position(first.constant(), slice.at());
    long high = Sublist.position(last.constant(), slice.at());
    // An empty range still reads a row, so that the writes and the failures before it happen.
    return rows.add(low < high ? new Range(low, high) : new Range(1, 1));
  }

  private static void require(ChainResult result, ElementKind kind, String rule, Step step) {
    if (result.kind() != kind) {
      throw step.at()
          .invalid(
              rule
                  + ", not "
                  + (result.kind() == null
                      ? "values"
                      : kind == ElementKind.EDGE ? "nodes" : "edges"));
    }
  }

  /**
   * A test of a value. That of a property against a constant has a quicker form.
   *
   * @param current the kind of element that the rows stand on, if they stand on one
   */
  private static Condition comparison(
      @Nullable ElementKind current, Expr subject, Check check, Expr operand) {
    if (!(subject instanceof Field field)) {
      return new IsTrue(new FunctionCall(check, List.of(subject, operand)));
    }
    ValueTest test =
        operand instanceof Constant constant
                && current != null
                && field.target() == Current.INSTANCE
                && Field.isStored(current, field.name())
            ? check.against(constant.constant())
            : null;
    return test != null
        ? new HasProperty(field.name(), test)
        : new IsTrue(
            new FunctionCall(
                check,
                List.of(new Field(field.target(), field.name(), /* apart= */ true), operand)));
  }
}
