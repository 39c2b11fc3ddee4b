package io.tendrilgraph.suite.tinkerpop;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertSame;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import io.tendrilgraph.TendrilGraph;
import io.tendrilgraph.structure.GraphSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.tinkerpop.gremlin.LoadGraphWith.GraphData;
import org.apache.tinkerpop.gremlin.process.computer.Computer;
import org.apache.tinkerpop.gremlin.process.computer.ComputerResult;
import org.apache.tinkerpop.gremlin.process.computer.GraphComputer;
import org.apache.tinkerpop.gremlin.process.computer.GraphComputer.Persist;
import org.apache.tinkerpop.gremlin.process.computer.GraphComputer.ResultGraph;
import org.apache.tinkerpop.gremlin.process.computer.MessageScope;
import org.apache.tinkerpop.gremlin.process.computer.traversal.step.map.ConnectedComponent;
import org.apache.tinkerpop.gremlin.process.traversal.Order;
import org.apache.tinkerpop.gremlin.process.traversal.P;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.__;
import org.apache.tinkerpop.gremlin.structure.Direction;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.structure.VertexProperty;
import org.apache.tinkerpop.gremlin.util.iterator.IteratorUtils;
import org.junit.After;
import org.junit.Before;
import org.junit.Test;

/** What Tendril's graph computer promises beyond TinkerPop's suites. */
public class ComputerTest {
  private final TendrilGraph graph = TendrilGraph.open();
  private final GraphTraversalSource g = graph.traversal();

  @Before
  public void load() {
    Fixtures.load(GraphData.MODERN, graph);
  }

  @After
  public void close() {
    graph.close();
  }

  private static Map<Object, Object> byName(Graph result, String key) {
    Map<Object, Object> values = new HashMap<>();
    result
        .traversal()
        .V()
        .has(key)
        .forEachRemaining(v -> values.put(v.value("name"), v.value(key)));
    return values;
  }

