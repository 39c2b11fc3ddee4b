package io.tendrilgraph.suite.bench.workload;

import io.tendrilgraph.suite.bench.workload.Query.Mark;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.tinkerpop.gremlin.process.traversal.Path;
import org.apache.tinkerpop.gremlin.structure.Edge;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.apache.tinkerpop.gremlin.structure.Property;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.util.iterator.IteratorUtils;

/**
 * Writes a query's results as text that is equal for all right answers. An order counts only where
 * the query asks for one: that of the results after {@code order()}, that of a map after {@code
 * order(local)}, and that of a list unless it was gathered from an unsorted stream.
 */
final class AnswerForm {
  private static final Pattern GATHERS = Pattern.compile("\\b(fold|group|groupCount|aggregate)\\(");
  private static final Pattern INNERMOST_ARGUMENTS = Pattern.compile("\\([^()]*\\)");

  private final Query query;
  private final boolean numberTypes;
  private final boolean rowOrder;
  private final boolean listOrder;
  private final boolean mapOrder;

  private AnswerForm(Query query, boolean numberTypes) {
    this.query = query;
    this.numberTypes = numberTypes;
    String text = query.text();
    boolean inner = !query.is(Mark.BAG) && !query.is(Mark.ROWS);
    rowOrder = query.is(Mark.ROWS) || (inner && sortsRows(text));
    listOrder = inner && (text.contains("order(") || !GATHERS.matcher(text).find());
    mapOrder = inner && text.contains("order(local)");
  }

  /** Cypher has one type of whole number, so against it only their values are compared. */
  static AnswerForm of(Query query, String peer) {
    return new AnswerForm(query, !peer.equals(Database.NEO4J));
  }

  private static boolean sortsRows(String text) {
    String outline = text.replace("order()", "SORT");
    while (INNERMOST_ARGUMENTS.matcher(outline).find()) {
      outline = INNERMOST_ARGUMENTS.matcher(outline).replaceAll("");
    }
    return outline.contains("SORT");
  }

  List<String> of(List<?> results) {
    // A write gives elements with ids of the engine's choosing. Checksums compare what it wrote.
    if (query.is(Mark.SHAPE) || query.is(Mark.TYPES) || query.writes()) {
      Stream<String> types = results.stream().map(this::type).sorted();
      return (query.is(Mark.TYPES) ? types.distinct() : types).toList();
    }
    return list(results.stream().map(this::show), rowOrder);
  }

  private String type(Object result) {
    return Stream.of(
            Vertex.class, Edge.class, Property.class, Path.class, Map.class, Collection.class)
        .filter(type -> type.isInstance(result))
        .findFirst()
        .map(Class::getSimpleName)
        .orElseGet(() -> result.getClass().getSimpleName());
  }

  private String show(Object value) {
    if (value instanceof Property<?> property) {
      return "p[" + property.key() + "=" + show(property.value()) + "]";
    } else if (value instanceof Path path) {
      return "path" + path.objects().stream().map(this::show).toList() + path.labels();
    } else if (value instanceof Map<?, ?> map) {
      return "map" + list(map.entrySet().stream().map(this::show), mapOrder);
    } else if (value instanceof Map.Entry<?, ?> entry) {
      return show(entry.getKey()) + "=" + show(entry.getValue());
    } else if (value instanceof List<?> items) {
      return list(items.stream().map(this::show), listOrder).toString();
    } else if (value instanceof Collection<?> items) {
      return "set" + list(items.stream().map(this::show), false);
    } else if (value instanceof Graph graph) {
      return "graph" + list(IteratorUtils.stream(graph.edges()).map(this::show), false);
    } else if (value instanceof Number number) {
      // The last digits of a sum depend on the order of its terms.
      String digits =
          number instanceof Double
              ? String.format(Locale.ROOT, "%.9g", number.doubleValue())
              : number.toString();
      return numberTypes ? digits + ":" + number.getClass().getSimpleName() : digits;
    }
    return String.valueOf(value);
  }

  private static List<String> list(Stream<String> items, boolean inOrder) {
    return (inOrder ? items : items.sorted()).toList();
  }
}
