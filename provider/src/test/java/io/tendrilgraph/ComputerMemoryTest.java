package io.tendrilgraph;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import org.apache.tinkerpop.gremlin.process.computer.GraphComputer;
import org.apache.tinkerpop.gremlin.process.computer.KeyValue;
import org.apache.tinkerpop.gremlin.process.computer.Memory;
import org.apache.tinkerpop.gremlin.process.computer.MessageScope;
import org.apache.tinkerpop.gremlin.process.computer.Messenger;
import org.apache.tinkerpop.gremlin.process.computer.VertexComputeKey;
import org.apache.tinkerpop.gremlin.process.computer.util.StaticMapReduce;
import org.apache.tinkerpop.gremlin.process.computer.util.StaticVertexProgram;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** Runs jobs in a JVM of their own, with a small heap. */
public class ComputerMemoryTest {
  private static final int ITEM = 1 << 10;

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private interface Work {
    void run(Vertex vertex, Messenger<byte[]> messenger, int iteration);
  }

  /** Prints how each job ends. */
  public static void main(String[] arguments) throws Exception {
    try (TendrilGraph graph = TendrilGraph.open()) {
      graph.addVertex();
      report("fits", graph.compute().program(new Program(2, holding(0.85))));
      report("state", graph.compute().program(new Program(Integer.MAX_VALUE, holding(0.94))));
      Work flood =
          (vertex, messenger, iteration) -> {
            while (true) {
              messenger.sendMessage(MessageScope.Global.of(vertex), new byte[ITEM]);
            }
          };
      report("messages", graph.compute().program(new Program(1, flood)));
      report("pairs", graph.compute().mapReduce(new EndlessPairs()));
      report("afterwards", graph.compute().program(new Program(2, holding(0.85))));
    }
  }

  /** Fills a share of the heap from inside one value, and from then on makes only garbage. */
  private static Work holding(double share) {
    return (vertex, messenger, iteration) -> {
      if (iteration == 0) {
        List<byte[]> state = new ArrayList<>();
        vertex.property("state", state);
        Runtime runtime = Runtime.getRuntime();
        System.gc();
        double room = share * runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory();
        while (state.size() < room / (ITEM + 24)) {
          state.add(new byte[ITEM]);
        }
      }
      for (int i = 0; i < 20_000; i++) {
        vertex.property("scratch", new byte[ITEM]);
      }
    };
  }

  private static void report(String name, GraphComputer computer) throws Exception {
    try {
      computer.submit().get().close();
      System.out.println(name + ": done");
    } catch (ExecutionException e) {
      String message = String.valueOf(e.getCause().getMessage());
      boolean namesLimit = message.matches(".*more than \\d+ bytes.*-Xmx.*");
      System.out.println(name + ": " + (namesLimit ? "refused" : e.getCause()));
    }
  }

  @Test
  public void onlyAJobThatFillsTheHeapFails() throws Exception {
    File output = folder.newFile();
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "@" + Path.of(System.getProperty("tendril.root", ".."), "conf", "jvm.options"),
                "-Xmx64m",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                getClass().getName())
            .redirectOutput(output)
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    try {
      assertTrue("A job hangs", process.waitFor(1, TimeUnit.MINUTES));
    } finally {
      process.destroyForcibly();
    }
    assertEquals(
        List.of(
            "fits: done",
            "state: refused",
            "messages: refused",
            "pairs: refused",
            "afterwards: done"),
        Files.readAllLines(output.toPath()));
  }

  private static final class Program extends StaticVertexProgram<byte[]> {
    private final int iterations;
    private final Work work;

    Program(int iterations, Work work) {
      this.iterations = iterations;
      this.work = work;
    }

    @Override
    public void setup(Memory memory) {}

    @Override
    public void execute(Vertex vertex, Messenger<byte[]> messenger, Memory memory) {
      work.run(vertex, messenger, memory.getIteration());
    }

    @Override
    public boolean terminate(Memory memory) {
      return memory.getIteration() + 1 >= iterations;
    }

    @Override
    public Set<VertexComputeKey> getVertexComputeKeys() {
      return Set.of(VertexComputeKey.of("state", true), VertexComputeKey.of("scratch", true));
    }

    @Override
    public Set<MessageScope> getMessageScopes(Memory memory) {
      return Set.of(MessageScope.Global.instance());
    }

    @Override
    public GraphComputer.ResultGraph getPreferredResultGraph() {
      return GraphComputer.ResultGraph.NEW;
    }

    @Override
    public GraphComputer.Persist getPreferredPersist() {
      return GraphComputer.Persist.NOTHING;
    }
  }

  private static final class EndlessPairs
      extends StaticMapReduce<Integer, byte[], Integer, byte[], Boolean> {
    @Override
    public boolean doStage(Stage stage) {
      return stage == Stage.MAP;
    }

    @Override
    public void map(Vertex vertex, MapEmitter<Integer, byte[]> emitter) {
      while (true) {
        emitter.emit(0, new byte[ITEM]);
      }
    }

    @Override
    public String getMemoryKey() {
      return "pairs";
    }

    @Override
    public Boolean generateFinalResult(Iterator<KeyValue<Integer, byte[]>> pairs) {
      return pairs.hasNext();
    }
  }
}
