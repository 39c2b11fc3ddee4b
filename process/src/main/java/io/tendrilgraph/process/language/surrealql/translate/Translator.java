package io.tendrilgraph.process.language.surrealql.translate;

import io.tendrilgraph.process.language.Position;
import io.tendrilgraph.process.language.Translation;
import io.tendrilgraph.process.language.surrealql.runtime.Block;
import io.tendrilgraph.process.language.surrealql.runtime.Formula;
import io.tendrilgraph.process.language.surrealql.runtime.write.DefineField;
import io.tendrilgraph.process.language.surrealql.runtime.write.FieldDefinitions;
import io.tendrilgraph.process.language.surrealql.syntax.Script;
import io.tendrilgraph.process.language.surrealql.syntax.Statement;
import io.tendrilgraph.process.language.surrealql.value.Interval;
import io.tendrilgraph.process.language.surrealql.value.None;
import io.tendrilgraph.process.language.surrealql.value.RecordFunction;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Slot;
import io.tendrilgraph.process.plan.expr.Constant;
import io.tendrilgraph.process.plan.expr.Current;
import io.tendrilgraph.process.plan.expr.HasResult;
import io.tendrilgraph.process.plan.stage.Assign;
import io.tendrilgraph.process.plan.stage.Filter;
import io.tendrilgraph.process.plan.stage.Project;
import io.tendrilgraph.process.plan.stage.Subqueries;
import io.tendrilgraph.process.plan.stage.Unnest;
import java.util.ArrayList;
import java.util.List;

/** Translates a request's statements. */
public final class Translator {
  final Translation translation;
  final TermTranslator terms = new TermTranslator(this);
  final PathTranslator paths = new PathTranslator(this);
  final SelectTranslator selects = new SelectTranslator(this);
  private final boolean deletes;
  private int writes;

  private Translator(Translation translation, boolean deletes) {
    this.translation = translation;
    this.deletes = deletes;
  }

  public static Plan translate(Script script, Translation translation) {
    Expr result =
        new Translator(translation, script.deletes()).block(script.statements(), NameScope.TOP);
    return Plan.of(
        new Project(new Formula("result", (records, values) -> records.plain(values[0]), result)));
  }

  private Expr block(List<Statement> statements, NameScope outer) {
    List<Block.Line> lines = new ArrayList<>(statements.size());
    NameScope scope = outer;
    for (Statement statement : statements) {
      if (statement instanceof Statement.Binding let) {
        Expr value = terms.of(let.value(), scope);
        Slot slot = translation.slot(let.name());
        lines.add(new Block.Line(slot, value));
        scope =
            value instanceof Constant
                ? scope.with(let.name(), () -> value)
                : scope.with(let.name(), slot);
      } else {
        lines.add(new Block.Line(null, of(statement, scope)));
      }
    }
    return lines.size() == 1 && lines.get(0).slot() == null
        ? lines.get(0).expr()
        : new Block(lines);
  }

  Expr of(Statement statement, NameScope scope) {
    if (statement instanceof Statement.Result result) {
      return terms.of(result.value(), scope);
    }
    if (statement instanceof Statement.Select select) {
      return selects.of(select, scope);
    }
    if (statement instanceof Statement.Each each) {
      return loop(each, scope);
    }
    if (statement instanceof Statement.Info info) {
      FieldDefinitions definitions = definitions();
      String table = info.table();
      return new Formula("info[" + table + "]", (records, values) -> definitions.info(table));
    }
    translation.noteWrite();
    writes++;
    return statement instanceof Statement.Define define
        ? define(define)
        : new WriteTranslator(this, scope).of(statement);
  }

  private Expr define(Statement.Define define) {
    return new DefineField(
        definitions(), define.table(), FieldDefinitions.pathOf(define.path()), define.type());
  }

  private Expr loop(Statement.Each each, NameScope scope) {
    Position at = each.at();
    Expr items =
        new Formula(
            "items",
            (records, values) -> {
              if (values[0] instanceof Interval range) {
                return range.map(number -> number, at);
              }
              if (values[0] instanceof List<?> list) {
                return list;
              }
              throw at.invalid("FOR takes an array or a range, not " + records.show(values[0]));
            },
            terms.of(each.items(), scope));
    Slot item = translation.slot(each.name());
    Expr body = block(each.body(), scope.with(each.name(), item));
    Expr passes =
        Subqueries.count(
            Plan.of(
                new Unnest(items),
                new Assign(item, Current.INSTANCE),
                new Filter(new HasResult(body))));
    return new Formula("for", (records, values) -> None.NONE, passes);
  }

  FieldDefinitions definitions() {
    return new FieldDefinitions(translation.metadata(FieldDefinitions.NAMESPACE));
  }

  /** How many statements that write have been translated so far. */
  int writes() {
    return writes;
  }

  /**
   * If the script deletes, replaces refs by record ids, since a deleted record's id can no longer
   * be read.
   */
  Expr lasting(Expr expr) {
    return deletes ? RecordFunction.NAMED.of(expr) : expr;
  }
}
