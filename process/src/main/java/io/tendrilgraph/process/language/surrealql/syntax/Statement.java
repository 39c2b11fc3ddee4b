package io.tendrilgraph.process.language.surrealql.syntax;

import io.tendrilgraph.process.language.Position;
import io.tendrilgraph.process.language.surrealql.value.FieldType;
import io.tendrilgraph.process.language.surrealql.value.Interval;
import io.tendrilgraph.process.language.surrealql.value.RecordId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement as it was written. */
public sealed interface Statement {
  /** An expression, with or without RETURN. */
  record Result(Term value) implements Statement {}

  /** LET. */
  record Binding(String name, Term value) implements Statement {}

  /** FOR. */
  record Each(String name, Term items, List<Statement> body, Position at) implements Statement {}

  /** DEFINE FIELD. Its path holds only fields and {@link PathPart.Sign#ALL}. */
  record Define(String table, List<PathPart> path, FieldType type) implements Statement {}

  /** INFO FOR TABLE. */
  record Info(String table) implements Statement {}

  /** SELECT. */
  record Select(
      Shape shape,
      List<List<PathPart>> omitted,
      boolean only,
      List<Term> sources,
      @Nullable Term where,
      List<SortKey> order,
      @Nullable Term start,
      @Nullable Term limit,
      Position at)
      implements Statement {}

  /** CREATE. */
  record Create(List<Target> targets, Writing writing) implements Statement {}

  /** INSERT. */
  record Insert(String table, boolean relation, Term objects, Writing writing)
      implements Statement {}

  /** RELATE. */
  record Relate(Term from, String table, @Nullable RecordId id, Term to, Writing writing)
      implements Statement {}

  /** UPDATE or DELETE. */
  record Alter(boolean deletes, List<Term> targets, @Nullable Term where, Writing writing)
      implements Statement {}

  /**
   * The projection of a row.
   *
   * @param all whether the columns are added to all of the row's own fields
   */
  record Shape(boolean all, List<Column> columns) {
    public static final Shape WHOLE = new Shape(true, List.of());
  }

  /** A value, and the nested keys that it is stored under. With none, it is the row. */
  record Column(List<String> keys, Term value) {}

  /** What rows are sorted by, read from the output row. */
  record SortKey(Term key, boolean descending) {}

  /** A table or an expression, and for a table perhaps a range of keys. */
  record Target(Term term, @Nullable Interval keys) {}

  /** What a write gives for each record. */
  enum Gives {
    NOTHING,
    BEFORE,
    AFTER
  }

  /** The clauses that every writing statement has. */
  record Writing(boolean only, List<Edit> edits, Gives gives, Shape shape, Position at) {}

  /** The ways to change a record. */
  enum Verb {
    SET,
    ADD,
    SUBTRACT,
    UNSET,
    CONTENT,
    MERGE
  }

  /** One change to a record. */
  record Edit(Verb verb, List<PathPart> path, Term value, Position at) {}
}
