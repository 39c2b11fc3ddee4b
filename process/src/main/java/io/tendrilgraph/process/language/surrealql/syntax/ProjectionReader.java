package io.tendrilgraph.process.language.surrealql.syntax;

import io.tendrilgraph.process.language.Position;
import io.tendrilgraph.process.language.surrealql.grammar.SurrealqlParser;
import io.tendrilgraph.process.value.Excerpt;
import java.util.ArrayList;
import java.util.List;

/** Reads what a statement selects, and the sort keys, which may name only that. */
final class ProjectionReader {
  private final TermReader terms;
  private final List<Statement.Column> columns = new ArrayList<>();

  /** The tokens of each column's expression. */
  private final List<String> texts = new ArrayList<>();

  private final boolean isValue;
  private boolean all;

  ProjectionReader(TermReader terms, SurrealqlParser.ProjectionContext projection) {
    this.terms = terms;
    isValue = projection.expr() != null;
    if (isValue) {
      columns.add(new Statement.Column(List.of(), terms.visit(projection.expr())));
      texts.add(projection.expr().getText());
    }
    projection.column().forEach(this::add);
  }

  Statement.Shape shape() {
    return new Statement.Shape(all, List.copyOf(columns));
  }

  private void add(SurrealqlParser.ColumnContext column) {
    if (column.expr() == null) {
      all = true;
      return;
    }
    Term value = terms.visit(column.expr());
    List<String> keys =
        column.AS() == null
            ? keysOf(value, TermReader.source(column.expr()))
            : column.word().stream().map(TermReader::name).toList();
    columns.add(new Statement.Column(keys, value));
    texts.add(column.expr().getText());
  }

  private static List<String> keysOf(Term value, String text) {
    if (value instanceof Term.Invocation call) {
      return List.of(call.name());
    }
    if (value instanceof Term.Param parameter) {
      return List.of(parameter.name());
    }
    if (!(value instanceof Term.Path path
        && (path.start() instanceof Term.Here
            || path.start() instanceof Term.Param
            || path.start() instanceof Term.Invocation))) {
      return List.of(text);
    }
    List<String> keys =
        new ArrayList<>(path.start() instanceof Term.Here ? List.of() : keysOf(path.start(), text));
    for (PathPart piece : path.pieces()) {
      if (piece instanceof PathPart.Field field) {
        keys.add(field.name());
      } else if (piece instanceof PathPart.Arrow arrow) {
        keys.add(arrow.key());
      }
    }
    return keys;
  }

  Statement.SortKey sortKey(SurrealqlParser.SortKeyContext given) {
    return new Statement.SortKey(
        inOutput(terms.visit(given.expr()), given.expr()), given.DESC() != null);
  }

  private Term inOutput(Term key, SurrealqlParser.ExprContext written) {
    if (key instanceof Term.Invocation call && call.name().equals("rand")) {
      return key;
    }
    if (!(key instanceof Term.Path path && path.start() == Term.Here.ROW)) {
      throw Position.of(written)
          .syntaxError("ORDER BY takes paths that start with a field, or rand()");
    }
    List<String> keys = keysOf(key, "");
    int same = texts.indexOf(written.getText());
    boolean isAlias =
        columns.stream().anyMatch(column -> column.keys().equals(keys))
            && path.pieces().size() == keys.size()
            && path.pieces().stream().allMatch(PathPart.Field.class::isInstance);
    if (same >= 0 && !isAlias) {
      return new Term.Path(
          Term.Here.ROW,
          columns.get(same).keys().stream().<PathPart>map(PathPart.Field::new).toList());
    }
    if (all || columns.stream().anyMatch(column -> mayHold(column, keys))) {
      return key;
    }
    throw Position.of(written)
        .invalid(
            "Missing order idiom `"
                + Excerpt.shorten(TermReader.source(written))
                + "` in the selection: ORDER BY sees only what is selected");
  }

  private boolean mayHold(Statement.Column column, List<String> keys) {
    if (isValue) {
      return column.value() instanceof Term.ObjectOf object
          ? object.keys().contains(keys.get(0))
          : column.value() instanceof Term.Path path
              && path.pieces().get(path.pieces().size() - 1) instanceof PathPart.Destructure picked
              && picked.fields().containsKey(keys.get(0));
    }
    int shared = Math.min(keys.size(), column.keys().size());
    return keys.subList(0, shared).equals(column.keys().subList(0, shared));
  }
}
