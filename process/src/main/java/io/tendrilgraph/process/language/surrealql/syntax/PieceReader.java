package io.tendrilgraph.process.language.surrealql.syntax;

import io.tendrilgraph.process.error.QueryException;
import io.tendrilgraph.process.language.Literals;
import io.tendrilgraph.process.language.Position;
import io.tendrilgraph.process.language.surrealql.grammar.SurrealqlBaseVisitor;
import io.tendrilgraph.process.language.surrealql.grammar.SurrealqlParser;
import io.tendrilgraph.process.value.Excerpt;
import io.tendrilgraph.process.value.Ordering;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.antlr.v4.runtime.Token;
import org.apache.tinkerpop.gremlin.structure.Direction;

/** Reads the parts of paths from the parse tree. */
final class PieceReader extends SurrealqlBaseVisitor<Piece> {
  private final TermReader terms;

  PieceReader(TermReader terms) {
    this.terms = terms;
  }

  List<Piece> all(List<SurrealqlParser.PartContext> parts) {
    return parts.stream().map(this::visit).toList();
  }

  List<Piece> path(SurrealqlParser.FieldPathContext path) {
    return after(new Piece.Field(TermReader.name(path.word())), all(path.part()));
  }

  private static List<Piece> after(Piece first, List<Piece> rest) {
    return Stream.concat(Stream.of(first), rest.stream()).toList();
  }

  @Override
  public Piece visitMember(SurrealqlParser.MemberContext member) {
    String name = TermReader.name(member.word());
    return member.arguments() == null
        ? new Piece.Field(name)
        : new Piece.Method(name, terms.arguments(member.arguments()), Position.of(member.word()));
  }

  @Override
  public Piece visitAll(SurrealqlParser.AllContext all) {
    return Piece.Sign.ALL;
  }

  @Override
  public Piece visitLast(SurrealqlParser.LastContext last) {
    return Piece.Sign.LAST;
  }

  @Override
  public Piece visitOptional(SurrealqlParser.OptionalContext optional) {
    return Piece.Sign.OPTIONAL;
  }

  @Override
  public Piece visitRepeat(SurrealqlParser.RepeatContext repeat) {
    return new Piece.Repeat(Position.of(repeat));
  }

  @Override
  public Piece visitFilter(SurrealqlParser.FilterContext filter) {
    return new Piece.Where(terms.visit(filter.expr()));
  }

  @Override
  public Piece visitHead(SurrealqlParser.HeadContext head) {
    Term to = head.expr() == null ? null : terms.visit(head.expr());
    return new Piece.Index(
        new Term.Bounds(null, to, head.op.getText().endsWith("="), Position.of(head.op)));
  }

  @Override
  public Piece visitIndex(SurrealqlParser.IndexContext index) {
    Term term = terms.visit(index.expr());
    return new Piece.Index(
        index.open == null ? term : new Term.Bounds(term, null, false, Position.of(index.open)));
  }

  @Override
  public Piece visitArrow(SurrealqlParser.ArrowContext arrow) {
    Direction direction =
        switch (arrow.op.getType()) {
          case SurrealqlParser.OUT -> Direction.OUT;
          case SurrealqlParser.BACK -> Direction.IN;
          default -> Direction.BOTH;
        };
    List<String> tables = arrow.word().stream().map(TermReader::name).distinct().toList();
    String key = tables.isEmpty() ? "?" : String.join(", ", tables);
    if (arrow.where() != null) {
      key = "(" + key + " WHERE " + TermReader.source(arrow.where().expr()) + ")";
    } else if (tables.size() > 1) {
      key = "(" + key + ")";
    }
    return new Piece.Arrow(
        direction, tables, terms.condition(arrow.where()), arrow.op.getText() + key);
  }

  @Override
  public Piece visitDestructure(SurrealqlParser.DestructureContext destructure) {
    Map<String, List<Piece>> fields = new TreeMap<>(Ordering::byCodePoint);
    for (SurrealqlParser.PickedContext picked : destructure.picked()) {
      fields.put(TermReader.name(picked.key), pathOf(picked));
    }
    return new Piece.Destructure(fields);
  }

  private List<Piece> pathOf(SurrealqlParser.PickedContext picked) {
    if (picked.arrow() != null) {
      return after(visit(picked.arrow()), all(picked.part()));
    }
    if (picked.first != null) {
      if (Set.of("NONE", "NULL", "TRUE", "FALSE")
          .contains(picked.first.getText().toUpperCase(Locale.ROOT))) {
        throw Position.of(picked.first)
            .syntaxError("an alias takes a path that starts with a field or an arrow");
      }
      return after(new Piece.Field(TermReader.name(picked.first)), all(picked.part()));
    }
    Piece field = new Piece.Field(TermReader.name(picked.key));
    if (picked.destructure() != null) {
      return List.of(field, visit(picked.destructure()));
    }
    return picked.star == null ? List.of(field) : List.of(field, Piece.Sign.ALL);
  }

  @Override
  public Piece visitRecursion(SurrealqlParser.RecursionContext recursion) {
    Depths depths = depths(recursion.bounds());
    List<Piece> step = recursion.part().isEmpty() ? null : all(recursion.part());
    SurrealqlParser.AlgorithmContext given = recursion.algorithm();
    if (given == null) {
      return new Piece.Recursion(depths, Piece.Algorithm.LAST_LEVEL, null, false, step);
    }
    Piece.Algorithm algorithm =
        switch (given.kind.getText().toLowerCase(Locale.ROOT)) {
          case "path" -> Piece.Algorithm.PATH;
          case "collect" -> Piece.Algorithm.COLLECT;
          case "shortest" -> Piece.Algorithm.SHORTEST;
          default -> throw unexpected(given.kind, "path, collect or shortest");
        };
    if ((algorithm == Piece.Algorithm.SHORTEST) == (given.primary() == null)) {
      throw Position.of(given.kind)
          .syntaxError(
              "+shortest takes a target, as in +shortest=t:x, and no other algorithm does");
    }
    if (given.flag != null && !given.flag.getText().equalsIgnoreCase("inclusive")) {
      throw unexpected(given.flag, "inclusive");
    }
    Term target = given.primary() == null ? null : terms.visit(given.primary());
    return new Piece.Recursion(depths, algorithm, target, given.flag != null, step);
  }

  private static QueryException unexpected(Token found, String expected) {
    return Position.of(found)
        .syntaxError("did not expect " + Excerpt.of(found.getText()) + "; expected " + expected);
  }

  private static Depths depths(SurrealqlParser.BoundsContext bounds) {
    Token most = bounds.range == null ? bounds.least : bounds.most;
    int max = most == null ? Depths.LIMIT : bound(most);
    return new Depths(
        bounds.least == null ? 1 : bound(bounds.least), max, most == null, Position.of(bounds));
  }

  private static int bound(Token token) {
    Position at = Position.of(token);
    long bound = Literals.number(token.getText(), at).longValue();
    if (bound < 1 || bound > Depths.LIMIT) {
      throw at.invalid(
          "Found "
              + bound
              + " for bound but expected "
              + (bound < 1 ? "at least 1" : Depths.LIMIT + " at most"));
    }
    return (int) bound;
  }
}
