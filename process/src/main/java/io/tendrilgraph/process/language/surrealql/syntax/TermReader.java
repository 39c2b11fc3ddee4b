package io.tendrilgraph.process.language.surrealql.syntax;

import io.tendrilgraph.process.language.Literals;
import io.tendrilgraph.process.language.Position;
import io.tendrilgraph.process.language.surrealql.grammar.SurrealqlBaseVisitor;
import io.tendrilgraph.process.language.surrealql.grammar.SurrealqlParser;
import io.tendrilgraph.process.language.surrealql.value.Data;
import io.tendrilgraph.process.language.surrealql.value.Infix;
import io.tendrilgraph.process.language.surrealql.value.None;
import io.tendrilgraph.process.language.surrealql.value.RecordId;
import io.tendrilgraph.process.value.Excerpt;
import io.tendrilgraph.process.value.Ordering;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;

/** Reads expressions from the parse tree. */
final class TermReader extends SurrealqlBaseVisitor<Term> {
  private static final Set<String> GEOMETRIES =
      Set.of(
          "LineString",
          "Polygon",
          "MultiPoint",
          "MultiLineString",
          "MultiPolygon",
          "GeometryCollection");

  private final StatementReader statements;
  private final PathPartReader pieces = new PathPartReader(this);

  TermReader(StatementReader statements) {
    this.statements = statements;
  }

  PathPartReader pieces() {
    return pieces;
  }

  static String name(ParserRuleContext word) {
    Token token = word.getStart();
    return token.getType() == SurrealqlParser.QUOTED
        ? RecordId.unquote(token.getText())
        : token.getText();
  }

  static String variable(TerminalNode parameter) {
    return parameter.getText().substring(1);
  }

  /** The text of a rule as it was typed. */
  static String source(ParserRuleContext rule) {
    return rule.getStart()
        .getInputStream()
        .getText(
            org.antlr.v4.runtime.misc.Interval.of(
                rule.getStart().getStartIndex(), rule.getStop().getStopIndex()));
  }

  List<Term> all(List<SurrealqlParser.ExprContext> exprs) {
    return exprs.stream().map(this::visit).toList();
  }

  @Nullable Term condition(SurrealqlParser.@Nullable WhereContext where) {
    return where == null ? null : visit(where.expr());
  }

  @Override
  public Term visitValue(SurrealqlParser.ValueContext value) {
    return value.query() == null
        ? visit(value.expr())
        : new Term.Inner(statements.visit(value.query()));
  }

  @Override
  public Term visitPrefixed(SurrealqlParser.PrefixedContext prefixed) {
    if (prefixed.op.getText().equals("!")) {
      return new Term.Negation(visit(prefixed.expr()));
    }
    Position at = Position.of(prefixed);
    Token first = prefixed.expr().getStart();
    boolean isNumber =
        first.getType() == SurrealqlParser.INTEGER || first.getType() == SurrealqlParser.FLOAT;
    if (isNumber && prefixed.expr() instanceof SurrealqlParser.PathContext path) {
      // The sign belongs to the number, before any method.
      return path(
          new Term.Literal(Literals.number("-" + first.getText(), at)), pieces.all(path.part()));
    }
    return new Term.Binary(Infix.SUBTRACTION, new Term.Literal(0L), visit(prefixed.expr()), at);
  }

  @Override
  public Term visitBinary(SurrealqlParser.BinaryContext binary) {
    boolean negated = binary.NOT() != null;
    Infix operator =
        switch (binary.op.getText().toUpperCase(Locale.ROOT)) {
          case "OR", "||" -> Infix.OR;
          case "AND", "&&" -> Infix.AND;
          case "??" -> Infix.OR_IF_NOTHING;
          case "?:" -> Infix.OR_IF_FALSE;
          case "=", "==", "IS" -> negated ? Infix.UNEQUAL : Infix.EQUAL;
          case "!=" -> Infix.UNEQUAL;
          case "<" -> Infix.LESS;
          case "<=" -> Infix.AT_MOST;
          case ">" -> Infix.GREATER;
          case ">=" -> Infix.AT_LEAST;
          case "IN", "INSIDE" -> negated ? Infix.NOT_IN : Infix.IN;
          case "CONTAINS" -> Infix.CONTAINS;
          case "CONTAINSNOT" -> Infix.CONTAINS_NOT;
          case "CONTAINSALL" -> Infix.CONTAINS_ALL;
          case "CONTAINSANY" -> Infix.CONTAINS_ANY;
          case "CONTAINSNONE" -> Infix.CONTAINS_NONE;
          case "+" -> Infix.ADDITION;
          case "-" -> Infix.SUBTRACTION;
          case "*" -> Infix.MULTIPLICATION;
          case "/" -> Infix.DIVISION;
          default -> Infix.REMAINDER;
        };
    return new Term.Binary(
        operator, visit(binary.expr(0)), visit(binary.expr(1)), Position.of(binary.op));
  }

