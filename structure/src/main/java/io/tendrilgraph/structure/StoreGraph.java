package io.tendrilgraph.structure;

import io.tendrilgraph.store.GraphAccess;
import io.tendrilgraph.store.Store;
import io.tendrilgraph.store.StoreStatistics;
import io.tendrilgraph.store.bulk.LoadLimits;
import io.tendrilgraph.store.catalog.IndexDefinition;
import io.tendrilgraph.store.codec.ValueCodec;
import io.tendrilgraph.store.disk.Disk;
import io.tendrilgraph.store.disk.LocalDisk;
import io.tendrilgraph.store.layer.Prop;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.store.read.RefCursor;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.configuration2.Configuration;
import org.apache.tinkerpop.gremlin.process.computer.GraphComputer;
import org.apache.tinkerpop.gremlin.structure.Edge;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.apache.tinkerpop.gremlin.structure.Transaction;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.structure.util.ElementHelper;
import org.apache.tinkerpop.gremlin.structure.util.StringFactory;
import org.jspecify.annotations.Nullable;

/**
 * The Structure API over a store. Internal: of its methods, only those of {@link Graph} are sure to
 * stay as they are.
 */
public abstract class StoreGraph implements RefGraph {
  private static final String VARIABLES = "variable";

  final Store store;
  final PropertyFactory properties;

  private final GraphSettings settings;
  private final Configuration configuration;
  private final Features features;
  private final GraphTransaction transaction;

  /**
   * Opens the store that a configuration names, on the disk that {@code disks} gives for its
   * folder.
   */
  @SuppressWarnings("this-escape") // The features and the transaction only keep the reference.
  protected StoreGraph(Configuration configuration, Function<Path, Disk> disks) {
    this.configuration = configuration;
    settings = GraphSettings.from(configuration);
    store = Store.open(disks.apply(settings.directory()), settings.store(), settings.codec());
    properties = new PropertyFactory(store, settings.allowNullValues());
    features = new GraphFeatureSet(settings, this::hasComputer);
    transaction = new ThreadBoundTransaction(this, store);
  }

  /** A view of {@code parent} in which all threads share one new transaction. */
  @SuppressWarnings("this-escape") // The transaction only keeps the reference.
  protected StoreGraph(StoreGraph parent) {
    configuration = parent.configuration;
    settings = parent.settings;
    store = parent.store;
    properties = parent.properties;
    features = parent.features;
    transaction = new SharedTransaction(this, store);
  }

  /** A graph of the same class, made with {@link #StoreGraph(StoreGraph)}. */
  protected abstract StoreGraph newThreadedView();

  /** Whether {@link #compute()} is overridden to work. */
  protected boolean hasComputer() {
    return false;
  }

  final GraphAccess access() {
    return transaction.access();
  }

  @Override
  public final GraphReader reader() {
    return transaction.access();
  }

  @Override
  public final Vertex vertexAt(GraphReader reader, long ref) {
    return requireLive(vertexIfLive(reader, ref));
  }

  @Override
  public final Edge edgeAt(GraphReader reader, long ref) {
    return requireLive(edgeIfLive(reader, ref));
  }

  private static <E> E requireLive(@Nullable E element) {
    if (element == null) {
      throw new IllegalStateException("The element has been removed");
    }
    return element;
  }

  final @Nullable Vertex vertexIfLive(GraphReader reader, long ref) {
    int label = reader.label(ElementKind.VERTEX, ref);
    return label == GraphReader.UNKNOWN_NAME
        ? null
        : new TendrilVertex(this, ref, reader.id(ElementKind.VERTEX, ref), reader.name(label));
  }

  final @Nullable Edge edgeIfLive(GraphReader reader, long ref) {
    int label = reader.label(ElementKind.EDGE, ref);
    if (label == GraphReader.UNKNOWN_NAME) {
      return null;
    }
    return new TendrilEdge(
        this,
        ref,
        reader.id(ElementKind.EDGE, ref),
        reader.name(label),
        vertexAt(reader, reader.outVertex(ref)),
        vertexAt(reader, reader.inVertex(ref)));
  }

  @Override
  public final long resolve(GraphReader reader, ElementKind kind, @Nullable Object idOrElement) {
    if (idOrElement instanceof TendrilElement own
        && own.graph.store == store
        && own.kind() == kind
        && reader.isLive(kind, own.ref())) {
      return own.ref();
    }
    if (idOrElement instanceof Element element) {
      boolean rightKind =
          kind == ElementKind.VERTEX ? element instanceof Vertex : element instanceof Edge;
      return rightKind ? Ids.resolve(reader, kind, element.id()) : GraphReader.NONE;
    }
    return Ids.resolve(reader, kind, idOrElement);
  }

  @Override
  public final Vertex addVertex(Object... keyValues) {
    ElementHelper.legalPropertyKeyValueArray(keyValues);
    Object id = Ids.supplied(keyValues, Vertex.Exceptions::userSuppliedIdsOfThisTypeNotSupported);
    String label = ElementHelper.getLabelValue(keyValues).orElse(Vertex.DEFAULT_LABEL);
    Prop[] props = properties.ofNewVertex(keyValues);
    long ref = access().addVertex(id, store.names().intern(label), props);
    if (ref == GraphReader.NONE) {
      throw Graph.Exceptions.vertexWithIdAlreadyExists(id);
    }
    return new TendrilVertex(this, ref, shownId(id, ref), label);
  }

