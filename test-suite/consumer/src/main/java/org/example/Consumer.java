package org.example;

import static org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.__.out;

import io.tendrilgraph.JsonSteps;
import io.tendrilgraph.TendrilGraph;
import java.nio.file.Path;

/** Writes a small graph to the folder named, opens it again and queries it. */
public class Consumer {
  public static void main(String[] arguments) {
    Path folder = Path.of(arguments[0]);
    try (TendrilGraph graph = TendrilGraph.open(folder)) {
      var middle = graph.addVertex("name", "b");
      graph.addVertex("name", "a").addEdge("next", middle);
      middle.addEdge("next", graph.addVertex("name", "c"));
      graph.tx().commit();
    }
    try (TendrilGraph graph = TendrilGraph.open(folder)) {
      var g = graph.traversal();
      System.out.println(g.V().has("name", "a").repeat(out("next")).emit().values("name").toList());
      System.out.println(JsonSteps.on(g).run("[{\"N\": \"All\"}, {\"Out\": \"next\"}, \"Count\"]"));
    }
  }
}
