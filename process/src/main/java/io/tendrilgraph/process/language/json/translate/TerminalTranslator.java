package io.tendrilgraph.process.language.json.translate;

import io.tendrilgraph.process.language.json.runtime.Field;
import io.tendrilgraph.process.language.json.runtime.HitField;
import io.tendrilgraph.process.language.json.syntax.Dialect;
import io.tendrilgraph.process.language.json.syntax.Projection;
import io.tendrilgraph.process.language.json.syntax.Terminal;
import io.tendrilgraph.process.language.json.value.Aggregation;
import io.tendrilgraph.process.language.json.value.Grouping;
import io.tendrilgraph.process.language.json.value.JsonRules;
import io.tendrilgraph.process.language.json.value.VirtualFields;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.expr.AllProperties;
import io.tendrilgraph.process.plan.expr.Compose;
import io.tendrilgraph.process.plan.expr.Current;
import io.tendrilgraph.process.plan.expr.FirstNotNull;
import io.tendrilgraph.process.plan.expr.LabelRef;
import io.tendrilgraph.process.plan.expr.MapOf;
import io.tendrilgraph.process.plan.expr.Not;
import io.tendrilgraph.process.plan.expr.Token;
import io.tendrilgraph.process.plan.expr.ValueMatches;
import io.tendrilgraph.process.plan.stage.Aggregate;
import io.tendrilgraph.process.plan.stage.AnyRow;
import io.tendrilgraph.process.plan.stage.Count;
import io.tendrilgraph.process.plan.stage.Dedup;
import io.tendrilgraph.process.plan.stage.Filter;
import io.tendrilgraph.process.plan.stage.Project;
import io.tendrilgraph.process.value.Relation;
import io.tendrilgraph.process.value.RelationTest;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Translates the steps that turn rows into values. */
final class TerminalTranslator {
  /** Keeps the first of equal values. */
  static final Stage DISTINCT = Dedup.ofValues(JsonRules.VALUES);

  private static final Stage NOT_EMPTY =
      new Filter(
          new Not(
              new ValueMatches(
                  Current.INSTANCE, new RelationTest(Relation.EQ, List.of(Map.of())))));

  private static final List<String> EDGE_FIELDS =
      List.of(VirtualFields.ID, VirtualFields.LABEL, VirtualFields.FROM, VirtualFields.TO);
  private static final List<String> EDGE_FIELDS_OF_HITS =
      Stream.concat(EDGE_FIELDS.stream(), Stream.of(HitField.DISTANCE, HitField.SCORE)).toList();

  private TerminalTranslator() {}

  static List<Stage> of(Terminal terminal, ExpressionTranslator expressions, Dialect dialect) {
    if (terminal instanceof Terminal.Project project) {
      Stage move = new Project(object(project.columns(), expressions));
      return switch (project.keep()) {
        case ALL -> List.of(move);
        case NOT_EMPTY -> List.of(move, NOT_EMPTY);
        case DISTINCT -> List.of(move, DISTINCT);
      };
    }
    if (terminal instanceof Terminal.Group group) {
      Expr key = new Field(group.property(), Field.Use.VALUE);
      return List.of(
          new Aggregate(
              new Grouping(group.property(), group.withIds()).function(),
              group.withIds() ? List.of(key, Token.ID) : List.of(key)));
    }
    if (terminal instanceof Terminal.Aggregate aggregate) {

      return List.of(
          new Aggregate(
              new Aggregation(aggregate.statistic(), aggregate.property()),
              List.of(new Field(aggregate.property(), Field.Use.VALUE))));
    }
    return List.of(plain((Terminal.Plain) terminal, dialect));
  }

  private static Stage plain(Terminal.Plain terminal, Dialect dialect) {
    return switch (terminal) {
      case COUNT -> Count.INSTANCE;
      case EXISTS -> AnyRow.INSTANCE;
      case ID -> new Project(Token.ID);
      case LABEL -> new Project(Token.LABEL);
      case ALL_PROPERTIES ->
          new Project(properties(List.of(VirtualFields.ID, VirtualFields.LABEL)));
      case EDGE_PROPERTIES ->
          new Project(properties(dialect == Dialect.LIST ? EDGE_FIELDS_OF_HITS : EDGE_FIELDS));
    };
  }

  /** An object of some virtual fields and all of an element's stored properties. */
  static Expr properties(List<String> virtual) {
    return new MapOf(
        virtual,
        virtual.stream().<Expr>map(name -> new Field(name, Field.Use.COPIED)).toList(),
        MapOf.WhenMissing.OMIT_KEY,
        new AllProperties(Current.INSTANCE, Set.of()));
  }

  private static Expr object(List<Projection> columns, ExpressionTranslator expressions) {
    return new MapOf(
        columns.stream().map(Projection::alias).toList(),
        columns.stream().map(column -> column(column, expressions)).toList(),
        MapOf.WhenMissing.OMIT_KEY);
  }

  private static Expr column(Projection column, ExpressionTranslator expressions) {
    if (column instanceof Projection.Copied copied) {
      return lookup(copied.lookup());
    }
    return column instanceof Projection.FirstOf first
        ? new FirstNotNull(first.lookups().stream().map(TerminalTranslator::lookup).toList())
        : expressions.value(((Projection.Evaluated) column).expression());
  }

  private static Expr lookup(Projection.Lookup lookup) {
    if (lookup.binding() != null && HitField.isNamed(lookup.property())) {
      return new HitField(lookup.property(), lookup.binding());
    }
    Expr field = new Field(lookup.property(), Field.Use.COPIED);
    return lookup.binding() == null ? field : Compose.of(new LabelRef(lookup.binding()), field);
  }
}
