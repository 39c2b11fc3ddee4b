package io.tendrilgraph.process.function;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The functions of maps. */
public enum MapFunction implements Builtin {
  SIZE,
  KEYS,
  VALUES,
  /** A list of each key and its value. */
  ENTRIES,
  HAS_KEY,
  /** The map with only some keys. Each further argument is a key or a list of keys. */
  KEEP_KEYS,
  /** The map without some keys, which are given as for {@link #KEEP_KEYS}. */
  REMOVE_KEYS,
  /** The entries of some maps. Of two with one key, the later wins. */
  MERGE;

  @Override
  public Object apply(Arguments arguments) {
    return switch (this) {
      case SIZE -> (long) arguments.map(0).size();
      case KEYS -> new ArrayList<>(arguments.map(0).keySet());
      case VALUES -> new ArrayList<>(arguments.map(0).values());
      case ENTRIES ->
          arguments.map(0).entrySet().stream()
              .map(entry -> Arrays.asList(entry.getKey(), entry.getValue()))
              .toList();
      case HAS_KEY -> arguments.map(0).containsKey(arguments.text(1));
      case KEEP_KEYS, REMOVE_KEYS -> select(arguments);
      case MERGE -> merge(arguments);
    };
  }

  private Map<?, ?> select(Arguments arguments) {
    Map<?, ?> selected = new LinkedHashMap<>(arguments.map(0));
    Set<Object> named = new HashSet<>();
    for (int i = 1; i < arguments.count(); i++) {
      for (Object key :
          arguments.get(i) instanceof List<?> keys
              ? keys
              : Collections.singletonList(arguments.get(i))) {
        named.add(arguments.text(i, key));
      }
    }
    selected.keySet().removeIf(key -> named.contains(key) == (this == REMOVE_KEYS));
    return selected;
  }

  private static Map<?, ?> merge(Arguments arguments) {
    Map<@Nullable Object, @Nullable Object> merged = new LinkedHashMap<>();
    for (int i = 0; i < arguments.count(); i++) {
      merged.putAll(arguments.map(i));
    }
    return merged;
  }
}
