package io.tendrilgraph.process.language.surrealql.runtime.idiom;

import io.tendrilgraph.process.language.surrealql.value.Data;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.value.ResolvedName;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** {@code .name} */
public record FieldPart(String key) implements Part {
  @Override
  public Data.Change compile(IdiomContext context, RemainingParts rest) {
    ResolvedName name = new ResolvedName(key);
    return new ObjectAccess(context, rest) {
      @Override
      @Nullable Object ofRecord(long cell) {
        return context.records.field(cell, name);
      }

      @Override
      @Nullable Object ofObject(Map<?, ?> object) {
        return Data.field(object, key);
      }
    };
  }

  @Override
  public Set<Trait> traits() {
    return Trait.NONE;
  }

  @Override
  public String toString() {
    return "." + key;
  }
}
