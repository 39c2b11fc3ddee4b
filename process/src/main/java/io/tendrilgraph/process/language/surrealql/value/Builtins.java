package io.tendrilgraph.process.language.surrealql.value;

import io.tendrilgraph.process.value.HeapSize;
import io.tendrilgraph.process.value.TextSearch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** The functions, but for those that take a closure. */
public final class Builtins {
  private static final int ANY = Integer.MAX_VALUE;
  private static final Map<String, Builtin> FUNCTIONS = new HashMap<>();

  /** By a method's name, and then by the family of the value that it is called on. */
  private static final Map<String, Map<String, Builtin>> METHODS = new HashMap<>();

  static {
    addStrings();
    addArrays();
    method("object::keys", 1, given -> new ArrayList<>(given.object(0).keySet()));
    method("object::values", 1, given -> new ArrayList<>(given.object(0).values()));
    method(
        "object::entries",
        1,
        given ->
            given.object(0).entrySet().stream()
                .map(field -> Arrays.asList(field.getKey(), field.getValue()))
                .toList());
    method("object::len", 1, given -> (long) given.object(0).size());
    method("record::id", 1, given -> given.record(0).key());
    method("record::tb", 1, given -> given.record(0).table());
    method("record::exists", 1, given -> given.records().find(given.record(0)) != Records.MISSING);
    method("math::abs", 1, Builtins::abs);
    method("math::round", 1, given -> rounded(given, Builtins::awayFromZero));
    method("math::floor", 1, given -> rounded(given, Math::floor));
    method("math::ceil", 1, given -> rounded(given, Math::ceil));
    function("math::sum", 1, 1, Builtins::sum);
    function("math::mean", 1, 1, Builtins::mean);
    function("math::min", 1, 1, given -> first(given, given.numbers(0), 1));
    function("math::max", 1, 1, given -> first(given, given.numbers(0), -1));
    function(
        "count",
        0,
        1,
        given ->
            given.count() == 0
                ? 1L
                : Data.items(given.any(0)).stream().filter(Data::isTrue).count());
    function("type::thing", 1, 2, Builtins::thing);
    function("rand", 0, 0, given -> ThreadLocalRandom.current().nextDouble());
  }

  private Builtins() {}

  public static @Nullable Builtin function(String name) {
    return FUNCTIONS.get(name);
  }

  /** The functions that a method's name stands for, by {@link #familyOf}; perhaps none. */
  public static Map<String, Builtin> method(String name) {
    return METHODS.getOrDefault(name, Map.of());
  }

  /** The prefix of the functions that are a value's methods. */
  public static String familyOf(@Nullable Object value) {
    if (value instanceof String || value instanceof Number) {
      return value instanceof String ? "string" : "math";
    }
    return Data.isRecord(value)
        ? "record"
        : value instanceof List ? "array" : value instanceof Map ? "object" : "";
  }

  private static Builtin function(String name, int least, int most, Builtin.Body body) {
    Builtin function = new Builtin(name, least, most, body);
    FUNCTIONS.put(name, function);
    return function;
  }

  private static void method(String name, int count, Builtin.Body body) {
    method(name, count, count, body);
  }

  private static void method(String name, int least, int most, Builtin.Body body) {
    String[] words = name.split("::");
    METHODS
        .computeIfAbsent(words[1], unused -> new HashMap<>())
        .put(words[0], function(name, least, most, body));
  }

  private static void addStrings() {
    method("string::len", 1, given -> given.text(0).codePoints().count());
    method("string::uppercase", 1, given -> given.text(0).toUpperCase(Locale.ROOT));
    method("string::lowercase", 1, given -> given.text(0).toLowerCase(Locale.ROOT));
    method("string::trim", 1, given -> given.text(0).strip());
    method("string::split", 2, Builtins::split);
    method("string::replace", 3, Builtins::replace);
    method("string::starts_with", 2, given -> given.text(0).startsWith(given.text(1)));
    method("string::ends_with", 2, given -> given.text(0).endsWith(given.text(1)));
    method("string::contains", 2, given -> TextSearch.contains(given.text(0), given.text(1)));
    method("string::concat", 0, ANY, given -> join(given, given.values(), ""));
  }

  private static void addArrays() {
    method("array::len", 1, given -> (long) given.array(0).size());
    method("array::is_empty", 1, given -> given.array(0).isEmpty());
    method("array::first", 1, given -> at(given.array(0), 0));
    method("array::last", 1, given -> at(given.array(0), -1));
    method("array::at", 2, given -> at(given.array(0), given.whole(1)));
    method("array::min", 1, given -> first(given, given.array(0), 1));
    method("array::max", 1, given -> first(given, given.array(0), -1));
    method("array::slice", 1, 3, Builtins::slice);
    method("array::reverse", 1, Builtins::reverse);
    method("array::sort", 1, Builtins::sort);
    method("array::distinct", 1, given -> given.records().distinct(given.array(0)));
    method("array::flatten", 1, given -> Data.flatten(given.array(0)));
    method(
        "array::append",
        2,
        given -> Data.flatten(List.of(given.array(0), Collections.singletonList(given.any(1)))));
    method("array::concat", 1, ANY, Builtins::concat);
    method("array::union", 2, given -> given.records().distinct(concat(given)));
    method("array::complement", 2, Builtins::complement);
    method("array::join", 2, given -> join(given, given.array(0), given.text(1)));
  }

