package io.tendrilgraph.process.language.surrealql.runtime.idiom;

import io.tendrilgraph.process.language.surrealql.value.Data;
import io.tendrilgraph.process.language.surrealql.value.None;
import io.tendrilgraph.process.language.surrealql.value.Records;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.value.ElementRef;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The shared evaluation of parts that read an object or a record, and map over an array. */
abstract class ObjectAccess implements Data.Change {
  final IdiomContext context;
  private final RemainingParts rest;

  ObjectAccess(IdiomContext context, RemainingParts rest) {
    this.context = context;
    this.rest = rest;
  }

  abstract @Nullable Object ofRecord(long cell);

  abstract @Nullable Object ofObject(Map<?, ?> object);

  @Override
  public final @Nullable Object of(@Nullable Object value) {
    if (!(value instanceof ElementRef) && value instanceof List<?> items) {
      boolean all = rest.first() == SymbolPart.ALL;
      return (all ? rest.after() : rest).of(ofEach(items, all));
    }
    Object found = read(value);
    return found == Expr.NOTHING ? rest.skipToNextMethod() : rest.of(found);
  }

  private @Nullable Object read(@Nullable Object value) {
    long cell = context.records.find(value);
    if (cell != Records.MISSING) {
      return ofRecord(cell);
    }
    return value instanceof Map<?, ?> object ? ofObject(object) : Expr.NOTHING;
  }

  private List<?> ofEach(List<?> items, boolean all) {
    return context.map(
        items,
        item -> {
          if (item instanceof List<?> inner) {
            return ofEach(inner, all);
          }
          Object found = read(item);
          if (found == Expr.NOTHING) {
            return None.NONE;
          }
          return all ? SymbolPart.contents(found, context.records) : found;
        });
  }
}
