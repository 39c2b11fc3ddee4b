package io.tendrilgraph.process.language.c8ql.value;

import io.tendrilgraph.process.error.Interruption;
import io.tendrilgraph.process.function.Arguments;
import io.tendrilgraph.process.function.Builtin;
import io.tendrilgraph.process.function.FunctionLibrary;
import io.tendrilgraph.process.function.ListFunction;
import io.tendrilgraph.process.function.MapFunction;
import io.tendrilgraph.process.function.MathFunction;
import io.tendrilgraph.process.function.Signature;
import io.tendrilgraph.process.function.StringFunction;
import io.tendrilgraph.process.function.WrongArgument;
import io.tendrilgraph.process.language.Position;
import io.tendrilgraph.process.value.Address;
import io.tendrilgraph.process.value.HeapSize;
import io.tendrilgraph.process.value.ValueType;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** C8QL's functions and its operators on numbers. */
public final class C8qlFunctions {
  private static final FunctionLibrary OPERATORS = new FunctionLibrary();
  private static final FunctionLibrary FUNCTIONS = new FunctionLibrary();

  public static final Signature RANGE = OPERATORS.add("..", 2, C8qlFunctions::range);
  public static final Signature LENGTH = FUNCTIONS.add("LENGTH", 1, C8qlFunctions::length);
  public static final Signature COUNT = FUNCTIONS.add("COUNT", 1, C8qlFunctions::length);
  public static final Signature MERGE =
      FUNCTIONS.add("MERGE", 1, Signature.ANY, C8qlFunctions::merge);
  public static final Signature IS_SAME_COLLECTION =
      FUNCTIONS.add("IS_SAME_COLLECTION", 2, C8qlFunctions::isSameCollection);

  /** Gives the address, for the translator to look up. */
  public static final Signature DOCUMENT =
      FUNCTIONS.add("DOCUMENT", 1, call -> Documents.addressIn(call.text(0)));

  static {
    OPERATORS.add("+", 2, MathFunction.ADD);
    OPERATORS.add("-", 2, MathFunction.SUBTRACT);
    OPERATORS.add("*", 2, MathFunction.MULTIPLY);
    OPERATORS.add("/", 2, MathFunction.DIVIDE);
    OPERATORS.add("%", 2, MathFunction.REMAINDER);

    FUNCTIONS.add("ABS", 1, MathFunction.ABS);
    FUNCTIONS.add("AVERAGE", 1, withoutNulls(ListFunction.MEAN));
    FUNCTIONS.add("CONCAT", 1, Signature.ANY, call -> join(call, call.from(0), ""));
    FUNCTIONS.add(
        "CONCAT_SEPARATOR",
        2,
        Signature.ANY,
        call -> join(call, call.from(1), call.toText(call.get(0))));
    FUNCTIONS.add("CONTAINS", 2, StringFunction.CONTAINS);
    FUNCTIONS.add("FIRST", 1, ListFunction.FIRST);
    FUNCTIONS.add("FLATTEN", 1, 2, ListFunction.FLATTEN);
    FUNCTIONS.add("HAS", 2, MapFunction.HAS_KEY);
    FUNCTIONS.add("IS_NULL", 1, call -> call.get(0) == null);
    FUNCTIONS.add("KEEP", 2, Signature.ANY, MapFunction.KEEP_KEYS);
    FUNCTIONS.add("LAST", 1, ListFunction.LAST);
    FUNCTIONS.add("LOWER", 1, StringFunction.LOWER);
    FUNCTIONS.add("MAX", 1, withoutNulls(ListFunction.MAX));
    FUNCTIONS.add("MIN", 1, withoutNulls(ListFunction.MIN));
    FUNCTIONS.add("REVERSE", 1, ListFunction.REVERSE);
    FUNCTIONS.add("SORTED", 1, ListFunction.SORT);
    FUNCTIONS.add("SUM", 1, withoutNulls(ListFunction.SUM));
    FUNCTIONS.add("UNIQUE", 1, ListFunction.DISTINCT);
    FUNCTIONS.add("UNSET", 2, Signature.ANY, MapFunction.REMOVE_KEYS);
    FUNCTIONS.add("UPPER", 1, StringFunction.UPPER);
  }

  private C8qlFunctions() {}

  public static Signature operator(String symbol) {
    return Objects.requireNonNull(OPERATORS.find(symbol));
  }

  /** The function of a call with this many arguments. */
  public static Signature function(String name, int arguments, Position at) {
    Signature function = FUNCTIONS.find(name.toUpperCase(Locale.ROOT));
    if (function == null) {
      throw at.unknown("function", name, FUNCTIONS.names());
    }
    if (!function.accepts(arguments)) {
      int min = function.minArguments();
      int max = function.maxArguments();
      String arity = min + (max == min ? "" : max == Signature.ANY ? " or more" : " or " + max);
      throw at.invalid(
          "Wrong number of arguments: " + function + " takes " + arity + ", not " + arguments);
    }
    return function;
  }

  private static Builtin withoutNulls(ListFunction function) {
    return call -> function.apply(call.with(withoutNulls(call.list(0))));
  }

  private static List<?> withoutNulls(List<?> items) {
    return items.stream().filter(Objects::nonNull).toList();
  }

  private static List<Long> range(Arguments call) {
    LongRange range = new LongRange(call.number(0).longValue(), call.number(1).longValue());
    call.context().requireRoom(HeapSize.ofItems(range.size()));
    Interruption.poll();
    return new ArrayList<>(range);
  }

  private static @Nullable Object length(Arguments call) {
    return switch (C8qlRules.INSTANCE.typeOf(call.get(0))) {
      case NULL -> 0L;
      case STRING -> StringFunction.LENGTH.apply(call);
      case LIST -> ListFunction.LENGTH.apply(call);
      case MAP -> MapFunction.SIZE.apply(call);
      default -> throw new WrongArgument(0, "an array, an object or a string", call.get(0));
    };
  }

  private static Object join(Arguments call, List<?> parts, String separator) {
    return StringFunction.JOIN.apply(call.with(withoutNulls(spread(parts)), separator));
  }

  private static Object merge(Arguments call) {
    return MapFunction.MERGE.apply(call.with(spread(call.from(0)).toArray()));
  }

  /** An array that is the only argument stands for its members. */
  private static List<?> spread(List<?> arguments) {
    return arguments.size() == 1 && arguments.get(0) instanceof List<?> members
        ? members
        : arguments;
  }

  private static boolean isSameCollection(Arguments call) {
    String collection = call.text(0);
    Object document = call.get(1);
    if (!(document instanceof String) && C8qlRules.INSTANCE.typeOf(document) != ValueType.MAP) {
      throw new WrongArgument(1, "a document or an id", document);
    }
    Address address = Documents.addressIn(document);
    return address != null && address.label().equals(collection);
  }
}
