package io.tendrilgraph.process.language.c8ql.syntax;

import io.tendrilgraph.process.language.Parsing;
import io.tendrilgraph.process.language.Position;
import io.tendrilgraph.process.language.c8ql.grammar.C8qlLexer;
import io.tendrilgraph.process.language.c8ql.grammar.C8qlParser;
import io.tendrilgraph.process.language.c8ql.grammar.C8qlParser.CollectStatementContext;
import io.tendrilgraph.process.language.c8ql.grammar.C8qlParser.DirectionContext;
import io.tendrilgraph.process.language.c8ql.grammar.C8qlParser.EdgesContext;
import io.tendrilgraph.process.language.c8ql.grammar.C8qlParser.FilterStatementContext;
import io.tendrilgraph.process.language.c8ql.grammar.C8qlParser.ForStatementContext;
import io.tendrilgraph.process.language.c8ql.grammar.C8qlParser.LetStatementContext;
import io.tendrilgraph.process.language.c8ql.grammar.C8qlParser.LimitStatementContext;
import io.tendrilgraph.process.language.c8ql.grammar.C8qlParser.ObjectContext;
import io.tendrilgraph.process.language.c8ql.grammar.C8qlParser.QueryContext;
import io.tendrilgraph.process.language.c8ql.grammar.C8qlParser.RequestContext;
import io.tendrilgraph.process.language.c8ql.grammar.C8qlParser.SortStatementContext;
import io.tendrilgraph.process.language.c8ql.grammar.C8qlParser.StatementContext;
import io.tendrilgraph.process.language.c8ql.grammar.C8qlParser.TraversalContext;
import io.tendrilgraph.process.language.c8ql.value.C8qlFunctions;
import io.tendrilgraph.process.value.Nesting;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.tinkerpop.gremlin.structure.Direction;

/** Reads the text of a query. */
public final class QueryReader {
  private static final Parsing<C8qlParser, RequestContext> PARSING =
      new Parsing<>(C8qlLexer::new, C8qlParser::new, C8qlParser::request).ignoringCase();

  private static final Term ZERO = new Term.Literal(0L);
  private static final Term ONE = new Term.Literal(1L);

  private QueryReader() {}

  public static Query read(String text, Nesting nesting) {
    RequestContext request = PARSING.parse(text, nesting);
    try {
      return query(request.query());
    } catch (StackOverflowError overflow) {
      throw nesting.exceededBy("The query");
    }
  }

  static Query query(QueryContext query) {
    return new Query(
        query.statement().stream().map(QueryReader::statement).toList(),
        query.DISTINCT() != null,
        TermReader.read(query.expr()));
  }

  private static Statement statement(StatementContext statement) {
    if (statement instanceof ForStatementContext each) {
      return each.traversal() == null ? forEach(each) : traversal(each);
    }
    if (statement instanceof FilterStatementContext filter) {
      return new Statement.Filter(TermReader.read(filter.expr()));
    }
    if (statement instanceof LetStatementContext let) {
      return new Statement.Let(TermReader.name(let.name()), TermReader.read(let.expr()));
    }
    if (statement instanceof SortStatementContext sort) {
      return new Statement.Sort(
          sort.sortKey().stream()
              .map(key -> new Statement.SortKey(TermReader.read(key.expr()), key.DESC() != null))
              .toList());
    }
    if (statement instanceof LimitStatementContext limit) {
      List<Term> numbers = TermReader.readAll(limit.expr());
      return new Statement.Limit(
          numbers.size() == 1 ? ZERO : numbers.get(0),
          numbers.get(numbers.size() - 1),
          Position.of(limit));
    }
    CollectStatementContext collect = (CollectStatementContext) statement;
    return new Statement.Collect(
        collect.groupKey().stream()
            .map(key -> new Statement.Let(TermReader.name(key.name()), TermReader.read(key.expr())))
            .toList(),
        collect.counter() == null ? null : TermReader.name(collect.counter().name()));
  }

  private static Statement forEach(ForStatementContext each) {
    if (each.name().size() > 1) {
      throw Position.of(each.name(1)).syntaxError("only a traversal has a second variable");
    }
    return new Statement.For(
        TermReader.name(each.name(0)), TermReader.read(each.expr()), Position.of(each.expr()));
  }

  private static Statement traversal(ForStatementContext each) {
    TraversalContext traversal = each.traversal();
    if (traversal.target != null && each.name().size() > 2) {
      throw Position.of(each.name(2)).syntaxError("SHORTEST_PATH has no third variable");
    }
    if (traversal.target != null && each.expr() != null) {
      throw Position.of(each.expr()).syntaxError("SHORTEST_PATH takes no depth");
    }
    Term min = each.expr() == null ? ONE : TermReader.read(each.expr());
    Term max = min;
    if (min instanceof Term.Operator range && range.operator().equals(C8qlFunctions.RANGE)) {
      min = range.left();
      max = range.right();
    }
    Direction usual = direction(traversal.direction());
    EdgesContext edges = traversal.edges();
    return new Statement.Traversal(
        each.name().stream().map(TermReader::name).toList(),
        min,
        max,
        usual,
        TermReader.read(traversal.origin),
        traversal.target == null ? null : TermReader.read(traversal.target),
        edges.GRAPH() == null ? null : TermReader.literal(edges.getStop()),
        edges.edgeCollection().stream()
            .map(
                listed ->
                    new Statement.EdgeCollection(
                        listed.direction() == null ? usual : direction(listed.direction()),
                        TermReader.reference(listed.collection())))
            .toList(),
        traversal.prune == null ? null : TermReader.read(traversal.prune),
        traversal.object() == null ? Map.of() : options(traversal.object()),
        Position.of(each));
  }

  private static Direction direction(DirectionContext direction) {
    return switch (direction.getStart().getType()) {
      case C8qlParser.OUTBOUND -> Direction.OUT;
      case C8qlParser.INBOUND -> Direction.IN;
      default -> Direction.BOTH;
    };
  }

  private static Map<String, Term> options(ObjectContext written) {
    Term.ObjectOf object = TermReader.object(written);
    Map<String, Term> options = new LinkedHashMap<>();
    for (int i = 0; i < object.keys().size(); i++) {
      if (!(object.keys().get(i) instanceof Term.Literal key)) {
        throw Position.of(written.field(i)).unsupported("A computed name of an option");
      }
      options.put(String.valueOf(key.value()), object.values().get(i));
    }
    return options;
  }
}