  /** The id of a new element: the one supplied, or else its ref. */
  final Object shownId(@Nullable Object supplied, long ref) {
    return store.codec().fromStoredId(supplied == null ? (Object) ref : supplied);
  }

  @Override
  public final Iterator<Vertex> vertices(Object... ids) {
    return elements(ElementKind.VERTEX, ids, this::vertexIfLive);
  }

  @Override
  public final Iterator<Edge> edges(Object... ids) {
    return elements(ElementKind.EDGE, ids, this::edgeIfLive);
  }

  private <E> Iterator<E> elements(ElementKind kind, Object[] ids, ElementSource<E> source) {
    GraphReader reader = reader();
    if (ids.length == 0) {
      return new CursorIterator<>(this, reader.scan(kind, GraphReader.ANY), source);
    }
    // An id that is not found gives a ref that is not live, which the iterator passes over.
    long[] refs = new long[ids.length];
    Arrays.setAll(refs, i -> resolve(reader, kind, ids[i]));
    RefCursor found =
        (unused, out) -> {
          for (long ref : refs) {
            out.add(ref);
          }
          return false;
        };
    return new CursorIterator<>(this, found, source);
  }

  @Override
  public <C extends GraphComputer> C compute(Class<C> graphComputerClass) {
    throw Graph.Exceptions.graphComputerNotSupported();
  }

  @Override
  public GraphComputer compute() {
    throw Graph.Exceptions.graphComputerNotSupported();
  }

  @Override
  public final Transaction tx() {
    return transaction;
  }

  @Override
  public final Variables variables() {
    return metadata(VARIABLES);
  }

  /** Transactional entries kept with the graph. The namespaces "index" and "variable" are taken. */
  public final Metadata metadata(String namespace) {
    return new Metadata(this, namespace);
  }

  @Override
  public final Configuration configuration() {
    return configuration;
  }

  @Override
  public final Features features() {
    return features;
  }

  /**
   * Creates an index in the caller's transaction, which can use it at once. The commit checks a
   * unique index against the data, and returns when the index is built.
   *
   * @return false if the same index exists
   */
  public final boolean createIndex(IndexDefinition index) {
    if (index.label() != null) {
      ElementHelper.validateLabel(index.label());
    }
    index.keys().forEach(key -> ElementHelper.validateProperty(key, null));
    if (index.options().tenantKey() != null) {
      ElementHelper.validateProperty(index.options().tenantKey(), null);
    }
    IndexDefinition existing = findIndex(index);
    if (existing == null) {
      access().putCatalogEntry(index.catalogKey(), index.toStored());
    } else if (!existing.equals(index)) {
      throw new IllegalArgumentException(
          "Cannot create the " + index + ": first drop the " + existing);
    }
    return existing == null;
  }

  /**
   * Drops an index, unique or not, in the caller's transaction.
   *
   * @return the index that was dropped, or null if there was none
   */
  public final @Nullable IndexDefinition dropIndex(IndexDefinition index) {
    IndexDefinition existing = findIndex(index);
    if (existing != null) {
      access().putCatalogEntry(index.catalogKey(), null);
    }
    return existing;
  }

  private @Nullable IndexDefinition findIndex(IndexDefinition like) {
    return indexes().stream()
        .filter(index -> index.catalogKey().equals(like.catalogKey()))
        .findFirst()
        .orElse(null);
  }

  /** The indexes that the caller's transaction sees. */
  public final List<IndexDefinition> indexes() {
    return access().catalog().indexes();
  }

  /** Begins to add many elements as one commit, apart from any transaction. Close the result. */
  public final Loader load(LoadLimits limits) {
    return new Loader(store, properties, store.beginLoad(limits));
  }

  /** How values are stored, and which classes may be serialized. */
  public final ValueCodec codec() {
    return store.codec();
  }

  /** Seals all that is committed into a segment. Open transactions go on as they were. */
  public final void checkpoint() {
    store.checkpoint();
  }

  /** Checkpoints, then merges all segments into one. */
  public final void compact() {
    store.compact();
  }

  /** Reads every file in full, and fails with the name of a damaged one. */
  public final void verify() {
    store.verify();
  }

  /** Copies all that is committed to a folder that is missing or empty. */
  public void backup(Path target) {
    store.backup(new LocalDisk(target));
  }

  /** Why the store cannot take writes right now, if it cannot. Never blocks. */
  public final Optional<String> writeFailure() {
    return store.writeFailure();
  }

  public final StoreStatistics statistics() {
    return store.statistics();
  }

  /**
   * Ends the caller's transaction as its close behaviour says; then, unless this is a threaded
   * view, closes the store.
   */
  @Override
  public final void close() {
    try {
      transaction.close();
    } finally {
      if (transaction instanceof ThreadBoundTransaction own) {
        own.doRollback();
        closeStore(store);
      }
    }
  }

  /** May be called more than once. */
  protected void closeStore(Store closing) {
    closing.close();
  }

  @Override
  public String toString() {
    return StringFactory.graphString(this, settings.directory().toString());
  }
}
