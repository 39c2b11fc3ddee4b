package io.tendrilgraph.store.transaction;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import io.tendrilgraph.error.UniqueViolationException;
import io.tendrilgraph.store.WatchedDisk;
import io.tendrilgraph.store.buffer.Buffer;
import io.tendrilgraph.store.catalog.IndexDefinition;
import io.tendrilgraph.store.codec.ValueCodec;
import io.tendrilgraph.store.disk.LocalDisk;
import io.tendrilgraph.store.layer.IndexKey;
import io.tendrilgraph.store.layer.Layer;
import io.tendrilgraph.store.layer.LayerStack;
import io.tendrilgraph.store.layer.Prop;
import io.tendrilgraph.store.layer.Row;
import io.tendrilgraph.store.log.RowChange;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.structure.GraphRule;
import io.tendrilgraph.structure.TestGraph;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.junit.Rule;
import org.junit.Test;

/** Commits under a unique index that is not built yet. */
public class UniqueCheckTest {
  private static final ElementKind VERTEX = ElementKind.VERTEX;
  private static final IndexKey KEY = new IndexKey(VERTEX, 0, 1);
  private static final IndexDefinition UNIQUE =
      IndexDefinition.equality(VERTEX, "vertex", "key").asUnique();
  private static final int OLD_ROWS = 1024;

  @Rule public final GraphRule rule = new GraphRule();

  private int pagesScanned;

  private static List<RowChange> fill(Buffer buffer, int from, int to, IntFunction<Object> value) {
    List<RowChange> changes = new ArrayList<>();
    for (int i = from; i < to; i++) {
      Prop[] props = {new Prop(1, (long) i, value.apply(i), Prop.none())};
      Row row = new Row(0, (long) i, GraphReader.NONE, GraphReader.NONE, 1, props);
      buffer.create(VERTEX, i, row);
      changes.add(new RowChange(VERTEX, RowChange.Action.CREATE, i, row));
    }
    return changes;
  }

  private Layer counted(Layer layer) {
    return (Layer)
        Proxy.newProxyInstance(
            Layer.class.getClassLoader(),
            new Class<?>[] {Layer.class},
            (proxy, method, arguments) -> {
              pagesScanned += method.getName().equals("markKey") ? 1 : 0;
              return method.invoke(layer, arguments);
            });
  }

  private static UniqueCheck checkOf(Layer... layers) {
    LayerStack stack = new LayerStack(layers);
    return new UniqueCheck(UNIQUE, KEY, ValueCodec.OPAQUE, stack, stack);
  }

  @Test
  public void oldRowsAreScannedOnceAtMostAndNotAtAllForNewValues() {
    Buffer old = new Buffer(List.of());
    fill(old, 0, OLD_ROWS, i -> "u" + i);
    BloomFilter hashes = checkOf(old).checkAll(new LocalDisk(rule.folder()));
    Buffer recent = new Buffer(List.of(KEY));
    // No few hashes stand for a large float, which equals many ints.
    List<RowChange> changes =
        fill(recent, OLD_ROWS, OLD_ROWS + 200, i -> i % 2 == 0 ? "u" + i : (Object) (i * 1e5f));
    checkOf(recent, counted(old)).checkChanged(changes, null);
    assertEquals(OLD_ROWS / 256, pagesScanned);
    checkOf(recent, counted(old)).checkChanged(changes, hashes);
    assertEquals(OLD_ROWS / 256, pagesScanned);
  }

  private static TestGraph openUnableToBuild(GraphRule rule) {
    return rule.open(
        folder ->
            new WatchedDisk(
                folder,
                operation -> {
                  if (Thread.currentThread().getName().startsWith("tendril-compaction")) {
                    throw new IOException("Kept from building the index");
                  }
                }));
  }

  @Test
  public void duplicatesAreRefusedBeforeAndAfterReopening() {
    TestGraph graph = openUnableToBuild(rule);
    for (Object value : List.of("a", 1, 100_000_001)) {
      graph.addVertex("key", value);
    }
    graph.tx().commit();
    graph.checkpoint();
    graph.createIndex(UNIQUE);
    graph.tx().commit();
    for (int round = 0; round < 2; round++) {
      for (Object duplicate : List.of("a", 1.0, 1e8f)) {
        graph.addVertex("key", duplicate);
        assertThrows(UniqueViolationException.class, graph.tx()::commit);
      }
      graph.addVertex("key", "new" + round);
      graph.tx().commit();
      assertTrue(graph.statistics().compactions() == 0);
      graph.abandon();
      graph = openUnableToBuild(rule);
    }
  }
}
