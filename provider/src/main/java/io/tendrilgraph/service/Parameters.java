package io.tendrilgraph.service;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The parameters of one call, with errors that name the service and the parameter. */
public record Parameters(String service, Map<?, ?> values) {
  public String text(String name) {
    if (!values.containsKey(name)) {
      throw new IllegalArgumentException(service + " needs the parameter '" + name + "'");
    }
    if (values.get(name) instanceof String text) {
      return text;
    }
    throw invalid(name, "a string");
  }

  public boolean flag(String name) {
    if (!values.containsKey(name)) {
      return false;
    }
    if (values.get(name) instanceof Boolean flag) {
      return flag;
    }
    throw invalid(name, "true or false");
  }

  /** A map with names for keys; an empty one if the parameter is left out. */
  public Map<String, @Nullable Object> map(String name) {
    Map<String, @Nullable Object> named = new HashMap<>();
    if (values.get(name) instanceof Map<?, ?> map) {
      map.forEach((key, value) -> named.put(String.valueOf(key), value));
    } else if (values.get(name) != null) {
      throw invalid(name, "a map");
    }
    return named;
  }

  /** The constant that a parameter names, in any case. */
  public <E extends Enum<E>> E choice(String name, E fallback) {
    if (!values.containsKey(name)) {
      return fallback;
    }
    E[] constants = fallback.getDeclaringClass().getEnumConstants();
    for (E constant : constants) {
      if (constant.name().equalsIgnoreCase(text(name))) {
        return constant;
      }
    }
    throw invalid(name, "one of " + Arrays.stream(constants).map(Parameters::spell).toList());
  }

  /** A constant as users write it. */
  static String spell(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  private IllegalArgumentException invalid(String name, String expected) {
    return new IllegalArgumentException(
        "The parameter '"
            + name
            + "' of "
            + service
            + " must be "
            + expected
            + ", not "
            + values.get(name));
  }
}
