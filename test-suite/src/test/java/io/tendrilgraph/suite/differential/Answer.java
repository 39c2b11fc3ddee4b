package io.tendrilgraph.suite.differential;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.tinkerpop.gremlin.process.traversal.Path;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.Property;
import org.apache.tinkerpop.gremlin.structure.Vertex;

/** A traversal's results, or its failure, in a form that compares across providers. */
record Answer(List<String> results, boolean failed) {
  static Answer of(Traversal<?, ?> traversal) {
    List<String> results = new ArrayList<>();
    try {
      traversal.forEachRemaining(result -> results.add(show(result)));
      return new Answer(results, false);
    } catch (RuntimeException failure) {
      return new Answer(List.of(failure.getClass().getName()), true);
    }
  }

  Answer inAnyOrder() {
    return new Answer(results.stream().sorted().toList(), failed);
  }

  /** With each result moved up to its first equal. */
  Answer grouped() {
    Map<String, List<String>> groups =
        results.stream()
            .collect(
                Collectors.groupingBy(result -> result, LinkedHashMap::new, Collectors.toList()));
    return new Answer(groups.values().stream().flatMap(List::stream).toList(), failed);
  }

  private static String show(Object result) {
    // Providers number their properties differently.
    if (result instanceof Property<?> property) {
      return "p" + property.key() + "=" + show(property.value());
    }
    if (result instanceof Element element) {
      return (element instanceof Vertex ? "v" : "e") + element.id();
    }
    if (result instanceof Path path) {
      return "path" + show(path.objects()) + path.labels();
    }
    if (result instanceof Map<?, ?> map) {
      return map.entrySet().stream()
          .map(entry -> show(entry.getKey()) + "=" + show(entry.getValue()))
          .sorted()
          .toList()
          .toString();
    }
    if (result instanceof List<?> list) {
      return list.stream().map(Answer::show).toList().toString();
    }
    return result instanceof Number
        ? result + ":" + result.getClass().getSimpleName()
        : String.valueOf(result);
  }
}
