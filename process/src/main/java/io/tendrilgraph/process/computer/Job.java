package io.tendrilgraph.process.computer;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.apache.tinkerpop.gremlin.process.computer.GraphComputer;
import org.apache.tinkerpop.gremlin.process.computer.GraphFilter;
import org.apache.tinkerpop.gremlin.process.computer.MapReduce;
import org.apache.tinkerpop.gremlin.process.computer.Memory;
import org.apache.tinkerpop.gremlin.process.computer.MemoryComputeKey;
import org.apache.tinkerpop.gremlin.process.computer.VertexProgram;
import org.apache.tinkerpop.gremlin.process.traversal.Operator;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.apache.tinkerpop.gremlin.structure.util.empty.EmptyGraph;
import org.jspecify.annotations.Nullable;

/** What a computer was asked to run. */
record Job(
    @Nullable VertexProgram<?> program,
    List<MapReduce<?, ?, ?, ?, ?>> mapReducers,
    GraphFilter filter,
    int workerCount,
    GraphComputer.ResultGraph resultGraph,
    GraphComputer.Persist persist) {

  /** The job's last view, and its memory. */
  record Outcome(View view, Memory memory) {}

  /** Runs the job on a thread that ends with it. */
  Outcome run(View whole) {
    HeapBudget budget = new HeapBudget();
    try (budget) {
      budget.start();
      return runStages(whole);
    } catch (RuntimeException | OutOfMemoryError e) {
      if (!budget.isExceeded() && !(e instanceof OutOfMemoryError)) {
        throw e;
      }
      whole.properties().discard();
      throw HeapBudget.failure(e);
    }
  }

  private Outcome runStages(View whole) {
    long start = System.nanoTime();
    JobMemory memory = new JobMemory();
    try (Workers workers = new Workers(whole.snapshot(), workerCount)) {
      View view = Filtering.apply(filter, whole, workers);
      if (program != null) {
        program.getMemoryComputeKeys().forEach(memory::declare);
        new ProgramRun<>(program, view, memory, workers).run();
      }
      for (MapReduce<?, ?, ?, ?, ?> mapReduce : mapReducers) {
        memory.declare(
            MemoryComputeKey.of(mapReduce.getMemoryKey(), Operator.assign, false, false));
        new MapReduceRun<>(mapReduce, view, workers).runInto(memory);
      }
      memory.dropTransientKeys();
      memory.setRuntime(TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start));
      return new Outcome(view, memory.asImmutable());
    }
  }

  /** Whether the result graph is the job's view, and so needs its snapshot. */
  boolean keepsSnapshot() {
    return resultGraph == GraphComputer.ResultGraph.NEW && persist != GraphComputer.Persist.NOTHING;
  }

  /** The result graph. Making it may write in the calling thread's transaction. */
  Graph resultGraph(JobSource source, View view) {
    if (keepsSnapshot()) {
      Visibility shown = view.visibility().asWholeGraph();
      return new ViewGraph(
          view.snapshot(),
          persist == GraphComputer.Persist.EDGES ? shown : shown.withoutEdges(),
          view.properties(),
          null);
    }
    if (resultGraph == GraphComputer.ResultGraph.NEW) {
      return EmptyGraph.instance();
    }
    return persist == GraphComputer.Persist.NOTHING ? source.graph() : source.save(view);
  }
}
