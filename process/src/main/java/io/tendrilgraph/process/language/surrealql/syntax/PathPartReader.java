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
final class PathPartReader extends SurrealqlBaseVisitor<PathPart> {
  private final TermReader terms;

  PathPartReader(TermReader terms) {
    this.terms = terms;
  }

  List<PathPart> all(List<SurrealqlParser.PartContext> parts) {
    return parts.stream().map(this::visit).toList();
  }

  List<PathPart> path(SurrealqlParser.FieldPathContext path) {
    return after(new PathPart.Field(TermReader.name(path.word())), all(path.part()));
  }

  private static List<PathPart> after(PathPart first, List<PathPart> rest) {
    return Stream.concat(Stream.of(first), rest.stream()).toList();
  }

  @Override
  public PathPart visitMember(SurrealqlParser.MemberContext member) {
    String name = TermReader.name(member.word());
    return member.arguments() == null
        ? new PathPart.Field(name)
        : new PathPart.Method(
            name, terms.arguments(member.arguments()), Position.of(member.word()));
  }

  @Override
  public PathPart visitAll(SurrealqlParser.AllContext all) {
    return PathPart.Sign.ALL;
  }

  @Override
  public PathPart visitLast(SurrealqlParser.LastContext last) {
    return PathPart.Sign.LAST;
  }

  @Override
  public PathPart visitOptional(SurrealqlParser.OptionalContext optional) {
    return PathPart.Sign.OPTIONAL;
  }

  @Override
  public PathPart visitRepeat(SurrealqlParser.RepeatContext repeat) {
    return new PathPart.Repeat(Position.of(repeat));
  }

  @Override
  public PathPart visitFilter(SurrealqlParser.FilterContext filter) {
    return new PathPart.Where(terms.visit(filter.expr()));
  }

  @Override
  public PathPart visitHead(SurrealqlParser.HeadContext head) {
    Term to = head.expr() == null ? null : terms.visit(head.expr());
    return new PathPart.Index(
        new Term.Bounds(null, to, head.op.getText().endsWith("="), Position.of(head.op)));
  }

  @Override
  public PathPart visitIndex(SurrealqlParser.IndexContext index) {
    Term term = terms.visit(index.expr());
    return new PathPart.Index(
        index.open == null ? term : new Term.Bounds(term, null, false, Position.of(index.open)));
  }

  @Override
  public PathPart visitArrow(SurrealqlParser.ArrowContext arrow) {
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
    return new PathPart.Arrow(
        direction, tables, terms.condition(arrow.where()), arrow.op.getText() + key);
  }

  @Override
  public PathPart visitDestructure(SurrealqlParser.DestructureContext destructure) {
    Map<String, List<PathPart>> fields = new TreeMap<>(Ordering::byCodePoint);
    for (SurrealqlParser.PickedContext picked : destructure.picked()) {
      fields.put(TermReader.name(picked.key), pathOf(picked));
    }
    return new PathPart.Destructure(fields);
  }

  private List<PathPart> pathOf(SurrealqlParser.PickedContext picked) {
    if (picked.arrow() != null) {
      return after(visit(picked.arrow()), all(picked.part()));
    }
    if (picked.first != null) {
      if (Set.of("NONE", "NULL", "TRUE", "FALSE")
          .contains(picked.first.getText().toUpperCase(Locale.ROOT))) {
        throw Position.of(picked.first)
            .syntaxError("an alias takes a path that starts with a field or an arrow");
      }
      return after(new PathPart.Field(TermReader.name(picked.first)), all(picked.part()));
    }
    PathPart field = new PathPart.Field(TermReader.name(picked.key));
    if (picked.destructure() != null) {
      return List.of(field, visit(picked.destructure()));
    }
    return picked.star == null ? List.of(field) : List.of(field, PathPart.Sign.ALL);
  }

  @Override
  public PathPart visitRecursion(SurrealqlParser.RecursionContext recursion) {
    DepthRange depths = depths(recursion.bounds());
    List<PathPart> step = recursion.part().isEmpty() ? null : all(recursion.part());
    SurrealqlParser.AlgorithmContext given = recursion.algorithm();
    if (given == null) {
      return new PathPart.Recursion(depths, PathPart.Algorithm.LAST_LEVEL, null, false, step);
    }
    PathPart.Algorithm algorithm =
        switch (given.kind.getText().toLowerCase(Locale.ROOT)) {
          case "path" -> PathPart.Algorithm.PATH;
          case "collect" -> PathPart.Algorithm.COLLECT;
          case "shortest" -> PathPart.Algorithm.SHORTEST;
          default -> throw unexpected(given.kind, "path, collect or shortest");
        };
    if ((algorithm == PathPart.Algorithm.SHORTEST) == (given.primary() == null)) {
      throw Position.of(given.kind)
          .syntaxError(
              "+shortest takes a target, as in +shortest=t:x, and no other algorithm does");
    }
    if (given.flag != null && !given.flag.getText().equalsIgnoreCase("inclusive")) {
      throw unexpected(given.flag, "inclusive");
    }
    Term target = given.primary() == null ? null : terms.visit(given.primary());
    return new PathPart.Recursion(depths, algorithm, target, given.flag != null, step);
  }

  private static QueryException unexpected(Token found, String expected) {
    return Position.of(found)
        .syntaxError("did not expect " + Excerpt.of(found.getText()) + "; expected " + expected);
  }

  private static DepthRange depths(SurrealqlParser.BoundsContext bounds) {
    Token most = bounds.range == null ? bounds.least : bounds.most;
    int max = most == null ? DepthRange.LIMIT : bound(most);
    return new DepthRange(
        bounds.least == null ? 1 : bound(bounds.least), max, most == null, Position.of(bounds));
  }

  private static int bound(Token token) {
    Position at = Position.of(token);
    long bound = Literals.number(token.getText(), at).longValue();
    if (bound < 1 || bound > DepthRange.LIMIT) {
      throw at.invalid(
          "Found "
              + bound
              + " for bound but expected "
              + (bound < 1 ? "at least 1" : DepthRange.LIMIT + " at most"));
    }
    return (int) bound;
  }
}
