package io.tendrilgraph.process.computer;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.apache.tinkerpop.gremlin.process.computer.Memory;
import org.apache.tinkerpop.gremlin.process.computer.MemoryComputeKey;
import org.apache.tinkerpop.gremlin.process.computer.traversal.TraversalVertexProgram;
import org.apache.tinkerpop.gremlin.process.traversal.traverser.util.IndexedTraverserSet;
import org.apache.tinkerpop.gremlin.process.traversal.traverser.util.TraverserSet;
import org.apache.tinkerpop.gremlin.structure.util.StringFactory;
import org.jspecify.annotations.Nullable;

/** The memory as one worker has it in one iteration: the broadcast keys, and what it has added. */
final class WorkerMemory implements Memory {
  private final JobMemory shared;
  private final Map<String, @Nullable Object> broadcast = new HashMap<>();

  /** Copies, since a reducer may hold a traversal. */
  private final Map<String, MemoryComputeKey<?>> reducers = new HashMap<>();

  private Map<String, @Nullable Object> added = new HashMap<>();

  WorkerMemory(JobMemory shared) {
    this.shared = shared;
    for (String key : shared.keys()) {
      if (shared.declaration(key).isBroadcast()) {
        broadcast.put(key, shared.get(key));
      }
    }
    // A traversal locks this set at every vertex. While it is empty, each worker can have its own.
    if (broadcast.get(TraversalVertexProgram.ACTIVE_TRAVERSERS) instanceof TraverserSet<?> active
        && active.isEmpty()) {
      broadcast.put(
          TraversalVertexProgram.ACTIVE_TRAVERSERS,
          new IndexedTraverserSet.VertexIndexedTraverserSet());
    }
  }

  /** What was added since the last call. */
  Map<String, @Nullable Object> takeAdded() {
    Map<String, @Nullable Object> taken = added;
    added = new HashMap<>();
    return taken;
  }

  @Override
  public Set<String> keys() {
    return Collections.unmodifiableSet(broadcast.keySet());
  }

  @Override
  @SuppressWarnings({
    "unchecked",
    "NullAway",
    "TypeParameterUnusedInFormals"
  }) // TinkerPop's signature.
  public <R> R get(String key) {
    Object value = broadcast.get(key);
    if (value == null && !broadcast.containsKey(key)) {
      throw Memory.Exceptions.memoryDoesNotExist(key);
    }
    return (R) value;
  }

  @Override
  public void set(String key, Object value) {
    throw Memory.Exceptions.memorySetOnlyDuringVertexProgramSetUpAndTerminate(
        shared.declaration(key).getKey());
  }

  @Override
  public void add(String key, Object value) {
    MemoryComputeKey<?> reducer = reducers.get(key);
    if (reducer == null) {
      reducer = shared.declaration(key).clone();
      reducers.put(key, reducer);
    }
    JobMemory.reduce(added, reducer, value);
  }

  @Override
  public int getIteration() {
    return shared.getIteration();
  }

  @Override
  public long getRuntime() {
    return shared.getRuntime();
  }

  @Override
  public String toString() {
    return StringFactory.memoryString(this);
  }
}
