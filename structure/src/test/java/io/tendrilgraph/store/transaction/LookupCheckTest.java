package io.tendrilgraph.store.transaction;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;

import io.tendrilgraph.error.ConflictException;
import io.tendrilgraph.error.TransactionTooLargeException;
import io.tendrilgraph.store.GraphAccess;
import io.tendrilgraph.store.StoreSettings;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.EmptyLookup;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.structure.GraphRule;
import io.tendrilgraph.structure.TestGraph;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.tinkerpop.gremlin.structure.T;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.junit.Rule;
import org.junit.Test;

public class LookupCheckTest {
  @Rule public final GraphRule rule = new GraphRule();

  private TestGraph graph;
  private int tested;

  private void require(EmptyLookup lookup) {
    ((GraphAccess) graph.reader()).requireEmptyAtCommit(lookup);
  }

  private void upsert(int key) {
    require(
        new EmptyLookup(
            ElementKind.VERTEX,
            "user",
            new TreeMap<>(Map.of("group", "same", "key", key)),
            (reader, ref) -> {
              tested++;
              return reader.value(ElementKind.VERTEX, ref, reader.nameId("key")) instanceof Number n
                  && n.intValue() == key;
            }));
    graph.addVertex(T.label, "user", "key", key, "group", "same");
  }

  @Test
  public void findsARivalInEveryLayer() {
    graph = rule.open();
    List<Runnable> moves = List.of(() -> {}, graph::checkpoint, graph::compact);
    for (int key = 0; key < moves.size(); key++) {
      upsert(key);
      long sameAsLong = key;
      graph.concurrently(g -> g.addVertex(T.label, "user", "key", sameAsLong, "group", "same"));
      moves.get(key).run();
      assertThrows(ConflictException.class, graph.tx()::commit);
    }
  }

  @Test
  public void findsAnElementThatWasChangedToMatch() {
    graph = rule.open();
    graph.concurrently(g -> g.addVertex(T.label, "user", "key", 1, "group", "same"));
    upsert(2);
    graph.concurrently(g -> g.vertices().next().property("key", 2));
    assertThrows(ConflictException.class, graph.tx()::commit);
  }

  @Test
  public void testsOnlyNewRowsThatMayMatch() {
    graph = rule.open();
    graph.concurrently(g -> g.addVertex(T.label, "user", "key", 5, "group", "same"));
    for (int key = 0; key < 1000; key++) {
      upsert(key);
    }
    graph.concurrently(
        g -> {
          g.addVertex(T.label, "other", "key", 1, "group", "same");
          for (int key = 1000; key < 1100; key++) {
            g.addVertex(T.label, "user", "key", key, "group", "same");
          }
        });
    graph.compact();
    graph.tx().commit();
    // Only the first lookup is filed under the value that all share.
    assertEquals(100, tested);
  }

  @Test
  public void findsAnEdgeByItsEnds() {
    graph = rule.open();
    graph.concurrently(g -> List.of(0L, 1L).forEach(id -> g.addVertex(T.id, id)));
    for (long from : new long[] {1, 0}) {
      graph.addVertex();
      require(
          new EmptyLookup(
              ElementKind.EDGE, null, Map.of(), 0, GraphReader.NONE, (reader, ref) -> true));
      graph.concurrently(
          g -> {
            Vertex vertex = g.vertices(from).next();
            vertex.addEdge("self", vertex);
          });
      if (from == 0) {
        assertThrows(ConflictException.class, graph.tx()::commit);
      } else {
        graph.tx().commit();
      }
    }
  }

  @Test
  public void lookupsCountTowardsTheSize() {
    graph = rule.open(StoreSettings.MAX_TRANSACTION_BYTES, 100_000);
    assertThrows(
        TransactionTooLargeException.class,
        () -> {
          for (int i = 0; i < 10_000; i++) {
            require(new EmptyLookup(ElementKind.VERTEX, null, Map.of(), (reader, ref) -> false));
          }
        });
    graph.tx().rollback();
  }
}
