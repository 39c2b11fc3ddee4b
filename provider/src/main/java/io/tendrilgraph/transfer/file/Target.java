package io.tendrilgraph.transfer.file;

import io.tendrilgraph.store.bulk.NewElement;
import io.tendrilgraph.store.codec.ValueCodec;
import io.tendrilgraph.store.layer.Prop;
import io.tendrilgraph.structure.Loader;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Takes one file's elements: for each, its place, then its properties, then the element itself.
 * What the graph cannot hold throws IllegalArgumentException.
 */
public final class Target {
  /** An element's origin is its file's number, and in these bits its place in the file. */
  public static final int PLACE_BITS = 40;

  private final Loader loader;
  private final ImportOptions options;
  private final ValueCodec codec;
  private final long fileNumber;
  private final boolean edgesAlone;
  private final List<Prop> vertexProperties = new ArrayList<>();
  private Prop[] plainProperties = Prop.none();
  private int endLabel = NewElement.MUST_EXIST;
  private long place = 1;

  /** {@code edgesAlone} says that no file of the import holds vertices. */
  public Target(
      Loader loader, ValueCodec codec, ImportOptions options, long fileNumber, boolean edgesAlone) {
    this.loader = loader;
    this.codec = codec;
    this.options = options;
    this.fileNumber = fileNumber;
    this.edgesAlone = edgesAlone;
    if (options.createVertices()) {
      endLabel = loader.label(options.vertexLabel());
    }
  }

  public ValueCodec codec() {
    return codec;
  }

  /**
   * Says that the file is a plain list of edges, which stands for its vertices if no file has any.
   */
  public void implyVertices() {
    if (edgesAlone) {
      endLabel = loader.label(options.vertexLabel());
    }
  }

  /** Sets the line of what follows. */
  public void at(long line) {
    place = line;
  }

  public long place() {
    return place;
  }

  /** Gives a property to the next edge, or to the next vertex property. */
  public void property(String key, @Nullable Object value) {
    plainProperties = loader.set(plainProperties, key, value);
  }

  /** Gives one more property to the next vertex. A null id is generated. */
  public void vertexProperty(@Nullable Object id, String key, @Nullable Object value) {
    Prop prop = loader.vertexProperty(id, key, value, takePlainProperties());
    if (prop == null) {
      return;
    }
    int after = vertexProperties.size();
    while (after > 0 && vertexProperties.get(after - 1).key() != prop.key()) {
      after--;
    }
    vertexProperties.add(after == 0 ? vertexProperties.size() : after, prop);
  }

  public void vertex(@Nullable Object id, @Nullable String label) {
    Prop[] props = vertexProperties.toArray(Prop.none());
    vertexProperties.clear();
    loader
        .load()
        .add(
            NewElement.vertex(
                origin(),
                Loader.id(id),
                loader.label(label == null ? options.vertexLabel() : label),
                props));
  }

  /** Adds an edge. A null id is generated. */
  public void edge(
      @Nullable Object id, @Nullable String label, @Nullable Object out, @Nullable Object in) {
    loader.load().add(newEdge(options.newEdgeIds() ? null : id, label, out, in));
  }

  /**
   * Adds an edge as the vertex that it reaches lists it, unless its other vertex lists it too.
   *
   * @return false if it is left out because it has no id to tell that by
   */
  public boolean incomingEdge(
      @Nullable Object id, String label, @Nullable Object out, @Nullable Object in) {
    NewElement edge = newEdge(id, label, out, in);
    boolean identified = id != null && !options.newEdgeIds();
    if (identified) {
      loader.load().addEcho(edge);
    }
    return identified;
  }

  private NewElement newEdge(
      @Nullable Object id, @Nullable String label, @Nullable Object out, @Nullable Object in) {
    if (out == null || in == null) {
      throw new IllegalArgumentException(
          "the edge does not name the vertex that it " + (out == null ? "leaves" : "reaches"));
    }
    return NewElement.edge(
        origin(),
        id == null ? null : Loader.id(id),
        loader.label(label == null ? options.edgeLabel() : label),
        takePlainProperties(),
        Loader.id(out),
        Loader.id(in),
        endLabel);
  }

  private Prop[] takePlainProperties() {
    Prop[] props = plainProperties;
    plainProperties = Prop.none();
    return props;
  }

  private long origin() {
    return fileNumber << PLACE_BITS | place;
  }
}
