package io.tendrilgraph.service;

import io.tendrilgraph.process.language.Parameters;
import io.tendrilgraph.store.catalog.IndexKind;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.store.search.Hit;
import io.tendrilgraph.store.search.SearchRequest;
import io.tendrilgraph.store.search.Searches;
import io.tendrilgraph.structure.StoreGraph;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.tinkerpop.gremlin.process.traversal.Traverser;
import org.apache.tinkerpop.gremlin.process.traversal.traverser.util.TraverserSet;
import org.apache.tinkerpop.gremlin.process.traversal.util.TraversalInterruptedException;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.service.Service;
import org.apache.tinkerpop.gremlin.structure.util.CloseableIterator;
import org.jspecify.annotations.Nullable;

/**
 * {@code tendril.search.text} and {@code tendril.search.vector}. At the start of a traversal they
 * give an index's best hits, and further on the best among the traversers so far. They rank only
 * what the caller's strategies show.
 */
@SuppressWarnings("rawtypes") // TinkerPop declares the parameters as a raw Map.
final class SearchService extends TendrilService {
  private static final long DEFAULT_K = 10;

  private final StoreGraph graph;
  private final IndexKind kind;

  private SearchService(StoreGraph graph, IndexKind kind, String query) {
    super(
        "tendril.search." + Parameters.spell(kind),
        Map.of(
            "label", "The label of the indexed elements",
            "property", "The indexed property key",
            "element", "vertex (the default) or edge",
            "query", query,
            "k", "The most elements to give; " + DEFAULT_K + " by default",
            "tenant", "The tenant to search within, if the index has tenants",
            "scores",
                "Whether to give maps of 'element' and '" + measure(kind) + "'; false by default"));
    this.graph = graph;
    this.kind = kind;
  }

  static List<TendrilService> of(StoreGraph graph) {
    return List.of(
        new SearchService(graph, IndexKind.TEXT, "The words to look for"),
        new SearchService(graph, IndexKind.VECTOR, "The vector to be near, a list of numbers"));
  }

  @Override
  Set<Restriction> obeyed() {
    return Set.of(Restriction.PARTITION, Restriction.SUBGRAPH, Restriction.READ_ONLY);
  }

  @Override
  public Set<Service.Type> getSupportedTypes() {
    return Set.of(Service.Type.Start, Service.Type.Barrier);
  }

  @Override
  Service<Object, Object> create(boolean isStart) {
    return new Call(isStart ? Service.Type.Start : Service.Type.Barrier);
  }

  private static String measure(IndexKind kind) {
    return kind == IndexKind.TEXT ? "score" : "distance";
  }

  private SearchRequest request(Parameters parameters) {
    parameters.refuseOtherThan(described.keySet());
    return new SearchRequest(
        kind,
        parameters.choice("element", ElementKind.VERTEX),
        parameters.text("label"),
        parameters.text("property"),
        parameters.any("query"),
        parameters.count("k", DEFAULT_K),
        parameters.values().get("tenant"));
  }

  private List<Hit> search(
      Service.ServiceCallContext context, SearchRequest request, long @Nullable [] among) {
    Runnable poll =
        () -> {
          if (Thread.interrupted()) {
            throw new TraversalInterruptedException();
          }
        };
    Searches searches = new Searches(graph.reader(), poll);
    VisibleElements visible =
        VisibleElements.to(caller(context), graph, request.element(), request.key());
    return visible == null
        ? searches.search(request, among)
        : searches.search(request, among, visible);
  }

  private Map<String, Object> scored(Object element, Hit hit) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("element", element);
    fields.put(measure(kind), hit.measure());
    return fields;
  }

  private final class Call implements Service<Object, Object> {
    private final Type type;

    Call(Type type) {
      this.type = type;
    }

    @Override
    public Type getType() {
      return type;
    }

    @Override
    public CloseableIterator<Object> execute(ServiceCallContext context, Map params) {
      Parameters parameters = new Parameters(getName(), params);
      SearchRequest request = request(parameters);
      boolean scores = parameters.flag("scores");
      GraphReader reader = graph.reader();
      List<Object> results = new ArrayList<>();
      for (Hit hit : search(context, request, null)) {
        Element element =
            request.element() == ElementKind.VERTEX
                ? graph.vertexAt(reader, hit.ref())
                : graph.edgeAt(reader, hit.ref());
        results.add(scores ? scored(element, hit) : element);
      }
      return CloseableIterator.of(results.iterator());
    }

    /** Keeps every traverser on one of the best elements, with its bulk and its path. */
    @Override
    public CloseableIterator<Object> execute(
        ServiceCallContext context, TraverserSet<Object> in, Map params) {
      Parameters parameters = new Parameters(getName(), params);
      SearchRequest request = request(parameters);
      boolean scores = parameters.flag("scores");
      GraphReader reader = graph.reader();
      Map<Long, List<Traverser.Admin<Object>>> standing = new HashMap<>();
      for (Traverser.Admin<Object> traverser : in) {
        if (!(traverser.get() instanceof Element element)) {
          throw new IllegalArgumentException(
              getName() + " ranks vertices or edges, but was given " + traverser.get());
        }
        standing
            .computeIfAbsent(
                graph.resolve(reader, request.element(), element), unused -> new ArrayList<>())
            .add(traverser);
      }
      standing.remove(GraphReader.NONE);
      List<Object> results = new ArrayList<>();
      for (Hit hit :
          search(
              context, request, standing.keySet().stream().mapToLong(Long::longValue).toArray())) {
        for (Traverser.Admin<Object> traverser : Objects.requireNonNull(standing.get(hit.ref()))) {
          results.add(scores ? context.split(traverser, scored(traverser.get(), hit)) : traverser);
        }
      }
      return CloseableIterator.of(results.iterator());
    }
  }
}
