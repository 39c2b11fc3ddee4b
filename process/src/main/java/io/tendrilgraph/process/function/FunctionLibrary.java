package io.tendrilgraph.process.function;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The functions that a language has, by name. It is filled once, when its class is loaded. */
public final class FunctionLibrary {
  private final Map<String, Signature> byName = new LinkedHashMap<>();

  public Signature add(String name, int arguments, Builtin builtin) {
    return add(name, arguments, arguments, builtin);
  }

  public Signature add(String name, int minArguments, int maxArguments, Builtin builtin) {
    Signature signature = new Signature(name, minArguments, maxArguments, builtin);
    if (byName.putIfAbsent(name, signature) != null) {
      throw new IllegalArgumentException("There are two functions named " + name);
    }
    return signature;
  }

  public @Nullable Signature find(String name) {
    return byName.get(name);
  }

  /** In alphabetical order. */
  public List<String> names() {
    return byName.keySet().stream().sorted().toList();
  }
}
