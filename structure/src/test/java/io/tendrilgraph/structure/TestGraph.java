package io.tendrilgraph.structure;

import static org.junit.Assert.assertNotNull;

import io.tendrilgraph.store.disk.Disk;
import io.tendrilgraph.store.disk.LocalDisk;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.store.read.RefCursor;
import io.tendrilgraph.store.read.Refs;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.commons.configuration2.BaseConfiguration;
import org.apache.commons.configuration2.Configuration;
import org.apache.tinkerpop.gremlin.structure.Graph;

/** A graph that does nothing in the background unless a test's settings ask for it. */
public final class TestGraph extends StoreGraph {
  private TestGraph(Configuration configuration, Function<Path, Disk> disks) {
    super(configuration, disks);
  }

  private TestGraph(TestGraph parent) {
    super(parent);
  }

  /** Takes settings as keys and values in turn. */
  public static TestGraph open(Path folder, Object... settings) {
    return open(LocalDisk::new, folder, settings);
  }

  public static TestGraph open(Function<Path, Disk> disks, Path folder, Object... settings) {
    Configuration configuration = new BaseConfiguration();
    configuration.setProperty(GraphSettings.DIRECTORY, folder.toString());
    configuration.setProperty(GraphSettings.IDLE_MILLIS, 0);
    for (int i = 0; i < settings.length; i += 2) {
      configuration.setProperty((String) settings[i], settings[i + 1]);
    }
    return new TestGraph(configuration, disks);
  }

  @Override
  protected StoreGraph newThreadedView() {
    return new TestGraph(this);
  }

  /** Closes, and leaves the files as a killed process would. */
  public void abandon() {
    tx().close();
    store.closeWithoutCheckpoint();
  }

  /** Runs {@code work} in a transaction of its own, and commits it. */
  public void concurrently(Consumer<Graph> work) {
    Graph other = tx().createThreadedTx();
    work.accept(other);
    other.tx().commit();
  }

  /** The ids that an index gives for some values, false matches and all. */
  public List<Object> lookUp(ElementKind kind, String label, String key, Object... values) {
    GraphReader reader = reader();
    RefCursor cursor =
        reader.lookup(kind, reader.nameId(label), reader.nameId(key), Arrays.asList(values));
    assertNotNull("No index answered", cursor);
    return ids(kind, cursor);
  }

  public List<Object> ids(ElementKind kind, RefCursor cursor) {
    Refs refs = new Refs();
    for (boolean more = true; more; ) {
      more = cursor.next(reader(), refs);
    }
    return Arrays.stream(refs.array(), 0, refs.size())
        .mapToObj(ref -> reader().id(kind, ref))
        .toList();
  }
}
