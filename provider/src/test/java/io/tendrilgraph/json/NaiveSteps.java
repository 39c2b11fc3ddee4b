package io.tendrilgraph.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.tinkerpop.gremlin.structure.Direction;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.util.iterator.IteratorUtils;

/**
 * The format's rules for streams, followed to the letter with lists, to check the engine against.
 */
final class NaiveSteps {
  /** Thrown when a stream grows too long for a quick test. */
  static final class TooLong extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  record Row(List<Element> path, Map<String, Element> bindings, long sack) {
    Element at() {
      return path.get(path.size() - 1);
    }

    Row to(Element next) {
      return new Row(Stream.concat(path.stream(), Stream.of(next)).toList(), bindings, sack);
    }
  }

  private static final int LONGEST = 3000;

  private final Map<String, List<Row>> variables = new HashMap<>();
  private final boolean unionByRow;

  NaiveSteps(boolean unionByRow) {
    this.unionByRow = unionByRow;
  }

  static List<Row> start(Iterator<? extends Element> elements) {
    return IteratorUtils.stream(elements).map(each -> new Row(List.of(each), Map.of(), 0)).toList();
  }

  static long number(Element element) {
    return element.<Long>property("n").orElse(-1L);
  }

  List<Row> run(Iterable<JsonNode> steps, List<Row> input) {
    List<Row> rows = input;
    for (JsonNode step : steps) {
      String tag = step.isTextual() ? step.asText() : step.fieldNames().next();
      rows = step(tag, step.path(tag), rows);
      if (rows.size() > LONGEST) {
        throw new TooLong();
      }
    }
    return rows;
  }

  private List<Row> step(String tag, JsonNode payload, List<Row> rows) {
    return switch (tag) {
      case "Out", "In", "Both" -> each(rows, row -> hop(row, tag, payload));
      case "Where" -> keep(rows, row -> holds(payload, row));
      case "Dedup" -> {
        Set<Element> seen = new HashSet<>();
        yield keep(rows, row -> seen.add(row.at()));
      }
      case "SimplePath" -> keep(rows, row -> Set.copyOf(row.path).size() == row.path.size());
      case "Limit" -> rows.stream().limit(payload.asLong()).toList();
      case "Skip" -> rows.stream().skip(payload.asLong()).toList();
      case "OrderBy" ->
          rows.stream().sorted(Comparator.comparingLong(row -> -number(row.at()))).toList();
      case "Bind" -> each(rows, row -> List.of(bound(row, payload.asText())));
      case "SackAdd" ->
          each(
              rows,
              row ->
                  List.of(
                      new Row(row.path, row.bindings, row.sack + Math.max(0, number(row.at())))));
      case "Store" -> {
        variables.put(payload.asText(), rows);
        yield rows;
      }
      case "Inject" -> joined(rows, variables.get(payload.asText()));
      case "Without" ->
          keep(
              rows,
              row ->
                  variables.get(payload.asText()).stream()
                      .noneMatch(kept -> kept.at().equals(row.at())));
      case "Union" ->
          unionByRow ? each(rows, row -> union(payload, List.of(row))) : union(payload, rows);
      case "Choose" -> choose(payload, rows);
      case "Coalesce" -> each(rows, row -> first(payload, row, List.of()));
      case "Optional" -> each(rows, row -> first(List.of(payload), row, List.of(row)));
      case "Repeat" -> repeat(payload, rows);
      default -> throw new IllegalArgumentException(tag);
    };
  }

  private List<Row> sub(JsonNode sub, List<Row> rows) {
    return rows.isEmpty() ? rows : run(sub.path("steps"), rows);
  }

  private static List<Row> hop(Row row, String tag, JsonNode label) {
    Direction direction = Direction.valueOf(tag.toUpperCase(Locale.ROOT));
    String[] labels = label.isNull() ? new String[0] : new String[] {label.asText()};
    return IteratorUtils.stream(((Vertex) row.at()).vertices(direction, labels))
        .distinct()
        .map(row::to)
        .toList();
  }

  private static boolean holds(JsonNode greater, Row row) {
    return number(row.at()) > greater.at("/Gt/1/I64").asLong();
  }

  private static Row bound(Row row, String name) {
    Map<String, Element> bindings = new HashMap<>(row.bindings);
    bindings.put(name, row.at());
    return new Row(row.path, bindings, row.sack);
  }

  private List<Row> union(JsonNode subs, List<Row> rows) {
    List<Row> out = new ArrayList<>();
    subs.forEach(sub -> out.addAll(sub(sub, rows)));
    return out;
  }

  private List<Row> choose(JsonNode choose, List<Row> rows) {
    Predicate<Row> test = row -> holds(choose.get("condition"), row);
    List<Row> then = sub(choose.get("then_traversal"), keep(rows, test));
    return choose.has("else_traversal")
        ? joined(then, sub(choose.get("else_traversal"), keep(rows, test.negate())))
        : then;
  }

  private List<Row> first(Iterable<JsonNode> subs, Row row, List<Row> otherwise) {
    for (JsonNode sub : subs) {
      List<Row> out = sub(sub, List.of(row));
      if (!out.isEmpty()) {
        return out;
      }
    }
    return otherwise;
  }

  private List<Row> repeat(JsonNode loop, List<Row> start) {
    String emit = loop.get("emit").asText();
    List<Row> out = new ArrayList<>();
    List<Row> level = start;
    for (int pass = 0; pass < loop.get("max_depth").asInt(); pass++) {
      if (emit.equals("Before") || emit.equals("All")) {
        out.addAll(level);
      }
      level = sub(loop.get("traversal"), level);
      if (emit.equals("After") || emit.equals("All")) {
        out.addAll(
            keep(
                level,
                row -> !loop.has("emit_predicate") || holds(loop.get("emit_predicate"), row)));
      }
      if (loop.has("until") && level.stream().anyMatch(row -> holds(loop.get("until"), row))) {
        break;
      }
    }
    return emit.equals("None") ? level : out;
  }

  private static List<Row> each(List<Row> rows, Function<Row, List<Row>> step) {
    List<Row> out = new ArrayList<>();
    for (Row row : rows) {
      out.addAll(step.apply(row));
      if (out.size() > LONGEST) {
        throw new TooLong();
      }
    }
    return out;
  }

  private static List<Row> keep(List<Row> rows, Predicate<Row> test) {
    return rows.stream().filter(test).toList();
  }

  private static List<Row> joined(List<Row> first, List<Row> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
