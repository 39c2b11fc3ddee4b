package io.tendrilgraph.process.computer;

import io.tendrilgraph.structure.RefGraph;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Future;
import org.apache.tinkerpop.gremlin.process.computer.ComputerResult;
import org.apache.tinkerpop.gremlin.process.computer.GraphComputer;
import org.apache.tinkerpop.gremlin.process.computer.GraphFilter;
import org.apache.tinkerpop.gremlin.process.computer.MapReduce;
import org.apache.tinkerpop.gremlin.process.computer.VertexProgram;
import org.apache.tinkerpop.gremlin.process.computer.traversal.strategy.optimization.GraphFilterStrategy;
import org.apache.tinkerpop.gremlin.process.computer.util.GraphComputerHelper;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.TraversalStrategies;
import org.apache.tinkerpop.gremlin.structure.Edge;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.apache.tinkerpop.gremlin.structure.Property;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.structure.util.StringFactory;
import org.jspecify.annotations.Nullable;

/** Runs one vertex program and any map-reduce jobs, on a snapshot that is taken at submission. */
public final class TendrilGraphComputer implements GraphComputer {
  static {
    // Edges are read only when a step asks for them, so filtering them first would only add work.
    TraversalStrategies.GlobalCache.registerStrategies(
        TendrilGraphComputer.class,
        withoutGraphFilter(TraversalStrategies.GlobalCache.getStrategies(GraphComputer.class)));
  }

  private final JobSource source;
  private final GraphFilter filter = new GraphFilter();
  private final Set<MapReduce<?, ?, ?, ?, ?>> mapReducers = new LinkedHashSet<>();
  private @Nullable VertexProgram<?> program;
  private @Nullable ResultGraph resultGraph;
  private @Nullable Persist persist;
  private int workers = Runtime.getRuntime().availableProcessors();
  private boolean submitted;

  TendrilGraphComputer(JobSource source) {
    this.source = source;
  }

  @SuppressWarnings("unchecked") // TinkerPop's varargs are generic.
  private static TraversalStrategies withoutGraphFilter(TraversalStrategies strategies) {
    return strategies.clone().removeStrategies(GraphFilterStrategy.class);
  }

  public static GraphComputer on(RefGraph graph) {
    return new TendrilGraphComputer(new StoredSource(graph));
  }

  /** The answer to {@link Graph#compute(Class)}. */
  public static <C extends GraphComputer> C as(Class<C> wanted, GraphComputer computer) {
    if (!wanted.isInstance(computer)) {
      throw Graph.Exceptions.graphDoesNotSupportProvidedGraphComputer(wanted);
    }
    return wanted.cast(computer);
  }

  @Override
  public GraphComputer result(ResultGraph resultGraph) {
    this.resultGraph = resultGraph;
    return this;
  }

  @Override
  public GraphComputer persist(Persist persist) {
    this.persist = persist;
    return this;
  }

  @Override
  @SuppressWarnings("rawtypes") // TinkerPop's signature.
  public GraphComputer program(VertexProgram program) {
    this.program = program;
    return this;
  }

  @Override
  @SuppressWarnings("rawtypes") // TinkerPop's signature.
  public GraphComputer mapReduce(MapReduce mapReduce) {
    mapReducers.add(mapReduce);
    return this;
  }

  @Override
  public GraphComputer workers(int workers) {
    this.workers = workers;
    return this;
  }

  @Override
  public GraphComputer vertices(Traversal<Vertex, Vertex> vertexFilter) {
    filter.setVertexFilter(vertexFilter);
    return this;
  }

  @Override
  public GraphComputer edges(Traversal<Vertex, Edge> edgeFilter) {
    filter.setEdgeFilter(edgeFilter);
    return this;
  }

  @Override
  public GraphComputer vertexProperties(Traversal<Vertex, ? extends Property<?>> propertyFilter) {
    filter.setVertexPropertyFilter(propertyFilter);
    return this;
  }

  @Override
  public Future<ComputerResult> submit() {
    if (submitted) {
      throw GraphComputer.Exceptions.computerHasAlreadyBeenSubmittedAVertexProgram();
    }
    submitted = true;
    if (program == null && mapReducers.isEmpty()) {
      throw GraphComputer.Exceptions.computerHasNoVertexProgramNorMapReducers();
    }
    if (workers < 1) {
      throw new IllegalArgumentException(
          "A graph computer needs at least 1 worker, not " + workers);
    }
    int most = features().getMaxWorkers();
    if (workers > most) {
      throw GraphComputer.Exceptions.computerRequiresMoreWorkersThanSupported(workers, most);
    }
    if (program != null) {
      GraphComputerHelper.validateProgramOnComputer(this, program);
      program.getMapReducers().forEach(this::mapReduce);
    }
    Job job =
        new Job(
            program,
            List.copyOf(mapReducers),
            filter.clone(),
            workers,
            GraphComputerHelper.getResultGraphState(
                Optional.ofNullable(program), Optional.ofNullable(resultGraph)),
            GraphComputerHelper.getPersistState(
                Optional.ofNullable(program), Optional.ofNullable(persist)));
    return new RunningJob(job, source);
  }

  @Override
  public Features features() {
    return new ComputerFeatures();
  }

  @Override
  public String toString() {
    return StringFactory.graphComputerString(this);
  }
}