  private static List<String> split(Given given) {
    String text = given.text(0);
    String separator = given.text(1);
    if (separator.isEmpty()) {
      given.records().requireRoom(HeapSize.of("") * text.length());
      return text.codePoints().mapToObj(Character::toString).toList();
    }
    given.records().requireRoom(HeapSize.of("") * occurrences(text, separator));
    List<String> pieces = new ArrayList<>();
    int start = 0;
    for (int end = TextSearch.indexOf(text, separator, 0);
        end >= 0;
        end = TextSearch.indexOf(text, separator, start)) {
      pieces.add(text.substring(start, end));
      start = end + separator.length();
    }
    pieces.add(text.substring(start));
    return pieces;
  }

  private static String replace(Given given) {
    String text = given.text(0);
    given
        .records()
        .requireRoom(
            2 * (text.length() + occurrences(text, given.text(1)) * given.text(2).length()));
    return text.replace(given.text(1), given.text(2));
  }

  /** It polls, which also bounds the time of the JDK's search for the same part afterwards. */
  private static long occurrences(String text, String part) {
    if (part.isEmpty()) {
      return text.length() + 1L;
    }
    long count = 0;
    for (int at = TextSearch.indexOf(text, part, 0);
        at >= 0;
        at = TextSearch.indexOf(text, part, at + part.length())) {
      count++;
    }
    return count;
  }

  private static String join(Given given, List<?> items, String separator) {
    StringJoiner joined = new StringJoiner(separator);
    long length = 0;
    for (Object item : items) {
      String text = Notation.raw(given.records().named(item));
      length += (long) text.length() + separator.length();
      given.records().requireRoom(2 * length);
      joined.add(text);
    }
    return joined.toString();
  }

  private static @Nullable Object at(List<?> items, long place) {
    return Data.item(items, place < 0 ? items.size() + place : place);
  }

  /** The item that sorts first, with a sign of 1, or last, with -1. */
  private static @Nullable Object first(Given given, List<?> items, int sign) {
    Object best = Data.item(items, 0);
    for (Object item : items) {
      best = sign * given.records().compare(item, best) < 0 ? item : best;
    }
    return best;
  }

  /** A negative start counts from the end, and a negative count leaves out that many there. */
  private static List<?> slice(Given given) {
    List<?> items = given.array(0);
    List<?> tail = items.subList(cut(items, given.count() > 1 ? given.whole(1) : 0), items.size());
    return new ArrayList<>(given.count() > 2 ? tail.subList(0, cut(tail, given.whole(2))) : tail);
  }

  private static int cut(List<?> items, long place) {
    return (int) (place < 0 ? Math.max(0, items.size() + place) : Math.min(items.size(), place));
  }

  private static List<?> reverse(Given given) {
    List<?> items = new ArrayList<>(given.array(0));
    Collections.reverse(items);
    return items;
  }

  private static List<?> sort(Given given) {
    List<@Nullable Object> items = Data.map(given.array(0), given.records()::named);
    items.sort(SortOrder.ASCENDING);
    return items;
  }

  private static List<?> concat(Given given) {
    List<@Nullable Object> all = new ArrayList<>();
    for (int i = 0; i < given.count(); i++) {
      given.records().requireRoom(Long.BYTES * ((long) all.size() + given.array(i).size()));
      all.addAll(given.array(i));
    }
    return all;
  }

  private static List<?> complement(Given given) {
    Set<?> unwanted = new HashSet<>(Data.map(given.array(1), given.records()::key));
    return given.array(0).stream()
        .filter(item -> !unwanted.contains(given.records().key(item)))
        .toList();
  }

  private static @Nullable Object abs(Given given) {
    Number number = given.number(0);
    return number.doubleValue() < 0
        ? Infix.SUBTRACTION.apply(given.records(), 0L, number, given.at())
        : number;
  }

  private static Number rounded(Given given, DoubleUnaryOperator rounding) {
    Number number = given.number(0);
    return number instanceof Double real ? (Number) rounding.applyAsDouble(real) : number;
  }

  private static double awayFromZero(double number) {
    double below = Math.floor(Math.abs(number));
    return Math.copySign(Math.abs(number) - below < 0.5 ? below : below + 1, number);
  }

  private static @Nullable Object sum(Given given) {
    Object sum = 0L;
    for (Object item : given.numbers(0)) {
      sum = Infix.ADDITION.apply(given.records(), sum, item, given.at());
    }
    return sum;
  }

  private static Object mean(Given given) {
    List<?> items = given.numbers(0);
    return items.isEmpty()
        ? None.NONE
        : items.stream().mapToDouble(item -> ((Number) item).doubleValue()).sum() / items.size();
  }

  private static RecordId thing(Given given) {
    if (given.count() == 1) {
      RecordId id =
          given.any(0) instanceof String text
              ? RecordId.parse(text)
              : given.records().name(given.any(0));
      if (id == null) {
        throw given.wrong(0, "a record id or its text");
      }
      return id;
    }
    Object key = given.records().keyIn(given.any(1));
    if (given.text(0).isEmpty() || key == null) {
      throw key == null
          ? given.wrong(1, "a string or an integer, as other record keys are not supported")
          : given.wrong(0, "a table's name");
    }
    return new RecordId(given.text(0), key);
  }
}
