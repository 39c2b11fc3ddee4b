package io.tendrilgraph.process.computer;

import io.tendrilgraph.store.read.ElementKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.tinkerpop.gremlin.process.computer.VertexProgram;
import org.apache.tinkerpop.gremlin.process.computer.util.ComputerGraph;
import org.apache.tinkerpop.gremlin.process.computer.util.ImmutableMemory;
import org.jspecify.annotations.Nullable;

/** Runs a vertex program until it says that it is done. */
final class ProgramRun<M> {
  private final VertexProgram<M> program;
  private final View view;
  private final JobMemory memory;
  private final Workers workers;

  ProgramRun(VertexProgram<M> program, View view, JobMemory memory, Workers workers) {
    this.program = program;
    this.view = view;
    this.memory = memory;
    this.workers = workers;
  }

  void run() {
    view.properties().open(program.getVertexComputeKeys());
    program.setup(memory);
    Mail<M> mail = iterate(newMail());
    while (!program.terminate(memory)) {
      memory.incrIteration();
      mail = iterate(mail);
    }
    view.properties().seal(program.getVertexComputeKeys());
  }

  private Mail<M> newMail() {
    return new Mail<>(view, program.getMessageCombiner().orElse(null));
  }

  /** Executes the program at every vertex, and gives the messages that it sent. */
  private Mail<M> iterate(Mail<M> received) {
    Mail<M> sent = newMail();
    // TinkerPop's programs expect a fresh copy in each iteration.
    List<Execution> shifts = new ArrayList<>();
    for (int i = 0; i < workers.count(); i++) {
      shifts.add(new Execution(program.clone(), new WorkerMessenger<>(view, received, sent)));
    }
    workers
        .run(view.snapshot().refLimit(ElementKind.VERTEX), worker -> shifts.get(worker).start())
        .forEach(memory::merge);
    return sent;
  }

  /** One worker's part in an iteration. Its results are what it added to the memory. */
  private final class Execution implements Workers.Shift<Map<String, @Nullable Object>> {
    private final VertexProgram<M> copy;
    private final WorkerMessenger<M> messenger;
    private final WorkerMemory own = new WorkerMemory(memory);

    Execution(VertexProgram<M> copy, WorkerMessenger<M> messenger) {
      this.copy = copy;
      this.messenger = messenger;
    }

    Execution start() {
      copy.workerIterationStart(new ImmutableMemory(own));
      return this;
    }

    @Override
    public void process(long ref) {
      if (view.hasVertex(ref)) {
        ViewVertex vertex = view.vertex(ref);
        copy.execute(ComputerGraph.vertexProgram(vertex, copy), messenger.at(vertex), own);
      }
    }

    @Override
    public Map<String, @Nullable Object> endBlock() {
      return own.takeAdded();
    }

    @Override
    public Map<String, @Nullable Object> end() {
      copy.workerIterationEnd(new ImmutableMemory(own));
      return own.takeAdded();
    }
  }
}
