package io.tendrilgraph.process.language.surrealql.translate;

import io.tendrilgraph.process.language.Position;
import io.tendrilgraph.process.language.surrealql.runtime.Formula;
import io.tendrilgraph.process.language.surrealql.runtime.write.EditAtPath;
import io.tendrilgraph.process.language.surrealql.runtime.write.NewRecord;
import io.tendrilgraph.process.language.surrealql.runtime.write.WriteRecord;
import io.tendrilgraph.process.language.surrealql.syntax.Statement;
import io.tendrilgraph.process.language.surrealql.value.Data;
import io.tendrilgraph.process.language.surrealql.value.Interval;
import io.tendrilgraph.process.language.surrealql.value.None;
import io.tendrilgraph.process.language.surrealql.value.RecordId;
import io.tendrilgraph.process.language.surrealql.value.Records;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.expr.Constant;
import io.tendrilgraph.process.plan.expr.Current;
import io.tendrilgraph.process.plan.stage.Drop;
import io.tendrilgraph.process.plan.stage.Materialize;
import io.tendrilgraph.process.plan.stage.Project;
import io.tendrilgraph.process.plan.stage.Unnest;
import io.tendrilgraph.process.value.ElementRef;
import io.tendrilgraph.store.read.ElementKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Translates one statement that writes records. */
record WriteTranslator(Translator translator, NameScope scope) {
  Expr of(Statement statement) {
    if (statement instanceof Statement.Create create) {
      Position at = create.writing().at();
      return write(
          SelectTranslator.union(
              create.targets(), target -> List.of(new Unnest(target(target, at)))),
          create.writing(),
          false);
    }
    if (statement instanceof Statement.Insert insert) {
      return write(List.of(new Unnest(objects(insert))), insert.writing(), false);
    }
    if (statement instanceof Statement.Relate relate) {
      return write(List.of(new Unnest(pairs(relate))), relate.writing(), false);
    }
    Statement.Alter alter = (Statement.Alter) statement;
    Position at = alter.writing().at();
    List<Stage> stages =
        SelectTranslator.union(
            alter.targets(),
            target ->
                translator.selects.source(
                    target, scope, ids -> List.of(new Unnest(existing(ids, at)))));
    int writes = translator.writes();
    List<Stage> filter = translator.selects.filter(alter.where(), scope);
    if (translator.writes() > writes) {
      stages.add(Materialize.INSTANCE);
    }
    stages.addAll(filter);
    if (alter.deletes() && alter.writing().gives() == Statement.Gives.NOTHING) {
      stages.add(Drop.INSTANCE);
      return SelectTranslator.results(stages, alter.writing().only(), at);
    }
    stages.add(Materialize.INSTANCE);
    return write(stages, alter.writing(), alter.deletes());
  }

  private Expr write(List<Stage> targets, Statement.Writing writing, boolean deletes) {
    NameScope onRow = scope.onRow();
    List<Expr> edits = new ArrayList<>();
    for (Statement.Edit edit : writing.edits()) {
      edits.add(
          new EditAtPath(
              Current.INSTANCE,
              translator.selects.turns(edit.path(), onRow),
              edit.verb(),
              translator.terms.of(edit.value(), onRow),
              edit.at()));
    }
    List<Stage> stages = new ArrayList<>(targets);
    stages.add(
        new Project(
            translator.lasting(
                new WriteRecord(
                    deletes ? null : edits,
                    translator.definitions(),
                    writing.gives(),
                    writing.at()))));
    if (!writing.shape().equals(Statement.Shape.WHOLE)) {
      stages.add(new Project(translator.selects.shape(writing.shape(), onRow)));
    }
    return SelectTranslator.results(stages, writing.only(), writing.at());
  }

  private Expr target(Statement.Target target, Position at) {
    String table = target.term().bareName();
    Interval keys = target.keys();
    if (table != null) {
      return keys == null
          ? new Constant(List.of(NewRecord.vertex(table, null)))
          : new Formula(
              "new[" + table + ":" + keys + "]",
              (records, values) -> keys.map(key -> NewRecord.vertex(table, key), at));
    }
    return new Formula(
        "new",
        (records, values) ->
            Data.map(
                ids(values[0], records, at),
                each -> {
                  RecordId id = Objects.requireNonNull(records.name(each));
                  return NewRecord.vertex(id.table(), id.key());
                }),
        translator.terms.of(target.term(), scope));
  }

  private Expr objects(Statement.Insert insert) {
    ElementKind kind = insert.relation() ? ElementKind.EDGE : ElementKind.VERTEX;
    String table = insert.table();
    Position at = insert.writing().at();
    return new Formula(
        "new[" + table + "]",
        (records, values) ->
            Data.map(
                Data.items(values[0]),
                each -> {
                  if (!(each instanceof Map<?, ?> fields)) {
                    throw at.invalid(
                        "INSERT takes an object or an array of them, not " + records.show(each));
                  }
                  return new NewRecord(kind, table, null, fields);
                }),
        translator.terms.of(insert.objects(), scope));
  }

  private Expr pairs(Statement.Relate relate) {
    String table = relate.table();
    Object key = relate.id() == null ? null : relate.id().key();
    Position at = relate.writing().at();
    return new Formula(
        "pairs[" + table + "]",
        (records, values) -> {
          List<?> from = ids(values[0], records, at);
          List<?> to = ids(values[1], records, at);
          return new Interval(0L, (long) from.size() * to.size(), false)
              .map(
                  pair ->
                      new NewRecord(
                          ElementKind.EDGE,
                          table,
                          key,
                          Map.of(
                              "in",
                              from.get((int) (pair / to.size())),
                              "out",
                              to.get((int) (pair % to.size())))),
                  at);
        },
        translator.terms.of(relate.from(), scope),
        translator.terms.of(relate.to(), scope));
  }

  private static Expr existing(Expr targets, Position at) {
    return new Formula(
        "existing",
        (records, values) -> {
          List<?> found =
              Data.map(
                  values[0] == None.NONE ? List.of() : ids(values[0], records, at),
                  records::located);
          found.removeIf(id -> !(id instanceof ElementRef));
          return found;
        },
        targets);
  }

  /** The record ids of a value or of its items: each is one, or an object that has one. */
  private static List<?> ids(@Nullable Object value, Records records, Position at) {
    return Data.map(
        Data.items(value),
        each -> {
          Object id = Data.recordOf(each);
          if (id == None.NONE) {
            throw at.invalid("Expected a record id, but found " + records.show(each));
          }
          return id;
        });
  }
}
