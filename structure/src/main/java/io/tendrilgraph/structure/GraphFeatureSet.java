package io.tendrilgraph.structure;

import java.util.function.BooleanSupplier;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.apache.tinkerpop.gremlin.structure.VertexProperty;
import org.apache.tinkerpop.gremlin.structure.util.StringFactory;

/** What a graph supports. Public only because TinkerPop reads features by reflection. Internal. */
public final class GraphFeatureSet implements Graph.Features {
  private final GraphFeatures graph;
  private final VertexFeatures vertex;
  private final EdgeFeatures edge;

  GraphFeatureSet(GraphSettings settings, BooleanSupplier hasComputer) {
    graph = new OfGraph(hasComputer);
    vertex = new OfVertices(settings);
    edge = new OfEdges(settings.allowNullValues());
  }

  @Override
  public GraphFeatures graph() {
    return graph;
  }

  @Override
  public VertexFeatures vertex() {
    return vertex;
  }

  @Override
  public EdgeFeatures edge() {
    return edge;
  }

  @Override
  public String toString() {
    return StringFactory.featureString(this);
  }

  /** The graph as a whole. */
  public record OfGraph(BooleanSupplier hasComputer) implements GraphFeatures {
    @Override
    public boolean supportsComputer() {
      return hasComputer.getAsBoolean();
    }

    /** One instance owns a folder. */
    @Override
    public boolean supportsConcurrentAccess() {
      return false;
    }

    @Override
    public boolean supportsServiceCall() {
      return true;
    }
  }

  /** The ids and values that all elements take. */
  public abstract static class OfElements implements ElementFeatures {
    private final boolean allowNull;

    OfElements(boolean allowNull) {
      this.allowNull = allowNull;
    }

    @Override
    public boolean supportsNullPropertyValues() {
      return allowNull;
    }

    @Override
    public boolean supportsCustomIds() {
      return false;
    }

    @Override
    public boolean supportsAnyIds() {
      return false;
    }

    @Override
    public boolean willAllowId(Object id) {
      return Ids.normalize(id) != null;
    }
  }

  /** Vertices. */
  public static final class OfVertices extends OfElements implements VertexFeatures {
    private final VertexProperty.Cardinality cardinality;
    private final VertexPropertyFeatures properties;

    OfVertices(GraphSettings settings) {
      super(settings.allowNullValues());
      cardinality = settings.defaultCardinality();
      properties = new OfVertexProperties(settings.allowNullValues());
    }

    @Override
    public VertexProperty.Cardinality getCardinality(String key) {
      return cardinality;
    }

    @Override
    public VertexPropertyFeatures properties() {
      return properties;
    }
  }

  /** Edges. */
  public static final class OfEdges extends OfElements implements EdgeFeatures {
    OfEdges(boolean allowNull) {
      super(allowNull);
    }
  }

  /** Vertices' properties. */
  public record OfVertexProperties(boolean supportsNullPropertyValues)
      implements VertexPropertyFeatures {
    @Override
    public boolean supportsCustomIds() {
      return false;
    }

    @Override
    public boolean supportsAnyIds() {
      return false;
    }

    @Override
    public boolean willAllowId(Object id) {
      return Ids.normalize(id) != null;
    }
  }
}
