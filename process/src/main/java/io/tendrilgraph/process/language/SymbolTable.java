package io.tendrilgraph.process.language;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** What the names of one scope stand for, inside any outer scopes. */
public final class SymbolTable<M> {
  private final @Nullable SymbolTable<M> outer;
  private final Map<String, M> own = new HashMap<>();

  public SymbolTable(@Nullable SymbolTable<M> outer) {
    this.outer = outer;
  }

  /** Hides any older meaning of the name. */
  public void bind(String name, M meaning) {
    own.put(name, meaning);
  }

  public @Nullable M find(String name) {
    M meaning = own.get(name);
    return meaning != null || outer == null ? meaning : outer.find(name);
  }

  /** As {@link #find}, or an error that calls the name a {@code noun}. */
  public M require(String noun, String name, Position at) {
    M meaning = find(name);
    if (meaning != null) {
      return meaning;
    }
    Set<String> known = new TreeSet<>();
    for (SymbolTable<M> scope = this; scope != null; scope = scope.outer) {
      known.addAll(scope.own.keySet());
    }
    throw at.unknown(noun, name, known);
  }

  /** Leaves only the outer scopes' names. */
  public void forgetOwn() {
    own.clear();
  }
}
