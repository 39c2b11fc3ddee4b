package io.tendrilgraph;

import io.tendrilgraph.process.computer.TendrilGraphComputer;
import io.tendrilgraph.service.Services;
import io.tendrilgraph.service.SettingNames;
import io.tendrilgraph.store.Store;
import io.tendrilgraph.store.catalog.IndexDefinition;
import io.tendrilgraph.store.disk.LocalDisk;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.strategy.TendrilNativeStrategy;
import io.tendrilgraph.strategy.TendrilStrategies;
import io.tendrilgraph.structure.GraphSettings;
import io.tendrilgraph.structure.StoreGraph;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.configuration2.BaseConfiguration;
import org.apache.commons.configuration2.Configuration;
import org.apache.tinkerpop.gremlin.process.computer.GraphComputer;
import org.apache.tinkerpop.gremlin.process.traversal.TraversalStrategies;
import org.apache.tinkerpop.gremlin.structure.Edge;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.structure.service.ServiceRegistry;
import org.jspecify.annotations.Nullable;

/**
 * A durable, transactional graph in a folder.
 *
 * <table>
 *   <caption>Settings, each after {@code gremlin.tendril.}</caption>
 *   <tr><th>Key<th>Default<th>Meaning
 *   <tr><td>{@code directory}<td>none<td>The folder, which is created if need be
 *   <tr><td>{@code sync}<td>true<td>Whether a commit waits for the disk. If not, a power cut may lose the last commits.
 *   <tr><td>{@code bufferBytes}<td>a 16th of the heap, up to 32 MiB<td>The heap that recent changes may take before a checkpoint starts
 *   <tr><td>{@code maxTransactionBytes}<td>an 8th of the heap, up to 1 GiB<td>The heap that one transaction's writes may take
 *   <tr><td>{@code idleMillis}<td>1000<td>The pause in writes after which the files are tidied for reading; 0 for never
 *   <tr><td>{@code defaultCardinality}<td>single<td>single, list or set
 *   <tr><td>{@code allowNullValues}<td>true<td>If false, setting a property to null removes it
 *   <tr><td>{@code integerIds}<td>false<td>If true, numeric ids come back as Integer where they fit, not as Long. The files are the same.
 *   <tr><td>{@code serializableClasses}<td>none<td>Names of the Serializable classes that values may be of or hold, with commas between
 *   <tr><td>{@code maxQueryMemory}<td>a quarter of the heap<td>The bytes that one query's native steps may hold
 *   <tr><td>{@code maxQueryNesting}<td>256<td>How deep a query in a language other than Gremlin may nest
 * </table>
 */
@Graph.OptIn(Graph.OptIn.SUITE_STRUCTURE_STANDARD)
@Graph.OptIn(Graph.OptIn.SUITE_PROCESS_STANDARD)
@Graph.OptIn(Graph.OptIn.SUITE_PROCESS_EMBEDDED_STANDARD)
@Graph.OptIn(Graph.OptIn.SUITE_PROCESS_COMPUTER)
@Graph.OptIn(Graph.OptIn.SUITE_PROCESS_EMBEDDED_COMPUTER)
@SuppressWarnings("deprecation") // TinkerPop is retiring two of the suites, but still ships them.
public final class TendrilGraph extends StoreGraph {
  static {
    TraversalStrategies.GlobalCache.registerStrategies(
        TendrilGraph.class, TendrilStrategies.create());
    // Lets a query's text name it in withoutStrategies().
    TraversalStrategies.GlobalCache.registerStrategy(TendrilNativeStrategy.class);
  }

  private final @Nullable Path temporaryFolder;
  private final ServiceRegistry services = Services.of(this);

  private TendrilGraph(Configuration configuration, @Nullable Path temporaryFolder) {
    super(configuration, LocalDisk::new);
    this.temporaryFolder = temporaryFolder;
  }

  private TendrilGraph(TendrilGraph parent) {
    super(parent);
    this.temporaryFolder = null;
  }

  /** Opens the graph in a folder, or creates one there. */
  public static TendrilGraph open(Path directory) {
    return open(configurationFor(directory));
  }

