package io.tendrilgraph.process.computer;

import org.apache.tinkerpop.gremlin.structure.Graph;
import org.apache.tinkerpop.gremlin.structure.VertexProperty;
import org.apache.tinkerpop.gremlin.structure.util.StringFactory;
import org.apache.tinkerpop.gremlin.structure.util.empty.EmptyGraph;

/**
 * What a job's result graph supports. Public only because TinkerPop reads features by reflection.
 */
public final class ViewFeatures implements Graph.Features {
  static final ViewFeatures INSTANCE = new ViewFeatures();

  private ViewFeatures() {}

  @Override
  public GraphFeatures graph() {
    return new OfGraph();
  }

  @Override
  public VertexFeatures vertex() {
    return new OfVertices();
  }

  @Override
  public EdgeFeatures edge() {
    return new OfEdges();
  }

  @Override
  public String toString() {
    return StringFactory.featureString(this);
  }

  /** The graph as a whole. */
  public record OfGraph() implements GraphFeatures {
    @Override
    public boolean supportsPersistence() {
      return false;
    }

    @Override
    public boolean supportsTransactions() {
      return false;
    }

    @Override
    public boolean supportsThreadedTransactions() {
      return false;
    }

    @Override
    public VariableFeatures variables() {
      return EmptyGraph.instance().features().graph().variables();
    }
  }

  /** Elements whose properties cannot be changed. */
  public interface Fixed extends ElementFeatures {
    @Override
    default boolean supportsAddProperty() {
      return false;
    }

    @Override
    default boolean supportsRemoveProperty() {
      return false;
    }
  }

  /** Vertices. */
  public record OfVertices() implements VertexFeatures, Fixed {
    @Override
    public VertexProperty.Cardinality getCardinality(String key) {
      return VertexProperty.Cardinality.single;
    }

    @Override
    public boolean supportsAddVertices() {
      return false;
    }

    @Override
    public boolean supportsRemoveVertices() {
      return false;
    }
  }

  /** Edges. */
  public record OfEdges() implements EdgeFeatures, Fixed {
    @Override
    public boolean supportsAddEdges() {
      return false;
    }

    @Override
    public boolean supportsRemoveEdges() {
      return false;
    }
  }
}
