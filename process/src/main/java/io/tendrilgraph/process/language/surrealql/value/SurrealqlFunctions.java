package io.tendrilgraph.process.language.surrealql.value;

import io.tendrilgraph.process.function.Arguments;
import io.tendrilgraph.process.function.Builtin;
import io.tendrilgraph.process.function.FunctionLibrary;
import io.tendrilgraph.process.function.ListFunction;
import io.tendrilgraph.process.function.Lists;
import io.tendrilgraph.process.function.MapFunction;
import io.tendrilgraph.process.function.MathFunction;
import io.tendrilgraph.process.function.Signature;
import io.tendrilgraph.process.function.StringFunction;
import io.tendrilgraph.process.function.WrongArgument;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** SurrealQL's functions, apart from those that take a closure. */
public final class SurrealqlFunctions {
  private static final FunctionLibrary FUNCTIONS = new FunctionLibrary();

  /** By a method's name, and then by the family of the value that it is called on. */
  private static final Map<String, Map<String, Signature>> METHODS = new HashMap<>();

  static {
    method("string::len", 1, StringFunction.LENGTH);
    method("string::uppercase", 1, StringFunction.UPPER);
    method("string::lowercase", 1, StringFunction.LOWER);
    method("string::trim", 1, StringFunction.TRIM);
    method("string::split", 2, StringFunction.SPLIT);
    method("string::replace", 3, StringFunction.REPLACE);
    method("string::starts_with", 2, StringFunction.STARTS_WITH);
    method("string::ends_with", 2, StringFunction.ENDS_WITH);
    method("string::contains", 2, StringFunction.CONTAINS);
    method("string::concat", 0, Signature.ANY, StringFunction.CONCAT);

    method("array::len", 1, ListFunction.LENGTH);
    method("array::is_empty", 1, ListFunction.IS_EMPTY);
    method("array::first", 1, ListFunction.FIRST);
    method("array::last", 1, ListFunction.LAST);
    method("array::at", 2, ListFunction.AT);
    method("array::min", 1, ListFunction.MIN);
    method("array::max", 1, ListFunction.MAX);
    method("array::slice", 1, 3, ListFunction.SLICE);
    method("array::reverse", 1, ListFunction.REVERSE);
    method("array::sort", 1, SurrealqlFunctions::sort);
    method("array::distinct", 1, ListFunction.DISTINCT);
    method("array::flatten", 1, ListFunction.FLATTEN);
    method("array::append", 2, ListFunction.APPEND);
    method("array::concat", 1, Signature.ANY, ListFunction.CONCAT);
    method("array::union", 2, ListFunction.UNION);
    method("array::complement", 2, ListFunction.DIFFERENCE);
    method("array::join", 2, StringFunction.JOIN);

    method("object::keys", 1, MapFunction.KEYS);
    method("object::values", 1, MapFunction.VALUES);
    method("object::entries", 1, MapFunction.ENTRIES);
    method("object::len", 1, MapFunction.SIZE);

    method("record::id", 1, call -> record(call).key());
    method("record::tb", 1, call -> record(call).table());
    method("record::exists", 1, call -> records(call).find(record(call)) != Records.MISSING);

    method("math::abs", 1, MathFunction.ABS);
    method("math::round", 1, MathFunction.ROUND_HALF_UP);
    method("math::floor", 1, MathFunction.FLOOR);
    method("math::ceil", 1, MathFunction.CEIL);
    FUNCTIONS.add("math::sum", 1, ofNumbers(ListFunction.SUM));
    FUNCTIONS.add("math::mean", 1, ofNumbers(SurrealqlFunctions::mean));
    FUNCTIONS.add("math::min", 1, ofNumbers(ListFunction.MIN));
    FUNCTIONS.add("math::max", 1, ofNumbers(ListFunction.MAX));

    FUNCTIONS.add("count", 0, 1, SurrealqlFunctions::count);
    FUNCTIONS.add("type::thing", 1, 2, SurrealqlFunctions::thing);
    FUNCTIONS.add("rand", 0, MathFunction.RANDOM);
  }

  private SurrealqlFunctions() {}

  public static @Nullable Signature function(String name) {
    return FUNCTIONS.find(name);
  }

  /** The functions that a method's name stands for, by {@link #familyOf}; perhaps none. */
  public static Map<String, Signature> method(String name) {
    return METHODS.getOrDefault(name, Map.of());
  }

  private static void method(String name, int arguments, Builtin builtin) {
    method(name, arguments, arguments, builtin);
  }

  private static void method(String name, int min, int max, Builtin builtin) {
    int colons = name.indexOf("::");
    METHODS
        .computeIfAbsent(name.substring(colons + 2), unused -> new HashMap<>())
        .put(name.substring(0, colons), FUNCTIONS.add(name, min, max, builtin));
  }

  /** The prefix of the functions that are a value's methods. */
  public static String familyOf(@Nullable Object value) {
    return switch (SurrealqlRules.INSTANCE.typeOf(value)) {
      case STRING -> value instanceof String ? "string" : "";
      case NUMBER -> "math";
      case ELEMENT -> "record";
      case LIST -> "array";
      case MAP -> "object";
      default -> "";
    };
  }

  private static Records records(Arguments call) {
    return new Records(call.context());
  }

  private static RecordId record(Arguments call) {
    RecordId name = records(call).name(call.get(0));
    if (name == null) {
      throw new WrongArgument(0, "a record id", call.get(0));
    }
    return name;
  }

  private static Builtin ofNumbers(Builtin function) {
    return call -> {
      if (!call.list(0).stream().allMatch(Number.class::isInstance)) {
        throw new WrongArgument(0, "an array of numbers", call.get(0));
      }
      return function.apply(call);
    };
  }

  /** Names each record once, and not in every comparison. */
  private static List<?> sort(Arguments call) {
    return Lists.sorted(Data.map(call.list(0), records(call)::named), SurrealqlRules.INSTANCE);
  }

  /** In doubles, since {@code /} would truncate. */
  private static Object mean(Arguments call) {
    List<?> items = call.list(0);
    return items.isEmpty()
        ? None.NONE
        : items.stream().mapToDouble(item -> ((Number) item).doubleValue()).sum() / items.size();
  }

  private static long count(Arguments call) {
    return call.count() == 0 ? 1 : Data.items(call.get(0)).stream().filter(Data::isTrue).count();
  }

  private static RecordId thing(Arguments call) {
    if (call.count() == 1) {
      RecordId id =
          call.get(0) instanceof String text
              ? RecordId.parse(text)
              : records(call).name(call.get(0));
      if (id == null) {
        throw new WrongArgument(0, "a record id or its text", call.get(0));
      }
      return id;
    }
    String table = call.text(0);
    Object key = records(call).keyIn(call.get(1));
    if (key == null) {
      throw new WrongArgument(
          1, "a string or an integer, as other record keys are not supported", call.get(1));
    }
    if (table.isEmpty()) {
      throw new WrongArgument(0, "a table's name", table);
    }
    return new RecordId(table, key);
  }
}