  @Override
  public Term visitSpan(SurrealqlParser.SpanContext span) {
    Term from = visit(span.expr(0));
    if (from instanceof Term.Literal literal && literal.value() instanceof RecordId) {
      throw Position.of(span).unsupported("A range as a record key");
    }
    return new Term.Bounds(
        from, visit(span.expr(1)), span.op.getText().endsWith("="), Position.of(span.op));
  }

  @Override
  public Term visitPath(SurrealqlParser.PathContext path) {
    List<PathPart> all = new ArrayList<>();
    if (path.name() != null) {
      all.add(new PathPart.Field(name(path.name())));
    } else if (path.arrow() != null) {
      all.add(pieces.visit(path.arrow()));
    } else if (path.recursion() != null) {
      all.add(pieces.visit(path.recursion()));
    }
    all.addAll(pieces.all(path.part()));
    return path(
        path.primary() != null
            ? visit(path.primary())
            : path.SELF() != null ? Term.Here.ID : Term.Here.ROW,
        all);
  }

  private static Term path(Term start, List<PathPart> pieces) {
    return pieces.isEmpty() ? start : new Term.Path(start, pieces);
  }

  @Override
  public Term visitRecord(SurrealqlParser.RecordContext record) {
    return new Term.Literal(recordId(record.recordId()));
  }

  static RecordId recordId(SurrealqlParser.RecordIdContext id) {
    String text = id.getChild(2).getText();
    if (source(id).length() != id.getText().length()
        || (id.FLOAT() != null && !text.chars().allMatch(Character::isLetterOrDigit))) {
      throw Position.of(id)
          .syntaxError(
              "a record id is a table, a colon and an integer or a name, with no space between");
    }
    Object key = id.word().size() > 1 ? name(id.word(1)) : text;
    if (id.integer() != null && new BigInteger(text).bitLength() < Long.SIZE) {
      key = Long.valueOf(text);
    }
    return new RecordId(name(id.word(0)), key);
  }

  @Override
  public Term visitLiteral(SurrealqlParser.LiteralContext literal) {
    Token token = literal.token;
    return new Term.Literal(
        switch (token.getType()) {
          case SurrealqlParser.NONE -> None.NONE;
          case SurrealqlParser.NULL -> null;
          case SurrealqlParser.TRUE -> true;
          case SurrealqlParser.FALSE -> false;
          case SurrealqlParser.STRING -> Literals.string(token);
          case SurrealqlParser.RECORD_STRING -> recordString(token);
          default -> Literals.number(token.getText(), Position.of(token));
        });
  }

  private static RecordId recordString(Token token) {
    CommonToken quoted = new CommonToken(token);
    quoted.setText(token.getText().substring(1));
    String text = Literals.string(quoted);
    RecordId id = RecordId.parse(text);
    if (id == null) {
      throw Position.of(token)
          .syntaxError(
              Excerpt.of(text)
                  + " is not a record id; keys other than integers and names are not supported");
    }
    return id;
  }

  @Override
  public Term visitParameter(SurrealqlParser.ParameterContext parameter) {
    return new Term.Param(variable(parameter.PARAMETER()));
  }

  @Override
  public Term visitArray(SurrealqlParser.ArrayContext array) {
    return new Term.ArrayOf(all(array.expr()));
  }

  @Override
  public Term visitObject(SurrealqlParser.ObjectContext object) {
    Map<String, Term> fields = new TreeMap<>(Ordering::byCodePoint);
    for (SurrealqlParser.EntryContext entry : object.entry()) {
      fields.put(
          entry.STRING() == null ? name(entry) : Literals.string(entry.getStart()),
          visit(entry.expr()));
    }
    if (fields.size() == 2
        && (fields.containsKey("coordinates") || fields.containsKey("geometries"))
        && fields.get("type") instanceof Term.Literal type
        && type.value() instanceof String kind
        && GEOMETRIES.contains(kind)) {
      throw Position.of(object).unsupported("A " + kind + " geometry literal");
    }
    return new Term.ObjectOf(List.copyOf(fields.keySet()), List.copyOf(fields.values()));
  }

  @Override
  public Term visitPoint(SurrealqlParser.PointContext point) {
    List<Double> coordinates =
        point.coordinate().stream()
            .map(each -> Literals.number(each.getText(), Position.of(each)).doubleValue())
            .toList();
    return new Term.Literal(Data.of(Map.of("type", "Point", "coordinates", coordinates)));
  }

  @Override
  public Term visitGroup(SurrealqlParser.GroupContext group) {

    return new Term.Grouped(visit(group.value()));
  }

  @Override
  public Term visitCall(SurrealqlParser.CallContext call) {
    return new Term.Invocation(
        call.getStart().getText().toLowerCase(Locale.ROOT),
        arguments(call.arguments()),
        Position.of(call));
  }

  List<Term> arguments(SurrealqlParser.ArgumentsContext arguments) {
    return arguments.argument().stream().map(this::visit).toList();
  }

  @Override
  public Term visitArgument(SurrealqlParser.ArgumentContext argument) {
    return argument.value() != null
        ? visit(argument.value())
        : new Term.Closure(
            argument.PARAMETER().stream().map(TermReader::variable).toList(),
            visit(argument.expr()),
            Position.of(argument));
  }
}
