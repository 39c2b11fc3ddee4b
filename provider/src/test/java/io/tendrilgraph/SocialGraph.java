package io.tendrilgraph;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import io.tendrilgraph.process.step.TendrilNativeStep;
import io.tendrilgraph.strategy.TendrilNativeStrategy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.tinkerpop.gremlin.language.grammar.GremlinAntlrToJava;
import org.apache.tinkerpop.gremlin.language.grammar.GremlinQueryParser;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.structure.T;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.structure.VertexProperty;

/**
 * A seeded graph of people, posts, tags and cities, large enough for batches and for choices by
 * cost. It has parallel edges, loops, a supernode, missing and multiple properties, and values of
 * mixed types. The last of its changes are uncommitted.
 */
final class SocialGraph implements AutoCloseable {
  static final long SEED = Long.getLong("tendril.seed", 20261221);

  final TendrilGraph graph = TendrilGraph.open();
  final GraphTraversalSource g = graph.traversal();

  @SuppressWarnings("unchecked") // withoutStrategies takes generic varargs.
  final GraphTraversalSource stock = g.withoutStrategies(TendrilNativeStrategy.class);

  private final Random random = new Random(SEED);

  SocialGraph(int peopleCount) {
    System.out.println("SocialGraph seed " + SEED);
    g.call("tendril.index.create", Map.of("label", "tag", "property", "name")).iterate();
    g.call("tendril.index.create", Map.of("label", "person", "property", "name")).iterate();
    List<Vertex> cities = add("city", 20);
    List<Vertex> tags = add("tag", 60);
    List<Vertex> people = add("person", peopleCount);
    List<Vertex> posts = add("post", 4 * peopleCount);
    for (Vertex person : people) {
      person.addEdge("livesIn", any(cities));
      if (random.nextInt(10) > 0) {
        person.property("age", 18 + random.nextInt(50));
      }
      for (int i = random.nextInt(3); i > 0; i--) {
        person.property(VertexProperty.Cardinality.list, "speaks", "l" + random.nextInt(5));
      }
      for (int i = random.nextInt(7); i > 0; i--) {
        person.addEdge("knows", near(people, person), "since", random.nextInt(30));
      }
    }
    for (Vertex post : posts) {
      post.property("odd", random.nextInt(50) == 0 ? (Object) 7 : "text");
      post.addEdge("hasCreator", any(people));
      post.addEdge("hasTag", tags.get(0));
      for (int i = random.nextInt(3); i > 0; i--) {
        post.addEdge("hasTag", any(tags));
      }
    }
    graph.tx().commit();
    graph.checkpoint();
    for (int i = 0; i < 20; i++) {
      any(people).addEdge("knows", any(people), "since", i);
      any(posts).addEdge("hasTag", any(tags));
    }
    posts.get(5).remove();
  }

  private List<Vertex> add(String label, int count) {
    List<Vertex> added = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      added.add(graph.addVertex(T.label, label, "name", label + i, "n", random.nextInt(100)));
    }
    return added;
  }

  private Vertex any(List<Vertex> vertices) {
    return vertices.get(random.nextInt(vertices.size()));
  }

  /** Friends are close in the list, which makes triangles. */
  private Vertex near(List<Vertex> people, Vertex person) {
    return people.get(
        Math.floorMod(people.indexOf(person) + random.nextInt(11) - 5, people.size()));
  }

  static Traversal.Admin<?, ?> parse(GraphTraversalSource source, String query) {
    return ((Traversal<?, ?>)
            GremlinQueryParser.parse("g." + query, new GremlinAntlrToJava(source)))
        .asAdmin();
  }

  /** The results, or the class of the error in their place. */
  static List<Object> answer(Traversal.Admin<?, ?> traversal) {
    try {
      return new ArrayList<>(traversal.toList());
    } catch (RuntimeException e) {
      return List.of(e.getClass());
    }
  }

  static boolean isNative(Traversal.Admin<?, ?> traversal) {
    return traversal.getSteps().stream().allMatch(TendrilNativeStep.class::isInstance);
  }

  /** Checks that a query runs natively, and gives the stock steps' results in their order. */
  List<Object> assertLikeStock(String query) {
    Traversal.Admin<?, ?> traversal = parse(g, query);
    List<Object> actual = answer(traversal);
    assertEquals(query, answer(parse(stock, query)), actual);
    assertTrue(query + " ran as " + traversal, isNative(traversal));
    return actual;
  }

  @Override
  public void close() {
    graph.close();
  }
}
