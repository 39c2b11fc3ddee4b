package io.tendrilgraph.suite.bench;

import static org.junit.Assert.assertEquals;

import io.tendrilgraph.TendrilGraph;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** Three hops from Austin on air-routes, under JMH, beside an indexed TinkerGraph. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 6, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class ReachabilityBenchmark {
  private static final Start AUSTIN = new Start("AUS", "", "");

  @Param({"tendril", "tinkergraph"})
  public String engineName;

  private GremlinEngine engine;

  @Setup
  public void load() {
    engine =
        engineName.equals("tendril")
            ? GremlinEngine.tendril(TendrilGraph.open())
            : GremlinEngine.tinkerGraph();
    engine.load(Dataset.named("air-routes"));
    assertEquals(List.of(2781L), threeHops());
  }

  @Benchmark
  public List<?> threeHops() {
    return engine.run(Query.REACH, AUSTIN);
  }

  @TearDown
  public void close() {
    engine.close();
  }
}
