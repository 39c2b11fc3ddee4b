package io.tendrilgraph.suite.tinkerpop;

import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.apache.tinkerpop.gremlin.process.computer.GraphComputer.Persist;
import org.apache.tinkerpop.gremlin.process.computer.GraphComputer.ResultGraph;
import org.apache.tinkerpop.gremlin.process.computer.Memory;
import org.apache.tinkerpop.gremlin.process.computer.MessageScope;
import org.apache.tinkerpop.gremlin.process.computer.Messenger;
import org.apache.tinkerpop.gremlin.process.computer.VertexComputeKey;
import org.apache.tinkerpop.gremlin.process.computer.VertexProgram;
import org.apache.tinkerpop.gremlin.structure.Vertex;

/** A vertex program of two iterations, which may write the key "seen". */
record VisitingProgram(
    BiConsumer<Vertex, Messenger<Object>> first, BiConsumer<Vertex, Messenger<Object>> second)
    implements VertexProgram<Object> {

  static VisitingProgram once(Consumer<Vertex> visit) {
    return new VisitingProgram((vertex, mail) -> visit.accept(vertex), (vertex, mail) -> {});
  }

  @Override
  public void setup(Memory memory) {}

  @Override
  public void execute(Vertex vertex, Messenger<Object> messenger, Memory memory) {
    (memory.isInitialIteration() ? first : second).accept(vertex, messenger);
  }

  @Override
  public boolean terminate(Memory memory) {
    return !memory.isInitialIteration();
  }

  @Override
  public Set<VertexComputeKey> getVertexComputeKeys() {
    return Set.of(VertexComputeKey.of("seen", false));
  }

  @Override
  public Set<MessageScope> getMessageScopes(Memory memory) {
    return Set.of();
  }

  @Override
  public VisitingProgram clone() {
    return this;
  }

  @Override
  public ResultGraph getPreferredResultGraph() {
    return ResultGraph.NEW;
  }

  @Override
  public Persist getPreferredPersist() {
    return Persist.EDGES;
  }
}
