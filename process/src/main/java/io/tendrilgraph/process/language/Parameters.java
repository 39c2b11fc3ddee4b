package io.tendrilgraph.process.language;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.apache.commons.text.CaseUtils;
import org.jspecify.annotations.Nullable;

/** The parameters of one call, with errors that name the service and the parameter. */
public record Parameters(String service, Map<?, ?> values) {
  public void refuseOtherThan(Set<String> known) {
    for (Object key : values.keySet()) {
      if (!known.contains(String.valueOf(key))) {
        throw new IllegalArgumentException(
            service + " has no parameter '" + key + "'; it takes " + known);
      }
    }
  }

  public boolean has(String name) {
    return values.containsKey(name);
  }

  /** A parameter that must be given, of any type. */
  public @Nullable Object any(String name) {
    if (!values.containsKey(name)) {
      throw new IllegalArgumentException(service + " needs the parameter '" + name + "'");
    }
    return values.get(name);
  }

  public long count(String name, long fallback) {
    return wholeNumber(name, 1, fallback);
  }

  public long wholeNumber(String name, long least, long fallback) {
    if (!values.containsKey(name)) {
      return fallback;
    }
    if (values.get(name) instanceof Number number
        && number.longValue() >= least
        && number.doubleValue() == Math.rint(number.doubleValue())) {
      return number.longValue();
    }
    throw invalid(name, "a whole number from " + least + " up");
  }

  public String text(String name) {
    if (any(name) instanceof String text) {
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
      if (constant == values.get(name)
          || spell(constant).equalsIgnoreCase(String.valueOf(values.get(name)))) {
        return constant;
      }
    }
    throw invalid(name, "one of " + Arrays.stream(constants).map(Parameters::spell).toList());
  }

  /** A constant as users write it. */
  public static String spell(Enum<?> constant) {
    return CaseUtils.toCamelCase(constant.name(), false, '_');
  }

  public IllegalArgumentException invalid(String name, String expected) {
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