  private static void await(CountDownLatch latch) {
    try {
      assertTrue(latch.await(1, TimeUnit.MINUTES));
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  private static VisitingProgram degrees() {
    return VisitingProgram.once(
        v -> v.property("seen", IteratorUtils.count(v.edges(Direction.BOTH))));
  }

  @Test
  public void readsTheTransactionAsItWasAtSubmission() throws Exception {
    g.addV().property("name", "new").addE("knows").to(__.V(1)).iterate();
    CountDownLatch changed = new CountDownLatch(1);
    Future<ComputerResult> job =
        graph
            .compute()
            .program(new VisitingProgram((v, mail) -> await(changed), degrees().first()))
            .submit();
    g.V().drop().iterate();
    graph.tx().commit();
    graph.compact();
    changed.countDown();
    assertEquals(
        Map.of(
            "marko", 4L, "vadas", 1L, "lop", 3L, "josh", 3L, "ripple", 1L, "peter", 1L, "new", 1L),
        byName(job.get().graph(), "seen"));
  }

  @Test
  public void runsOnAllCoresAtOnce() throws Exception {
    int cores = Runtime.getRuntime().availableProcessors();
    IntStream.range(0, cores * cores).forEach(i -> graph.addVertex());
    Set<Thread> threads = ConcurrentHashMap.newKeySet();
    CountDownLatch allAtWork = new CountDownLatch(cores);
    Consumer<Vertex> meet =
        vertex -> {
          if (threads.add(Thread.currentThread())) {
            allAtWork.countDown();
          }
          await(allAtWork);
        };
    graph.compute().program(VisitingProgram.once(meet)).submit().get();
    assertEquals(cores, threads.size());
  }

  @Test
  public void aResultKeepsItsSegmentsUntilItIsClosed() throws Exception {
    ComputerResult result = graph.compute().program(degrees()).submit().get();
    g.withComputer().V().out().count().next();
    g.V(1).drop().iterate();
    graph.tx().commit();
    graph.compact();
    assertEquals(6L, (long) result.graph().traversal().E().count().next());
    long files = files();
    result.close();
    assertEquals(files - 1, files());
    assertThrows(IllegalStateException.class, () -> result.graph().vertices());
  }

  private long files() throws IOException {
    try (Stream<Path> all =
        Files.list(Path.of(graph.configuration().getString(GraphSettings.DIRECTORY)))) {
      return all.count();
    }
  }

  @Test
  public void aNewGraphCannotBeWritten() throws Exception {
    Vertex marko = graph.compute().program(degrees()).submit().get().graph().vertices(1).next();
    assertThrows(UnsupportedOperationException.class, () -> marko.property("seen", 0));
    assertThrows(UnsupportedOperationException.class, () -> marko.property("name").remove());
    assertThrows(IllegalStateException.class, marko::remove);
    assertEquals(3L, (long) marko.<Long>value("seen"));
  }

  @Test
  public void savingToTheOriginalJoinsTheTransaction() throws Exception {
    for (int run = 0; run < 2; run++) {
      graph.compute().program(degrees()).result(ResultGraph.ORIGINAL).submit().get();
    }
    assertEquals(List.of(3L), g.V(1).values("seen").toList());
    graph.tx().rollback();
    assertFalse(g.V().has("seen").hasNext());
  }

  @Test
  public void aChainOfJobsSavesItsKeysButNotItsTraversers() {
    Computer saving =
        Computer.compute().result(ResultGraph.ORIGINAL).persist(Persist.VERTEX_PROPERTIES);
    List<Object> names =
        g.withComputer(saving)
            .V()
            .hasLabel("software")
            .connectedComponent()
            .with(ConnectedComponent.propertyName, "part")
            .values("name")
            .order()
            .toList();
    graph.tx().commit();
    assertEquals(List.of("lop", "ripple"), names);
    assertEquals(Set.of("name", "age", "lang", "part"), g.V().properties().key().toSet());
    assertEquals(6L, (long) g.V().has("part", "1").count().next());
  }

  @Test
  public void savingToAResultChangesThatResultAlone() throws Exception {
    Graph first = graph.compute().program(VisitingProgram.once(v -> {})).submit().get().graph();
    assertSame(
        first,
        first.compute().program(degrees()).result(ResultGraph.ORIGINAL).submit().get().graph());
    assertEquals(3L, byName(first, "seen").get("marko"));
    assertEquals(Map.of(), byName(graph, "seen"));
  }

  @Test
  public void aFilteredResultIsAWholeGraph() throws Exception {
    GraphTraversalSource result =
        graph
            .compute()
            .program(degrees())
            .vertices(__.has("name", P.neq("vadas")))
            .edges(__.inE("knows"))
            .vertexProperties(__.<Vertex, Object>properties().hasValue(P.within("marko", 32)))
            .submit()
            .get()
            .graph()
            .traversal();
    assertEquals(List.of(8L), result.E().id().toList());
    assertEquals(List.of(8L, 8L), result.V().bothE().id().toList());
    assertEquals(List.of("marko", 32), result.V().values("name", "age").toList());
    assertFalse(result.V(2).hasNext());
  }

  @Test
  public void theSenderChoosesTheEdgesOfALocalMessage() throws Exception {
    MessageScope heaviest =
        MessageScope.Local.of(() -> __.outE().order().by("weight", Order.desc).limit(1));
    VisitingProgram program =
        new VisitingProgram(
            (v, mail) -> mail.sendMessage(heaviest, v.value("name")),
            (v, mail) -> mail.receiveMessages().forEachRemaining(name -> v.property("seen", name)));
    assertEquals(
        Map.of("josh", "marko", "ripple", "josh", "lop", "peter"),
        byName(graph.compute().program(program).submit().get().graph(), "seen"));
  }

  @Test
  public void computeKeysTakeCardinalitiesAndMetaProperties() throws Exception {
    Consumer<Vertex> write =
        v -> {
          v.property(VertexProperty.Cardinality.list, "seen", "a", "times", 1);
          v.property(VertexProperty.Cardinality.list, "seen", "b").remove();
          v.property(VertexProperty.Cardinality.set, "seen", "a", "times", 2);
          v.property(VertexProperty.Cardinality.set, "seen", "c");
        };
    graph
        .compute()
        .program(VisitingProgram.once(write))
        .result(ResultGraph.ORIGINAL)
        .submit()
        .get();
    assertEquals(List.of("a", "c"), g.V(1).values("seen").toList());
    assertEquals(List.of(2), g.V(1).properties("seen").values("times").toList());
  }

  @Test
  public void aFailureReachesTheCallerAndSavesNothing() {
    Future<ComputerResult> job =
        graph
            .compute()
            .program(new VisitingProgram(degrees().first(), (v, mail) -> v.property("name", "x")))
            .result(ResultGraph.ORIGINAL)
            .submit();
    assertEquals(
        GraphComputer.Exceptions.providedKeyIsNotAnElementComputeKey("name").getMessage(),
        assertThrows(ExecutionException.class, job::get).getCause().getMessage());
    assertFalse(g.V().has("seen").hasNext());
  }

  @Test
  public void cancellingInterruptsTheWorkers() {
    CountDownLatch started = new CountDownLatch(1);
    CountDownLatch stopped = new CountDownLatch(1);
    Consumer<Vertex> hang =
        vertex -> {
          started.countDown();
          try {
            new CountDownLatch(1).await();
          } catch (InterruptedException e) {
            stopped.countDown();
            Thread.currentThread().interrupt();
          }
        };
    Future<ComputerResult> job = graph.compute().program(VisitingProgram.once(hang)).submit();
    await(started);
    assertTrue(job.cancel(true));
    await(stopped);
  }

  @Test
  public void needsAWorker() {
    GraphComputer idle = graph.compute().program(degrees()).workers(0);
    assertEquals(
        "A graph computer needs at least 1 worker, not 0",
        assertThrows(IllegalArgumentException.class, idle::submit).getMessage());
  }
}
