package io.tendrilgraph.process.language.c8ql.value;

import io.tendrilgraph.process.error.Interruption;
import io.tendrilgraph.process.function.ScalarFunction;
import io.tendrilgraph.process.language.Position;
import io.tendrilgraph.process.value.Address;
import io.tendrilgraph.process.value.GraphContext;
import io.tendrilgraph.process.value.Numbers;
import io.tendrilgraph.process.value.TextSearch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** One call of a function. An argument of the wrong type gives null and a warning. */
record Call(Function function, Context context, Position at) implements ScalarFunction {
  /** Caught in {@link #apply}. It has no stack trace, since each row may raise one. */
  private static final class WrongType extends RuntimeException {
    private static final long serialVersionUID = 1L;

    WrongType(String wanted, @Nullable Object given) {
      super("needs " + wanted + ", not " + TypeOrder.Type.of(given), null, false, false);
    }
  }

  @Override
  public @Nullable Object apply(@Nullable Object[] operands, GraphContext unused) {
    try {
      return result(operands[0], Arrays.<@Nullable Object>asList(operands));
    } catch (WrongType wrong) {
      context.warn("invalid argument type: " + function + " " + wrong.getMessage(), at);
      return null;
    }
  }

  private @Nullable Object result(@Nullable Object first, List<@Nullable Object> all) {
    List<@Nullable Object> rest = all.subList(1, all.size());
    return switch (function) {
      case LENGTH, COUNT -> length(first);
      case FIRST -> array(first).isEmpty() ? null : array(first).get(0);
      case LAST -> array(first).isEmpty() ? null : array(first).get(array(first).size() - 1);
      case SUM -> sum(present(first));
      case AVERAGE -> average(present(first));
      case MIN -> present(first).stream().min(TypeOrder.ASCENDING).orElse(null);
      case MAX -> present(first).stream().max(TypeOrder.ASCENDING).orElse(null);
      case UNIQUE -> array(first).stream().map(Alike::new).distinct().map(Alike::wrapped).toList();
      case SORTED -> array(first).stream().sorted(TypeOrder.ASCENDING).toList();
      case REVERSE -> reversed(array(first));
      case FLATTEN ->
          flatten(
              array(first),
              rest.isEmpty() ? 1 : number(rest.get(0)).doubleValue(),
              new ArrayList<>());
      case CONCAT -> join("", all);
      case CONCAT_SEPARATOR -> join(Casts.text(first), rest);
      case LOWER -> text(first).toLowerCase(Locale.ROOT);
      case UPPER -> text(first).toUpperCase(Locale.ROOT);
      case CONTAINS -> TextSearch.contains(text(first), text(rest.get(0)));
      case ABS -> number(first).doubleValue() < 0 ? Infix.MINUS.on(0L, number(first)) : first;
      case HAS -> object(first).containsKey(text(rest.get(0)));
      case KEEP, UNSET -> select(object(first), rest);
      case MERGE -> merge(rest.isEmpty() && first instanceof List<?> objects ? objects : all);
      case DOCUMENT -> Documents.addressIn(text(first));
      case IS_SAME_COLLECTION -> isIn(text(first), rest.get(0));
      case IS_NULL -> first == null;
    };
  }

  private static long length(@Nullable Object value) {
    return switch (TypeOrder.Type.of(value)) {
      case NULL -> 0;
      case STRING -> text(value).codePoints().count();
      case ARRAY -> array(value).size();
      case OBJECT -> object(value).size();
      case BOOLEAN, NUMBER -> throw new WrongType("an array, an object or a string", value);
    };
  }

  private @Nullable Number sum(List<?> members) {
    Number sum = 0L;
    for (Object member : members) {
      sum = Infix.PLUS.on(sum, number(member));
      if (sum == null) {
        context.warn("the result of " + function + " is out of range", at);
        return null;
      }
    }
    return sum;
  }

  private @Nullable Number average(List<?> members) {
    Number sum = sum(members);
    return sum == null ? null : Infix.DIVIDED_BY.on(sum, (long) members.size());
  }

  private static List<?> reversed(List<?> array) {
    List<?> copy = new ArrayList<>(array);
    Collections.reverse(copy);
    return copy;
  }

  private List<@Nullable Object> flatten(List<?> array, double depth, List<@Nullable Object> flat) {
    Interruption.poll();
    context.room().accept(((long) flat.size() + array.size()) * Context.BYTES_PER_MEMBER);
    for (Object member : array) {
      if (depth >= 1 && member instanceof List<?> inner) {
        flatten(inner, depth - 1, flat);
      } else {
        flat.add(member);
      }
    }
    return flat;
  }

  private String join(String separator, List<?> parts) {
    StringJoiner joined = new StringJoiner(separator);
    for (Object part :
        parts.size() == 1 && parts.get(0) instanceof List<?> members ? members : parts) {
      if (part != null) {
        String text = Casts.text(part);
        long length = (long) joined.length() + separator.length() + text.length();
        // No string is as long as the largest budget.
        context
            .room()
            .accept(length > Integer.MAX_VALUE / 2 ? Long.MAX_VALUE : length * Character.BYTES);
        joined.add(text);
      }
    }
    return joined.toString();
  }

  private Map<String, @Nullable Object> select(Map<String, @Nullable Object> object, List<?> keys) {
    Set<String> names = new HashSet<>();
    for (Object key : keys) {
      (key instanceof List<?> several ? several : Collections.singletonList(key))
          .forEach(name -> names.add(text(name)));
    }
    object.keySet().removeIf(name -> names.contains(name) == (function == Function.UNSET));
    return object;
  }

  private static Map<String, @Nullable Object> merge(List<?> objects) {
    Map<String, @Nullable Object> merged = new LinkedHashMap<>();
    objects.forEach(each -> merged.putAll(object(each)));
    return merged;
  }

  private static boolean isIn(String collection, @Nullable Object document) {
    if (!(document instanceof String) && TypeOrder.Type.of(document) != TypeOrder.Type.OBJECT) {
      throw new WrongType("a document or an id", document);
    }
    Address address = Documents.addressIn(document);
    return address != null && address.label().equals(collection);
  }

  private static List<?> present(@Nullable Object array) {
    return array(array).stream().filter(Objects::nonNull).toList();
  }

  private static List<?> array(@Nullable Object value) {
    if (value instanceof List<?> array) {
      return array;
    }
    throw new WrongType("an array", value);
  }

  /** A copy. */
  private static Map<String, @Nullable Object> object(@Nullable Object value) {
    Map<String, @Nullable Object> object = Documents.copy(value);
    if (object == null) {
      throw new WrongType("an object", value);
    }
    return object;
  }

  private static String text(@Nullable Object value) {
    if (TypeOrder.Type.of(value) == TypeOrder.Type.STRING) {
      return String.valueOf(value);
    }
    throw new WrongType("a string", value);
  }

  private static Number number(@Nullable Object value) {
    if (value instanceof Number number) {
      return Numbers.widen(number);
    }
    throw new WrongType("a number", value);
  }

  @Override
  public String toString() {
    return function.name();
  }
}
