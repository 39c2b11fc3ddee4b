package io.tendrilgraph.suite.differential;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.__;
import org.apache.tinkerpop.gremlin.structure.T;
import org.apache.tinkerpop.gremlin.structure.VertexProperty;

/**
 * The history of a small random graph, to replay on any provider: self loops, parallel edges,
 * missing properties, multi-properties, mixed number types, updates and drops.
 */
final class RandomGraph {
  static final List<String> VERTEX_LABELS = List.of("person", "place");
  static final List<String> EDGE_LABELS = List.of("knows", "likes", "near");
  static final List<String> NAMES = List.of("ann", "bo", "cy", "di");

  private final Random random;
  private final List<Consumer<GraphTraversalSource>> changes = new ArrayList<>();
  private final List<Long> vertices = new ArrayList<>();
  private long nextId;

  RandomGraph(Random random) {
    this.random = random;
    for (int i = 0; i < 4; i++) {
      addVertex();
    }
    for (int left = 30 + random.nextInt(25); left > 0; left--) {
      int kind = random.nextInt(20);
      if (kind < 5) {
        addVertex();
      } else if (kind < 16) {
        addEdge();
      } else if (kind < 18) {
        update();
      } else {
        drop();
      }
    }
  }

  List<Consumer<GraphTraversalSource>> changes() {
    return changes;
  }

  /** The same few numbers in every type, and some that are not whole. */
  static Number number(Random random) {
    int n = random.nextInt(4);
    if (random.nextBoolean()) {
      return n;
    }
    Number[] forms = {
      n, (long) n, (double) n, (float) n, (short) n, BigDecimal.valueOf(n), n + 0.5
    };
    return forms[random.nextInt(forms.length)];
  }

  static <X> X pick(Random random, List<X> from) {
    return from.get(random.nextInt(from.size()));
  }

  private void addVertex() {
    long id = freshId();
    String label = pick(random, VERTEX_LABELS);
    vertices.add(id);
    changes.add(g -> g.addV(label).property(T.id, id).iterate());
    if (random.nextInt(5) > 0) {
      set(id, "name", pick(random, NAMES));
    }
    if (random.nextInt(5) > 0) {
      set(id, "n", number(random));
    }
    if (random.nextInt(5) > 0) {
      set(id, "whole", random.nextInt(4));
    }
    for (int tags = random.nextInt(3); tags > 0; tags--) {
      Object tag = random.nextBoolean() ? pick(random, NAMES) : number(random);
      changes.add(g -> g.V(id).property(VertexProperty.Cardinality.list, "tag", tag).iterate());
    }
  }

  private void addEdge() {
    long from = pick(random, vertices);
    long to = random.nextInt(8) == 0 ? from : pick(random, vertices);
    String label = pick(random, EDGE_LABELS);
    for (int copies = random.nextInt(6) == 0 ? 2 : 1; copies > 0; copies--) {
      long id = freshId();
      changes.add(g -> g.V(from).addE(label).to(__.V(to)).property(T.id, id).iterate());
      if (random.nextInt(4) > 0) {
        Number n = number(random);
        changes.add(g -> g.E(id).property("n", n).iterate());
      }
    }
  }

  private void update() {
    long id = pick(random, vertices);
    if (random.nextBoolean()) {
      set(id, "n", number(random));
      set(id, "whole", (long) random.nextInt(4));
    } else {
      changes.add(g -> g.V(id).properties("name").drop().iterate());
    }
  }

  private void drop() {
    if (vertices.size() > 3 && random.nextInt(3) == 0) {
      Long id = vertices.remove(random.nextInt(vertices.size()));
      changes.add(g -> g.V(id).drop().iterate());
    } else {
      long id = random.nextInt((int) nextId + 1);
      changes.add(g -> g.E(id).drop().iterate());
    }
  }

  private void set(long id, String key, Object value) {
    changes.add(g -> g.V(id).property(VertexProperty.Cardinality.single, key, value).iterate());
  }

  private long freshId() {
    return nextId++;
  }
}
