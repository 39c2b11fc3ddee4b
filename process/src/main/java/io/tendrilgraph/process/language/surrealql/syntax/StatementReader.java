package io.tendrilgraph.process.language.surrealql.syntax;

import io.tendrilgraph.process.language.Literals;
import io.tendrilgraph.process.language.Position;
import io.tendrilgraph.process.language.surrealql.grammar.SurrealqlBaseVisitor;
import io.tendrilgraph.process.language.surrealql.grammar.SurrealqlParser;
import io.tendrilgraph.process.language.surrealql.value.FieldType;
import io.tendrilgraph.process.language.surrealql.value.Interval;
import io.tendrilgraph.process.language.surrealql.value.None;
import io.tendrilgraph.process.language.surrealql.value.RecordId;
import io.tendrilgraph.process.value.Excerpt;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;

/** Reads statements from the parse tree. */
final class StatementReader extends SurrealqlBaseVisitor<Statement> {
  private static final Term NONE = new Term.Literal(None.NONE);
  private static final Set<String> PLAIN_TYPES =
      Set.of("any", "bool", "int", "float", "number", "string", "object");

  private final TermReader terms = new TermReader(this);
  private boolean sawDelete;

  boolean sawDelete() {
    return sawDelete;
  }

  List<Statement> all(SurrealqlParser.StatementsContext statements) {
    return statements.statement().stream().map(this::visit).toList();
  }

  @Override
  public Statement visitLet(SurrealqlParser.LetContext let) {
    return new Statement.Binding(newVariable(let.PARAMETER()), terms.visit(let.value()));
  }

  private static String newVariable(TerminalNode parameter) {
    String name = TermReader.variable(parameter);
    if (name.equals("this") || name.equals("parent")) {
      throw Position.of(parameter.getSymbol())
          .invalid("$" + name + " stands for a row, and cannot be set");
    }
    return name;
  }

  @Override
  public Statement visitReturn(SurrealqlParser.ReturnContext result) {
    return new Statement.Result(terms.visit(result.value()));
  }

  @Override
  public Statement visitBare(SurrealqlParser.BareContext bare) {
    UnsupportedSyntax.checkStart(bare);
    return new Statement.Result(terms.visit(bare.value()));
  }

  @Override
  public Statement visitFor(SurrealqlParser.ForContext loop) {
    for (SurrealqlParser.StatementContext inner : loop.statements().statement()) {
      if (inner instanceof SurrealqlParser.ReturnContext) {
        throw Position.of(inner).unsupported("RETURN inside FOR");
      }
    }
    return new Statement.Each(
        newVariable(loop.PARAMETER()),
        terms.visit(loop.value()),
        all(loop.statements()),
        Position.of(loop));
  }

  @Override
  public Statement visitDefine(SurrealqlParser.DefineContext define) {
    List<PathPart> path = terms.pieces().path(define.fieldPath());
    if (!path.stream()
        .allMatch(piece -> piece instanceof PathPart.Field || piece == PathPart.Sign.ALL)) {
      throw Position.of(define.fieldPath())
          .unsupported("A defined field's path with more than names and .*");
    }
    return new Statement.Define(
        TermReader.name(define.word()), path, new FieldType(typeWords(define.type())));
  }

  private static List<String> typeWords(SurrealqlParser.TypeContext type) {
    String name = TermReader.name(type.word()).toLowerCase(Locale.ROOT);
    SurrealqlParser.TypeContext inner = type.type();
    if (inner == null
        && (PLAIN_TYPES.contains(name) || name.equals("array") || name.equals("record"))) {
      return List.of(name);
    }
    if (inner != null && name.equals("record") && inner.type() == null) {
      return List.of(name, TermReader.name(inner.word()));
    }
    if (inner != null && (name.equals("array") || name.equals("option"))) {
      return Stream.concat(Stream.of(name), typeWords(inner).stream()).toList();
    }
    throw Position.of(type).unsupported("The type " + Excerpt.shorten(type.getText()));
  }

  @Override
  public Statement visitInfo(SurrealqlParser.InfoContext info) {
    return new Statement.Info(TermReader.name(info.word()));
  }

  @Override
  public Statement visitSelect(SurrealqlParser.SelectContext select) {
    ProjectionReader shape = new ProjectionReader(terms, select.projection());
    return new Statement.Select(
        shape.shape(),
        select.fieldPath().stream().flatMap(this::removed).toList(),
        select.ONLY() != null,
        terms.all(select.expr()),
        terms.condition(select.where()),
        select.sortKey().stream().map(shape::sortKey).toList(),
        select.offset() == null ? null : terms.visit(select.offset().expr()),
        select.limit() == null ? null : terms.visit(select.limit().expr()),
        Position.of(select));
  }

  @Override
  public Statement visitCreate(SurrealqlParser.CreateContext create) {
    return new Statement.Create(
        create.target().stream().map(this::target).toList(),
        writing(create, create.ONLY(), create.data(), create.output()));
  }

  private Statement.Target target(SurrealqlParser.TargetContext target) {
    if (target.expr() != null) {
      return new Statement.Target(terms.visit(target.expr()), null);
    }
    if (target.integer().size() == 1) {
      throw Position.of(target).unsupported("A count of records in place of a range of keys");
    }
    List<Long> ends =
        target.integer().stream()
            .map(end -> Literals.number(end.getText(), Position.of(end)).longValue())
            .toList();
    Term table =
        new Term.Path(Term.Here.ROW, List.of(new PathPart.Field(TermReader.name(target.word()))));
    return new Statement.Target(table, new Interval(ends.get(0), ends.get(1), true));
  }

