package io.tendrilgraph.typeql;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.tinkerpop.gremlin.structure.Direction;
import org.apache.tinkerpop.gremlin.structure.Edge;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.util.iterator.IteratorUtils;

/**
 * A random {@code match}, with each statement's meaning written out from the format's rules. Its
 * answers are found by trying every value for every variable.
 */
final class RandomPattern {
  static final List<String> VERTEX_LABELS = List.of("a", "b", "r");
  static final List<String> EDGE_LABELS = List.of("x", "y", "k", "r");
  static final List<Long> VALUES = List.of(0L, 1L, 2L);

  private static final List<String> ROLES = Arrays.asList(null, null, "x", "y");
  private static final List<String> ENDS = Arrays.asList(null, "from", "to");

  /**
   * A statement. Variables whose names begin with {@code v} hold values, and the others elements.
   */
  private record Part(
      Supplier<String> text, List<String> binds, Predicate<Map<String, Object>> holds) {}

  private final Random random;
  private final List<Element> elements = new ArrayList<>();
  private final Map<Element, List<Edge>> outEdges = new HashMap<>();
  private final Map<List<Object>, List<Object>> owned = new HashMap<>();
  private final List<Part> parts = new ArrayList<>();
  private final List<String> named;
  private final List<Part> tried = new ArrayList<>();
  private int locals;

  RandomPattern(Graph graph, Random random) {
    this.random = random;
    graph.vertices().forEachRemaining(elements::add);
    graph.edges().forEachRemaining(elements::add);
    List<String> pool = List.of("p", "q", "s").subList(0, 1 + random.nextInt(3));
    for (int i = random.nextInt(3); i >= 0; i--) {
      parts.add(binding(any(pool), pool, "v"));
    }
    named =
        parts.stream().flatMap(part -> part.binds.stream()).distinct().collect(Collectors.toList());
    List<String> things = named.stream().filter(name -> !name.startsWith("v")).toList();
    for (int i = random.nextInt(3); i > 0; i--) {
      parts.add(test(things, 2));
    }
    if (random.nextInt(4) == 0) {
      String subject = any(things);
      parts.add(
          or(
              List.of(links(subject, "t")),
              List.of(random.nextBoolean() ? is("t", subject) : links("t", any(things))),
              "t"));
      named.add("t");
    }
    if (random.nextInt(4) == 0) {
      tried.add(random.nextBoolean() ? has(any(things), "vo") : links(any(things), "o"));
    }
  }

  /** The query, with its statements in a new order each time. */
  String text() {
    List<Part> all = new ArrayList<>(parts);
    tried.forEach(part -> all.add(new Part(() -> "try " + braced(tried), List.of(), row -> true)));
    return "match " + shuffled(all);
  }

  List<Map<String, Object>> answers() {
    List<Map<String, Object>> rows = new ArrayList<>();
    for (Map<String, Object> row : extend(Map.of(), parts)) {
      List<Map<String, Object>> extended = extend(row, tried);
      rows.addAll(extended.isEmpty() ? List.of(row) : extended);
    }
    return rows;
  }

  private List<Map<String, Object>> extend(Map<String, Object> row, List<Part> all) {
    for (Part part : all) {
      for (String name : part.binds) {
        if (!row.containsKey(name)) {
          List<Map<String, Object>> rows = new ArrayList<>();
          for (Object thing : name.startsWith("v") ? VALUES : elements) {
            Map<String, Object> longer = new HashMap<>(row);
            longer.put(name, thing);
            rows.addAll(extend(longer, all));
          }
          return rows;
        }
      }
      if (!part.holds.test(row)) {
        return List.of();
      }
    }
    return List.of(row);
  }

  private Part binding(String subject, List<String> things, String value) {
    return switch (random.nextInt(6)) {
      case 0 -> isa(subject);
      case 1 -> has(subject, value);
      case 2 -> hasConstant(subject);
      case 3 ->
          relation(subject, List.of(any(things), any(things)).subList(0, 1 + random.nextInt(2)));
      default -> links(subject, any(things));
    };
  }

  private Part test(List<String> things, int depth) {
    String subject = any(things);
    return switch (random.nextInt(depth == 0 ? 3 : 6)) {
      case 0 -> named.contains("v") ? compare() : hasConstant(subject);
      case 1 -> is(subject, any(things));
      case 2 -> random.nextBoolean() ? isa(subject) : links(subject, any(things));
      case 3 -> or(inner(things, depth), inner(things, depth));
      default -> {
        List<Part> inner = inner(things, depth);
        yield new Part(
            () -> "not " + braced(inner), List.of(), row -> extend(row, inner).isEmpty());
      }
    };
  }

  private List<Part> inner(List<String> things, int depth) {
    String local = "l" + locals++;
    return switch (random.nextInt(3)) {
      case 0 -> List.of(test(things, depth - 1));
      case 1 -> List.of(has(any(things), "v" + local), has(any(things), "v" + local));
      default -> List.of(links(any(things), local), test(List.of(local, any(things)), depth - 1));
    };
  }

