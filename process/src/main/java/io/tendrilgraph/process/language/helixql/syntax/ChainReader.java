package io.tendrilgraph.process.language.helixql.syntax;

import io.tendrilgraph.process.language.Literals;
import io.tendrilgraph.process.language.Position;
import io.tendrilgraph.process.language.helixql.grammar.HelixqlParser;
import io.tendrilgraph.process.language.helixql.grammar.HelixqlParser.ActionContext;
import io.tendrilgraph.process.language.helixql.grammar.HelixqlParser.ArrayContext;
import io.tendrilgraph.process.language.helixql.grammar.HelixqlParser.ExclusionContext;
import io.tendrilgraph.process.language.helixql.grammar.HelixqlParser.ExprContext;
import io.tendrilgraph.process.language.helixql.grammar.HelixqlParser.FieldContext;
import io.tendrilgraph.process.language.helixql.grammar.HelixqlParser.LiteralContext;
import io.tendrilgraph.process.language.helixql.grammar.HelixqlParser.MappingContext;
import io.tendrilgraph.process.language.helixql.grammar.HelixqlParser.NamedContext;
import io.tendrilgraph.process.language.helixql.grammar.HelixqlParser.ObjectContext;
import io.tendrilgraph.process.language.helixql.grammar.HelixqlParser.OriginContext;
import io.tendrilgraph.process.language.helixql.grammar.HelixqlParser.ShapeContext;
import io.tendrilgraph.process.language.helixql.grammar.HelixqlParser.StepContext;
import io.tendrilgraph.process.language.helixql.grammar.HelixqlParser.WordContext;
import io.tendrilgraph.process.language.helixql.value.Check;
import io.tendrilgraph.process.value.Excerpt;
import io.tendrilgraph.store.read.ElementKind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.antlr.v4.runtime.Token;
import org.apache.tinkerpop.gremlin.structure.Direction;
import org.jspecify.annotations.Nullable;

/**
 * Reads the parse trees of one query's expressions, and counts their writes and their uses of each
 * name.
 */
final class ChainReader {
  private static final String ID = "ID";
  private static final List<String> STARTS =
      List.of("N", "E", "AddN", "AddE", "EXISTS", "AND", "OR");
  private static final List<String> STEPS =
      List.of(
          "Out",
          "In",
          "OutE",
          "InE",
          "FromN",
          "ToN",
          "WHERE",
          "EQ",
          "NEQ",
          "GT",
          "GTE",
          "LT",
          "LTE",
          "CONTAINS",
          "IS_IN",
          "ORDER",
          "RANGE",
          "FIRST",
          "COUNT",
          "UPDATE",
          ID);

  private final Map<String, Integer> uses = new HashMap<>();
  private int writes;

  int writes() {
    return writes;
  }

  int uses(@Nullable String name) {
    return uses.getOrDefault(name, 0);
  }

  Chain read(ExprContext expr) {
    if (expr.expr() != null) {
      return new Chain(new Start.Negation(read(expr.expr())), List.of(), Position.of(expr));
    }
    Deque<StepContext> written = new ArrayDeque<>(expr.step());
    Start start = start(expr.origin(), written);
    List<Step> steps = new ArrayList<>();
    for (StepContext step : written) {
      steps.add(step(step));
    }
    return new Chain(start, steps, Position.of(expr));
  }

  private List<Chain> readAll(List<ExprContext> exprs) {
    return exprs.stream().map(this::read).toList();
  }

  private Start start(OriginContext origin, Deque<StepContext> steps) {
    if (origin instanceof LiteralContext literal) {
      return new Start.Literal(literal(literal.value));
    }
    if (origin instanceof ArrayContext array) {
      return new Start.ArrayOf(readAll(array.expr()));
    }
    if (origin instanceof ObjectContext object) {
      return new Start.ObjectOf(mapping(object.mapping()));
    }
    if (!(origin instanceof NamedContext named)) {
      return new Start.Self();
    }
    Call call = new Call(named.call());
    if (call.isBare()) {
      return named(call.name());
    }
    return switch (call.name()) {
      case "N" -> elements(ElementKind.VERTEX, call);
      case "E" -> elements(ElementKind.EDGE, call);
      case "AddN" -> new Start.AddNode(call.type(), written(call, 0));
      case "AddE" -> addLink(call, steps);
      case "EXISTS" -> new Start.Existence(read(call.untyped().argument()));
      case "AND", "OR" ->
          new Start.Logic(
              call.name().equals("AND"), readAll(call.untyped().arguments(1, Integer.MAX_VALUE)));
      case "V" -> throw call.at().unsupported("V, for vectors,");
      case "COUNT" -> throw call.at().unsupported("COUNT as a math function");
      default -> throw call.unknown("start", STARTS);
    };
  }

  private Start named(String name) {
    uses.merge(name, 1, Integer::sum);
    return new Start.Named(name);
  }

  private static @Nullable Object literal(Token token) {
    return switch (token.getType()) {
      case HelixqlParser.STRING -> Literals.string(token);
      case HelixqlParser.NUMBER -> Literals.number(token.getText(), Position.of(token));
      case HelixqlParser.NONE -> null;
      default -> token.getType() == HelixqlParser.TRUE;
    };
  }

