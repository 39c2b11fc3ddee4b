package io.tendrilgraph.process.computer;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import org.apache.tinkerpop.gremlin.process.computer.GraphComputer;
import org.apache.tinkerpop.gremlin.process.computer.Memory;
import org.apache.tinkerpop.gremlin.process.computer.MemoryComputeKey;
import org.apache.tinkerpop.gremlin.structure.util.StringFactory;
import org.jspecify.annotations.Nullable;

/** A job's memory, as its coordinating thread has it. Workers only read it, through their own. */
final class JobMemory implements Memory.Admin {
  private final Map<String, MemoryComputeKey<?>> declared = new HashMap<>();
  private final Map<String, @Nullable Object> values = new HashMap<>();
  private int iteration;
  private long runtime;

  void declare(MemoryComputeKey<?> key) {
    declared.put(key.getKey(), key);
  }

  MemoryComputeKey<?> declaration(String key) {
    MemoryComputeKey<?> found = declared.get(key);
    if (found == null) {
      throw GraphComputer.Exceptions.providedKeyIsNotAMemoryComputeKey(key);
    }
    return found;
  }

  /** Reduces a value into a map, in which it is the first if the key has none. */
  @SuppressWarnings("unchecked") // The program answers for the types of its keys.
  static void reduce(
      Map<String, @Nullable Object> into, MemoryComputeKey<?> key, @Nullable Object value) {
    Object soFar = into.get(key.getKey());
    BinaryOperator<Object> reducer = (BinaryOperator<Object>) key.getReducer();
    into.put(key.getKey(), soFar == null ? value : reducer.apply(soFar, value));
  }

  /** Takes in what a worker added. */
  void merge(Map<String, @Nullable Object> added) {
    added.forEach((key, value) -> reduce(values, declaration(key), value));
  }

  void dropTransientKeys() {
    values.keySet().removeIf(key -> declaration(key).isTransient());
  }

  @Override
  public Set<String> keys() {
    return Set.copyOf(values.keySet());
  }

  @Override
  public boolean exists(String key) {
    return values.containsKey(key);
  }

  @Override
  @SuppressWarnings({
    "unchecked",
    "NullAway",
    "TypeParameterUnusedInFormals"
  }) // TinkerPop's signature.
  public <R> R get(String key) {
    if (!exists(key)) {
      throw Memory.Exceptions.memoryDoesNotExist(key);
    }
    return (R) values.get(key);
  }

  @Override
  public void set(String key, Object value) {
    values.put(declaration(key).getKey(), value);
  }

  @Override
  public void add(String key, Object value) {
    throw Memory.Exceptions.memoryAddOnlyDuringVertexProgramExecute(declaration(key).getKey());
  }

  @Override
  public int getIteration() {
    return iteration;
  }

  @Override
  public void setIteration(int iteration) {
    this.iteration = iteration;
  }

  @Override
  public long getRuntime() {
    return runtime;
  }

  @Override
  public void setRuntime(long runtime) {
    this.runtime = runtime;
  }

  @Override
  public String toString() {
    return StringFactory.memoryString(this);
  }
}