  /**
   * Opens the graph that {@code gremlin.tendril.directory} names. {@code GraphFactory} calls this.
   *
   * @throws IllegalArgumentException if a {@code gremlin.tendril.} setting is unknown or wrong
   */
  public static TendrilGraph open(Configuration configuration) {
    SettingNames.check(configuration);
    return new TendrilGraph(configuration, null);
  }

  /** Opens an empty graph in a temporary folder, which is removed on close. */
  public static TendrilGraph open() {
    Path folder = TemporaryFolders.create();
    Configuration configuration = configurationFor(folder);
    configuration.setProperty(GraphSettings.SYNC, false);
    try {
      return new TendrilGraph(configuration, folder);
    } catch (RuntimeException e) {
      TemporaryFolders.delete(folder);
      throw e;
    }
  }

  private static Configuration configurationFor(Path directory) {
    BaseConfiguration configuration = new BaseConfiguration();
    // A folder's name may hold "${", which must stay as it is.
    configuration.setInterpolator(null);
    configuration.setProperty(Graph.GRAPH, TendrilGraph.class.getName());
    configuration.setProperty(GraphSettings.DIRECTORY, directory.toAbsolutePath().toString());
    return configuration;
  }

  /**
   * Copies the graph to a folder that is missing or empty, while reads and writes go on. The copy
   * holds every commit that returned before this call, and no part of any transaction without the
   * rest. To restore it, open it.
   *
   * @throws io.tendrilgraph.error.StoreException if the graph is damaged or the copy fails
   */
  @Override
  public void backup(Path target) {
    super.backup(target);
  }

  /**
   * Indexes a key for equality on all vertices or all edges, whatever their labels, as
   * TinkerGraph's method does. Like any write, it is part of the caller's transaction. It does
   * nothing if there is such an index.
   *
   * @param elementClass {@code Vertex.class} or {@code Edge.class}
   */
  public <E extends Element> void createIndex(String key, Class<E> elementClass) {
    if (!getIndexedKeys(elementClass).contains(key)) {
      createIndex(onAllLabels(key, elementClass));
    }
  }

  /** Drops the equality index that a key has on all labels, if any, in the caller's transaction. */
  public <E extends Element> void dropIndex(String key, Class<E> elementClass) {
    dropIndex(onAllLabels(key, elementClass));
  }

  /** The keys that have an equality index of their own on all labels. */
  public <E extends Element> Set<String> getIndexedKeys(Class<E> elementClass) {
    ElementKind kind = kindOf(elementClass);
    return indexes().stream()
        .filter(
            index ->
                index
                    .catalogKey()
                    .equals(IndexDefinition.equality(kind, null, index.key()).catalogKey()))
        .map(IndexDefinition::key)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  private static IndexDefinition onAllLabels(String key, Class<?> elementClass) {
    if (key == null) {
      throw Graph.Exceptions.argumentCanNotBeNull("key");
    }
    return IndexDefinition.equality(kindOf(elementClass), null, key);
  }

  private static ElementKind kindOf(Class<?> elementClass) {
    if (Vertex.class.isAssignableFrom(elementClass)) {
      return ElementKind.VERTEX;
    }
    if (Edge.class.isAssignableFrom(elementClass)) {
      return ElementKind.EDGE;
    }
    throw new IllegalArgumentException("Class is not indexable: " + elementClass);
  }

  @Override
  public ServiceRegistry getServiceRegistry() {
    return services;
  }

  /** A computer that runs one job, on all cores, over what the submitting transaction sees. */
  @Override
  public GraphComputer compute() {
    return TendrilGraphComputer.on(this);
  }

  @Override
  public <C extends GraphComputer> C compute(Class<C> graphComputerClass) {
    return TendrilGraphComputer.as(graphComputerClass, compute());
  }

  @Override
  protected boolean hasComputer() {
    return true;
  }

  @Override
  protected StoreGraph newThreadedView() {
    return new TendrilGraph(this);
  }

  @Override
  protected void closeStore(Store store) {
    if (temporaryFolder == null) {
      store.close();
    } else {
      store.closeWithoutCheckpoint();
      TemporaryFolders.delete(temporaryFolder);
    }
  }
}