  private Start elements(ElementKind kind, Call call) {
    if (kind == ElementKind.EDGE && call.types().isEmpty() && call.rule().expr().isEmpty()) {
      throw call.at().unsupported("The math function E");
    }
    List<ExprContext> arguments = call.arguments(0, 1);
    if (arguments.isEmpty()) {
      return new Start.All(kind, call.type());
    }
    return arguments.get(0).origin() instanceof ObjectContext
        ? new Start.WithFields(kind, call.type(), fields(arguments.get(0)))
        : new Start.WithId(kind, call.type(), read(arguments.get(0)));
  }

  private Start addLink(Call call, Deque<StepContext> steps) {
    Map<String, Chain> ends = new HashMap<>();
    for (int i = 0; i < 2 && steps.pollFirst() instanceof ActionContext action; i++) {
      Call end = new Call(action.call());
      if (end.name().equals("From") || end.name().equals("To")) {
        ends.put(end.name(), read(end.untyped().argument()));
      }
    }
    Chain from = ends.get("From");
    Chain to = ends.get("To");
    if (from == null || to == null) {
      throw call.at().syntaxError("AddE must be followed by ::From(…) and ::To(…)");
    }
    return new Start.AddLink(call.type(), written(call, 0), from, to);
  }

  private Step step(StepContext step) {
    Position at = Position.of(step);
    if (step instanceof ShapeContext shape) {
      return new Step.Shape(
          shape.NAME() == null ? null : shape.NAME().getText(), mapping(shape.mapping()), at);
    }
    if (step instanceof ExclusionContext exclusion) {
      return new Step.Exclude(
          exclusion.word().stream()
              .map(WordContext::getText)
              .collect(Collectors.toCollection(LinkedHashSet::new)),
          at);
    }
    Call call = new Call(((ActionContext) step).call());
    return switch (call.name()) {
      case "Out", "In", "OutE", "InE" -> {
        call.arguments(0, 0);
        yield new Step.Along(
            call.name().startsWith("Out") ? Direction.OUT : Direction.IN,
            call.types(),
            call.name().endsWith("E") ? ElementKind.EDGE : ElementKind.VERTEX,
            at);
      }
      case "FromN" -> new Step.End(Direction.OUT, call.alone());
      case "ToN" -> new Step.End(Direction.IN, call.alone());
      case "FIRST" -> new Step.First(call.alone());
      case "COUNT" -> new Step.Tally(call.alone());
      case ID -> new Step.Id(call.alone());
      case "WHERE" -> new Step.Where(read(call.untyped().argument()), at);
      case "EQ", "NEQ", "GT", "GTE", "LT", "LTE", "CONTAINS", "IS_IN" ->
          new Step.Compare(Check.valueOf(call.name()), read(call.untyped().argument()), at);
      case "ORDER" -> {
        if (!call.types().equals(List.of("Asc")) && !call.types().equals(List.of("Desc"))) {
          throw at.syntaxError("ORDER needs <Asc> or <Desc>");
        }
        yield new Step.OrderBy(call.type().equals("Desc"), read(call.argument()), at);
      }
      case "RANGE" -> {
        List<Chain> bounds = readAll(call.untyped().arguments(2, 2));
        yield new Step.Slice(bounds.get(0), bounds.get(1), at);
      }
      case "UPDATE" -> new Step.Update(written(call.untyped(), 1), at);
      default -> throw call.unknown("step", STEPS);
    };
  }

  /** The fields that a write sets. */
  private Map<String, Chain> written(Call call, int fewestArguments) {
    writes++;
    List<ExprContext> arguments = call.arguments(fewestArguments, 1);
    return arguments.isEmpty() ? Map.of() : fields(arguments.get(0));
  }

  private Map<String, Chain> fields(ExprContext argument) {
    if (!(argument.origin() instanceof ObjectContext object)
        || !argument.step().isEmpty()
        || object.mapping().spread != null) {
      throw Position.of(argument).syntaxError("expected fields, as in {name: value}");
    }
    Map<String, Chain> fields = new LinkedHashMap<>();
    mapping(object.mapping()).entries().forEach(entry -> fields.put(entry.key(), entry.value()));
    return fields;
  }

  private Mapping mapping(MappingContext mapping) {
    Map<String, Mapping.Entry> entries = new LinkedHashMap<>();
    for (FieldContext field : mapping.field()) {
      Mapping.Entry entry = entry(field);
      if (entries.put(entry.key(), entry) != null) {
        throw Position.of(field).invalid("The key " + Excerpt.of(entry.key()) + " comes twice");
      }
    }
    return new Mapping(List.copyOf(entries.values()), mapping.spread != null);
  }

  private Mapping.Entry entry(FieldContext field) {
    String key = field.word().getText();
    if (field.NAME() != null && !field.NAME().getText().equals(ID)) {
      throw Position.of(field.getStop()).syntaxError("only ID can follow a leading ::");
    }
    Chain value =
        field.expr() == null
            ? new Chain(named(field.NAME() == null ? key : ID), List.of(), Position.of(field))
            : read(field.expr());
    if (ID.equals(value.onlyName())) {
      return new Mapping.Entry(key, Mapping.Form.ID, value);
    }
    if (field.expr() == null) {
      return new Mapping.Entry(key, Mapping.Form.FIELD, value);
    }
    return new Mapping.Entry(
        key, value.onlyName() == null ? Mapping.Form.COMPUTED : Mapping.Form.RENAMED, value);
  }
}
