package io.tendrilgraph.process.computer;

import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import java.util.Arrays;
import java.util.Iterator;
import java.util.function.LongFunction;
import java.util.function.LongPredicate;
import java.util.stream.LongStream;
import org.apache.commons.configuration2.BaseConfiguration;
import org.apache.commons.configuration2.Configuration;
import org.apache.tinkerpop.gremlin.process.computer.GraphComputer;
import org.apache.tinkerpop.gremlin.structure.Edge;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.apache.tinkerpop.gremlin.structure.Transaction;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.structure.util.StringFactory;
import org.jspecify.annotations.Nullable;

/**
 * A view as a graph that can be read, and computed on again. It keeps its snapshot until it is
 * closed or collected.
 */
final class ViewGraph implements Graph, JobSource {
  private final @Nullable JobSource original;
  private volatile View view;
  private volatile boolean closed;

  /**
   * @param original the graph that this one stands for, if any, which takes what is saved to it
   */
  ViewGraph(
      SharedSnapshot snapshot,
      Visibility visibility,
      PropertyLayer properties,
      @Nullable JobSource original) {
    this.original = original;
    view = viewOf(snapshot, visibility, properties);
  }

  private View viewOf(SharedSnapshot snapshot, Visibility visibility, PropertyLayer properties) {
    long limit = snapshot.refLimit(ElementKind.VERTEX);
    return new View(this, snapshot, visibility, new ComputedProperties(properties, limit));
  }

  View view() {
    if (closed) {
      throw new IllegalStateException("The graph computer's result has been closed");
    }
    return view;
  }

  @Override
  public Graph graph() {
    return this;
  }

  @Override
  public View begin() {
    View now = view();
    return new ViewGraph(
            new SharedSnapshot(now.snapshot()), now.visibility(), now.properties(), null)
        .view();
  }

  @Override
  public synchronized Graph save(View computed) {
    if (original != null) {
      return original.save(computed);
    }
    View now = view();
    view = viewOf(now.snapshot(), now.visibility(), computed.properties().over(now.properties()));
    return this;
  }

  @Override
  public Iterator<Vertex> vertices(Object... ids) {
    View now = view();
    return refs(ElementKind.VERTEX, ids, now::hasVertex, now::vertex);
  }

  @Override
  public Iterator<Edge> edges(Object... ids) {
    View now = view();
    return refs(ElementKind.EDGE, ids, now::hasEdge, now::edge);
  }

  private <E> Iterator<E> refs(
      ElementKind kind, Object[] ids, LongPredicate shows, LongFunction<E> element) {
    SharedSnapshot snapshot = view.snapshot();
    LongStream refs =
        ids.length == 0
            ? LongStream.range(0, snapshot.refLimit(kind))
            : Arrays.stream(ids).mapToLong(id -> snapshot.resolve(kind, id));
    return refs.filter(ref -> ref != GraphReader.NONE && shows.test(ref))
        .mapToObj(element)
        .iterator();
  }

  @Override
  public GraphComputer compute() {
    return new TendrilGraphComputer(this);
  }

  @Override
  public <C extends GraphComputer> C compute(Class<C> graphComputerClass) {
    return TendrilGraphComputer.as(graphComputerClass, compute());
  }

  @Override
  public Vertex addVertex(Object... keyValues) {
    throw Graph.Exceptions.vertexAdditionsNotSupported();
  }

  @Override
  public Transaction tx() {
    throw Graph.Exceptions.transactionsNotSupported();
  }

  @Override
  public Variables variables() {
    throw Graph.Exceptions.variablesNotSupported();
  }

  @Override
  public Configuration configuration() {
    return new BaseConfiguration();
  }

  @Override
  public Features features() {
    return ViewFeatures.INSTANCE;
  }

  @Override
  public void close() {
    closed = true;
    view.snapshot().release();
  }

  @Override
  public String toString() {
    return StringFactory.graphString(this, "computed from " + view.snapshot().origin());
  }
}