  @Override
  public Statement visitInsert(SurrealqlParser.InsertContext insert) {
    return new Statement.Insert(
        TermReader.name(insert.word()),
        insert.RELATION() != null,
        terms.visit(insert.expr()),
        writing(insert, null, null, insert.output()));
  }

  @Override
  public Statement visitRelate(SurrealqlParser.RelateContext relate) {
    int from = relate.OUT().isEmpty() ? 1 : 0;
    RecordId id =
        relate.edge().recordId() == null ? null : TermReader.recordId(relate.edge().recordId());
    return new Statement.Relate(
        terms.visit(relate.primary(from)),
        TermReader.name(relate.edge()),
        id,
        terms.visit(relate.primary(1 - from)),
        writing(relate, relate.ONLY(), relate.data(), relate.output()));
  }

  @Override
  public Statement visitUpdate(SurrealqlParser.UpdateContext update) {
    return new Statement.Alter(
        false,
        terms.all(update.expr()),
        terms.condition(update.where()),
        writing(update, update.ONLY(), update.data(), update.output()));
  }

  @Override
  public Statement visitDelete(SurrealqlParser.DeleteContext delete) {
    sawDelete = true;
    return new Statement.Alter(
        true,
        terms.all(delete.expr()),
        terms.condition(delete.where()),
        writing(delete, delete.ONLY(), null, delete.output()));
  }

  private Statement.Writing writing(
      ParserRuleContext statement,
      @Nullable TerminalNode only,
      SurrealqlParser.@Nullable DataContext data,
      SurrealqlParser.@Nullable OutputContext output) {
    boolean deletes = statement instanceof SurrealqlParser.DeleteContext;
    Statement.Gives gives = deletes ? Statement.Gives.NOTHING : Statement.Gives.AFTER;
    Statement.Shape shape = Statement.Shape.WHOLE;
    if (output != null) {
      boolean oneWord = output.projection().getStart() == output.projection().getStop();
      switch (oneWord ? output.projection().getText().toUpperCase(Locale.ROOT) : "") {
        case "NONE" -> gives = Statement.Gives.NOTHING;
        case "BEFORE" -> gives = Statement.Gives.BEFORE;
        case "AFTER" -> gives = Statement.Gives.AFTER;
        case "DIFF" -> throw Position.of(output).unsupported("RETURN DIFF");
        default -> {
          gives = deletes ? Statement.Gives.BEFORE : Statement.Gives.AFTER;
          shape = new ProjectionReader(terms, output.projection()).shape();
        }
      }
    }
    return new Statement.Writing(
        only != null, data == null ? List.of() : edits(data), gives, shape, Position.of(statement));
  }

  private List<Statement.Edit> edits(SurrealqlParser.DataContext data) {
    Position at = Position.of(data);
    if (data.expr() != null) {
      Statement.Verb verb = data.MERGE() == null ? Statement.Verb.CONTENT : Statement.Verb.MERGE;
      return List.of(new Statement.Edit(verb, List.of(), terms.visit(data.expr()), at));
    }
    if (data.UNSET() != null) {
      return data.fieldPath().stream()
          .flatMap(this::removed)
          .map(path -> new Statement.Edit(Statement.Verb.UNSET, path, NONE, at))
          .toList();
    }
    return data.assignment().stream().map(this::assignment).toList();
  }

  private Statement.Edit assignment(SurrealqlParser.AssignmentContext assignment) {
    Statement.Verb verb =
        switch (assignment.op.getText()) {
          case "+=" -> Statement.Verb.ADD;
          case "-=" -> Statement.Verb.SUBTRACT;
          default -> Statement.Verb.SET;
        };
    Position at = Position.of(assignment);
    return new Statement.Edit(
        verb,
        writable(terms.pieces().path(assignment.fieldPath()), at),
        terms.visit(assignment.expr()),
        at);
  }

  private Stream<List<PathPart>> removed(SurrealqlParser.FieldPathContext path) {
    return branches(terms.pieces().path(path)).map(branch -> writable(branch, Position.of(path)));
  }

  /** A path that ends in a destructure stands for one path to each of its fields. */
  private static Stream<List<PathPart>> branches(List<PathPart> path) {
    int last = path.size() - 1;
    if (!(path.get(last) instanceof PathPart.Destructure destructure)) {
      return Stream.of(path);
    }
    return destructure.fields().values().stream()
        .flatMap(StatementReader::branches)
        .map(end -> Stream.concat(path.subList(0, last).stream(), end.stream()).toList());
  }

  private static List<PathPart> writable(List<PathPart> path, Position at) {
    for (PathPart piece : path) {
      if (!(piece instanceof PathPart.Field
          || piece instanceof PathPart.Index
          || piece instanceof PathPart.Where
          || piece == PathPart.Sign.ALL
          || piece == PathPart.Sign.LAST)) {
        throw at.syntaxError("this path may hold only fields, [n], [$], [*] and [WHERE]");
      }
    }
    return path;
  }
}
