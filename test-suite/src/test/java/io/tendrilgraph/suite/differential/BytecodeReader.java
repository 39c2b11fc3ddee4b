package io.tendrilgraph.suite.differential;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.tinkerpop.gremlin.process.traversal.Bytecode;
import org.apache.tinkerpop.gremlin.process.traversal.Compare;
import org.apache.tinkerpop.gremlin.process.traversal.DT;
import org.apache.tinkerpop.gremlin.process.traversal.Merge;
import org.apache.tinkerpop.gremlin.process.traversal.Operator;
import org.apache.tinkerpop.gremlin.process.traversal.Order;
import org.apache.tinkerpop.gremlin.process.traversal.P;
import org.apache.tinkerpop.gremlin.process.traversal.Pick;
import org.apache.tinkerpop.gremlin.process.traversal.Pop;
import org.apache.tinkerpop.gremlin.process.traversal.Scope;
import org.apache.tinkerpop.gremlin.process.traversal.TextP;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.decoration.SeedStrategy;
import org.apache.tinkerpop.gremlin.structure.Column;
import org.apache.tinkerpop.gremlin.structure.Direction;
import org.apache.tinkerpop.gremlin.structure.T;
import org.apache.tinkerpop.gremlin.structure.VertexProperty.Cardinality;

/**
 * Reads the Gremlin that {@link RandomTraversal} writes. TinkerPop's own parser takes seconds over
 * text that is nested this deeply.
 */
final class BytecodeReader {
  private static final Pattern TOKEN = Pattern.compile("'[^']*'|\\d[\\w.]*|\\w+|.");
  private static final Map<String, Enum<?>[]> ENUMS =
      Stream.<Class<? extends Enum<?>>>of(
              T.class,
              Pop.class,
              Order.class,
              Pick.class,
              Scope.class,
              Column.class,
              Operator.class,
              DT.class,
              Merge.class,
              Direction.class,
              Cardinality.class)
          .collect(Collectors.toMap(Class::getSimpleName, Class::getEnumConstants));

  private final Deque<String> tokens = new ArrayDeque<>();

  private BytecodeReader(String text) {
    for (Matcher matcher = TOKEN.matcher(text); matcher.find(); ) {
      tokens.add(matcher.group());
    }
  }

  static Bytecode read(String text) {
    return (Bytecode) new BytecodeReader(text).value();
  }

  private Object value() {
    String token = tokens.remove();
    if (token.startsWith("'")) {
      return token.substring(1, token.length() - 1);
    }
    if (Character.isDigit(token.charAt(0))) {
      return number(token);
    }
    if (ENUMS.containsKey(token)) {
      String name = member();
      return Arrays.stream(ENUMS.get(token))
          .filter(constant -> constant.name().equals(name))
          .findAny()
          .orElseThrow();
    }
    return switch (token) {
      case "true" -> true;
      case "lambda" -> (Predicate<Object>) any -> true;
      case "Operator" -> Operator.valueOf(member());
      case "false" -> false;
      case "null" -> null;
      case "[" -> map();
      case "Seed" -> SeedStrategy.build().seed((Integer) arguments()[0]).create();
      case "P", "TextP" -> predicate();
      default -> steps();
    };
  }

  private Map<Object, Object> map() {
    Map<Object, Object> map = new LinkedHashMap<>();
    do {
      Object key = value();
      tokens.remove();
      map.put(key, value());
    } while (!tokens.remove().equals("]"));
    return map;
  }

  private Bytecode steps() {
    Bytecode bytecode = new Bytecode();
    while (".".equals(tokens.peek())) {
      String name = member();
      if (name.startsWith("with") && bytecode.getStepInstructions().isEmpty()) {
        bytecode.addSource(name, arguments());
      } else {
        bytecode.addStep(name, arguments());
      }
    }
    return bytecode;
  }

  @SuppressWarnings("unchecked") // Only predicates are given to not() and or().
  private P<?> predicate() {
    String name = member();
    Object[] arguments = arguments();
    P<?> predicate =
        switch (name) {
          case "within" -> P.within(arguments);
          case "without" -> P.without(arguments);
          case "between" -> P.between(arguments[0], arguments[1]);
          case "not" -> P.not((P<Object>) arguments[0]);
          case "containing" -> TextP.containing((String) arguments[0]);
          default -> new P<>(Compare.valueOf(name), arguments[0]);
        };
    return ".".equals(tokens.peek()) && member().equals("or")
        ? ((P<Object>) predicate).or((P<Object>) arguments()[0])
        : predicate;
  }

  private String member() {
    tokens.remove();
    return tokens.remove();
  }

  private Object[] arguments() {
    List<Object> arguments = new ArrayList<>();
    while (!tokens.remove().equals(")")) {
      if (!tokens.element().equals(")")) {
        arguments.add(value());
      }
    }
    return arguments.toArray();
  }

  private static Object number(String token) {
    String digits = token.substring(0, token.length() - 1);
    return switch (token.charAt(token.length() - 1)) {
      case 'L' -> Long.valueOf(digits);
      case 'd' -> Double.valueOf(digits);
      case 'f' -> Float.valueOf(digits);
      case 'm' -> new BigDecimal(digits);
      default -> Integer.valueOf(token);
    };
  }
}