  private Part or(List<Part> first, List<Part> second, String... common) {
    return new Part(
        () ->
            random.nextBoolean()
                ? braced(first) + " or " + braced(second)
                : braced(second) + " or " + braced(first),
        List.of(common),
        row -> !extend(row, first).isEmpty() || !extend(row, second).isEmpty());
  }

  private Part is(String left, String right) {
    return new Part(
        () -> "$" + left + " is $" + right,
        List.of(left),
        row -> row.get(left).equals(row.get(right)));
  }

  private Part compare() {
    long bound = any(VALUES);
    return random.nextBoolean()
        ? new Part(() -> bound + " < $v", List.of(), row -> bound < (Long) row.get("v"))
        : new Part(() -> "$v == " + bound, List.of(), row -> row.get("v").equals(bound));
  }

  private Part isa(String subject) {
    String type = any(List.of("a", "b", "r", "k"));
    boolean ofVertices =
        elements.stream().anyMatch(each -> each instanceof Vertex && each.label().equals(type));
    return new Part(
        () -> "$" + subject + " isa " + type,
        List.of(subject),
        row ->
            row.get(subject) instanceof Element element
                && element.label().equals(type)
                && (element instanceof Vertex || !ofVertices));
  }

  private Part has(String owner, String value) {
    String key = any(List.of("m", "n"));
    return new Part(
        () -> "$" + owner + " has " + key + " $" + value,
        List.of(owner, value),
        row -> values(row.get(owner), key).contains(row.get(value)));
  }

  private Part hasConstant(String owner) {
    String key = any(List.of("m", "n"));
    long bound = any(VALUES);
    boolean equal = random.nextBoolean();
    return new Part(
        () -> "$" + owner + " has " + key + (equal ? " " : " >= ") + bound,
        List.of(owner),
        row ->
            values(row.get(owner), key).stream()
                .anyMatch(each -> equal ? each.equals(bound) : (Long) each >= bound));
  }

  private List<Object> values(Object owner, String key) {
    return owned.computeIfAbsent(
        List.of(owner, key), unused -> IteratorUtils.list(((Element) owner).values(key)));
  }

  private Part links(String one, String other) {
    return relation(null, random.nextBoolean() ? List.of(one, other) : List.of(other, one));
  }

  /** With an anonymous relation if the subject is null, and then perhaps with no type. */
  private Part relation(String subject, List<String> players) {
    String type = subject == null && random.nextInt(3) == 0 ? null : any(List.of("r", "k"));
    List<String> choices = "k".equals(type) || random.nextBoolean() ? ENDS : ROLES;
    List<String> roles = players.stream().map(player -> any(choices)).collect(Collectors.toList());
    boolean edges = type != null || roles.contains("from") || roles.contains("to");
    String tuple =
        IntStream.range(0, players.size())
            .mapToObj(i -> (roles.get(i) == null ? "$" : roles.get(i) + ": $") + players.get(i))
            .collect(Collectors.joining(", ", "(", ")"));
    String text =
        (subject == null ? "" : "$" + subject + " isa ") + Objects.toString(type, "") + tuple;
    List<Element> relations =
        elements.stream()
            .filter(
                each ->
                    (type == null || each.label().equals(type))
                        && (edges || each instanceof Vertex))
            .toList();
    return new Part(
        () -> text,
        Stream.concat(Stream.ofNullable(subject), players.stream()).toList(),
        row ->
            relations.stream()
                .anyMatch(
                    each ->
                        (subject == null || each.equals(row.get(subject)))
                            && fills(seats(each), roles, players.stream().map(row::get).toList())));
  }

  private List<Map.Entry<String, Vertex>> seats(Element relation) {
    if (relation instanceof Edge edge) {
      return List.of(Map.entry("from", edge.outVertex()), Map.entry("to", edge.inVertex()));
    }
    return outEdges
        .computeIfAbsent(
            relation, vertex -> IteratorUtils.list(((Vertex) vertex).edges(Direction.OUT)))
        .stream()
        .map(edge -> Map.entry(edge.label(), edge.inVertex()))
        .toList();
  }

  /** Whether each player can have a seat of its own. */
  private static boolean fills(
      List<Map.Entry<String, Vertex>> seats, List<String> roles, List<Object> players) {
    for (int i = 0; i < seats.size() && !players.isEmpty(); i++) {
      if (seats.get(i).getValue().equals(players.get(0))
          && (roles.get(0) == null || roles.get(0).equals(seats.get(i).getKey()))) {
        List<Map.Entry<String, Vertex>> free = new ArrayList<>(seats);
        free.remove(i);
        if (fills(free, roles.subList(1, roles.size()), players.subList(1, players.size()))) {
          return true;
        }
      }
    }
    return players.isEmpty();
  }

  private String braced(List<Part> all) {
    return "{ " + shuffled(all) + "}";
  }

  private String shuffled(List<Part> all) {
    List<String> texts =
        all.stream().map(part -> part.text.get() + "; ").collect(Collectors.toList());
    Collections.shuffle(texts, random);
    return String.join("", texts);
  }

  private <X> X any(List<X> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
