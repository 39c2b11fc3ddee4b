package io.tendrilgraph;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import io.tendrilgraph.error.ConflictException;
import io.tendrilgraph.strategy.TendrilNativeStrategy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import org.apache.tinkerpop.gremlin.language.grammar.GremlinAntlrToJava;
import org.apache.tinkerpop.gremlin.language.grammar.GremlinQueryParser;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.__;
import org.apache.tinkerpop.gremlin.process.traversal.step.util.event.ConsoleMutationListener;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.decoration.EventStrategy;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.decoration.PartitionStrategy;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.apache.tinkerpop.gremlin.structure.T;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.junit.After;
import org.junit.Test;

/**
 * Two transactions upsert at once. In each query, # is the key: 1 or 2, which are also vertices.
 */
public class UpsertTest {
  private static final String ADD_V = "addV('u').property('k',#)";
  private static final String OR_ADD_V = ".fold().coalesce(unfold()," + ADD_V + ")";
  private static final String OR_ADD_E = ".fold().coalesce(unfold(),addE('e').from(V(0)).to(V(#)))";

  private static final List<String> CHECKED =
      List.of(
          "g.mergeV([(T.label):'u',k:#])",
          "g.mergeV([k:#]).option(onCreate,[made:1]).option(onMatch,[seen:1]).as('a').select('a')",
          "g.mergeV([(T.id):'u#'])",
          "g.inject([k:#]).mergeV()",
          "g.inject([[k:#0],[k:#1]]).unfold().mergeV()",
          "g.inject([key:[k:#]]).mergeV(select('key'))",
          "g.V(0).local(mergeV([k:#]))",
          "g.V(0).union(identity(),sideEffect(mergeV([k:#])))",
          "g.mergeE([(T.label):'e',(from):0,(to):#])",
          "g.mergeE([(T.label):'e',k:#]).option(onCreate,[(from):0,(to):1])",
          "g.V(0).as('a').V(#).as('b').mergeE([(T.label):'e',(from):Merge.outV,(to):Merge.inV])"
              + ".option(Merge.outV,select('a')).option(Merge.inV,select('b'))",
          "g.V().has('u','k',#)" + OR_ADD_V,
          "g.V().has('k',#).hasLabel('u').limit(1)" + OR_ADD_V,
          "g.V().has('k',within(#,#0))" + OR_ADD_V,
          "g.V().has('k',between(#,#.5))" + OR_ADD_V,
          "g.V().or(has('k',#),has('other',#))" + OR_ADD_V,
          "g.V().where(values('k').is(#))" + OR_ADD_V,
          "g.V().has('k',#).not(out())" + OR_ADD_V,
          "g.V(0).V().has('k',#)" + OR_ADD_V,
          "g.V().has('k',#).fold().coalesce(unfold().property('seen',1)," + ADD_V + ").id()",
          "g.V().has('k',#0).fold().coalesce(unfold(),addV().property('k',#0)).V().has('k',#)"
              + OR_ADD_V,
          "g.V('u#').fold().coalesce(unfold(),addV().property(T.id,'u#'))",
          "g.inject(1).coalesce(V().has('u','k',#)," + ADD_V + ")",
          "g.inject(1).coalesce(V().has('other',#),V().has('k',#).id()," + ADD_V + ")",
          "g.V(0).local(V().has('k',#)" + OR_ADD_V + ")",
          "g.inject([k:#],[k:#0]).as('m').coalesce(V().where(eq('m')).by('k'),"
              + "addV().property('k',select('m').select('k')))",
          "g.inject([n:#]).as('m').flatMap(V().as('v').where('v',eq('m')).by('k').by(select('n'))"
              + OR_ADD_V
              + ")",
          "g.inject(#).as('n').coalesce(V().where(eq('n')).by('k').by()," + ADD_V + ")",
          "g.V(0).outE('e').where(inV().hasId(#))" + OR_ADD_E,
          "g.V(0).outE('e').filter(inV().has('name','v#'))" + OR_ADD_E,
          "g.V(#).bothE('e').where(otherV().hasId(0))" + OR_ADD_E,
          "g.V(0).out('e').hasId(#)" + OR_ADD_E,
          "g.V(0).outE('e').as('x').inV().hasId(#).select('x')" + OR_ADD_E,
          "g.E().has('e','k',#).fold().coalesce(unfold(),V(0).addE('e').to(V(1)).property('k',#))",
          "g.V(0).as('a').V(#).coalesce(inE('e').where(outV().as('a')),addE('e').from('a'))",
          "g.V(#).as('b').V(0).coalesce(outE('e').where(inV().as('b')),addE('e').to('b'))",
          "g.V(#).as('b').V(0).coalesce(out('e').where(eq('b')),addE('e').to('b'))",
          "g.V(#).as('b').V(0).coalesce(where(out('e').as('b')),addE('e').to('b'))",
          "g.V(0).as('a').coalesce(out('e').has('k',#)," + ADD_V + ".addE('e').from('a'))");

  private final TendrilGraph graph = TendrilGraph.open();

  @After
  public void close() {
    graph.close();
  }

  private static GraphTraversalSource in(GraphTraversalSource g, String partition) {
    return g.withStrategies(
        PartitionStrategy.build()
            .partitionKey("p")
            .writePartition(partition)
            .readPartitions("shared", partition)
            .create());
  }

  private void reset() {
    graph.traversal().V().drop().iterate();
    for (long id = 0; id < 3; id++) {
      graph.addVertex(T.id, id, "name", "v" + id, "p", "shared");
    }
    graph.tx().commit();
  }

  private static void run(GraphTraversalSource g, String query, int key) {
    String text = query.replace("#", String.valueOf(key));
    ((Traversal<?, ?>) GremlinQueryParser.parse(text, new GremlinAntlrToJava(g))).toList();
  }

  private long elements() {
    long count = graph.traversal().V().count().next() + graph.traversal().E().count().next();
    graph.tx().rollback();
    return count;
  }

  /** Whether an upsert of key 1 conflicts with a rival's that commits first. */
  private boolean conflicts(
      String query,
      int rivalsKey,
      UnaryOperator<GraphTraversalSource> own,
      UnaryOperator<GraphTraversalSource> rivals) {
    reset();
    Graph rival = graph.tx().createThreadedTx();
    run(own.apply(graph.traversal()), query, 1);
    run(rivals.apply(rival.traversal()), query, rivalsKey);
    rival.tx().commit();
    try {
      graph.tx().commit();
      return false;
    } catch (ConflictException e) {
      return true;
    }
  }

  private void assertChecked(UnaryOperator<GraphTraversalSource> source) {
    for (String query : CHECKED) {
      assertFalse("other key: " + query, conflicts(query, 2, source, source));
      assertTrue("same key: " + query, conflicts(query, 1, source, source));
      long before = elements();
      run(source.apply(graph.traversal()), query, 1);
      graph.tx().commit();
      assertEquals("retry: " + query, before, elements());
    }
  }

  @Test
  public void onlyUpsertsOfOneKeyConflict() {
    assertChecked(g -> g);
  }

  @Test
  public void withoutTheNativeStrategy() {
    assertChecked(g -> g.withoutStrategies(TendrilNativeStrategy.class));
  }

  @Test
  public void eachPartitionHasItsOwnKeys() {
    assertChecked(g -> in(g, "a"));
    for (String query : CHECKED) {
      // Ids are the whole graph's, and the strategy lets out() follow an edge of any partition.
      boolean shared =
          query.contains("T.id") || (query.contains("out('e')") && !query.contains(ADD_V));
      assertEquals(query, shared, conflicts(query, 1, g -> in(g, "a"), g -> in(g, "b")));
    }
  }

  @Test
  public void aLookupWithNoKeyThatCanBeReadIsNotChecked() {
    String query = "g.V().hasLabel('u').filter(values('k').math('_ - #').is(0))" + OR_ADD_V;
    assertFalse(conflicts(query, 2, g -> g, g -> g));
    assertFalse(conflicts(query, 1, g -> g, g -> g));
  }

  @Test
  public void aLookupByIdConflictsWithAnyWriterOfThatId() {
    for (Object id : List.of(77, "77")) {
      reset();
      graph.traversal().V(id).fold().coalesce(__.unfold(), __.addV()).iterate();
      Graph rival = graph.tx().createThreadedTx();
      rival.addVertex(T.id, 77L);
      rival.tx().commit();
      String message = assertThrows(ConflictException.class, graph.tx()::commit).getMessage();
      assertTrue(message, message.contains("upsert"));
    }
  }

  @Test
  public void aHopFromVeryManyVerticesIsCheckedAsOne() {
    reset();
    for (int i = 0; i < 1500; i++) {
      graph.addVertex();
    }
    graph.tx().commit();
    Graph rival = graph.tx().createThreadedTx();
    run(graph.traversal(), "g.V().out('e').hasId(#)" + OR_ADD_E, 1);
    Vertex last = rival.traversal().V().tail().next();
    last.addEdge("e", rival.vertices(1).next());
    rival.tx().commit();
    assertThrows(ConflictException.class, graph.tx()::commit);
  }

  @Test
  public void aMergeStillTellsItsListeners() {
    List<Object> added = new ArrayList<>();
    EventStrategy events =
        EventStrategy.build()
            .addListener(
                new ConsoleMutationListener(graph) {
                  @Override
                  public void vertexAdded(Vertex vertex) {
                    added.add(vertex.value("k"));
                  }
                })
            .create();
    graph.traversal().withStrategies(events).mergeV(Map.of("k", 1)).iterate();
    assertEquals(List.of(1), added);
  }

  @Test
  public void eightClientsLeaveOneVertexForEachKey() throws Exception {
    int keys = 50;
    CyclicBarrier allMissed = new CyclicBarrier(8);
    Callable<Boolean> client =
        () -> {
          for (int key = 0; key < keys; key++) {
            Map<Object, Object> user = Map.of(T.label, "u", "k", key);
            graph.traversal().mergeV(user).iterate();
            allMissed.await(1, TimeUnit.MINUTES);
            try {
              graph.tx().commit();
            } catch (ConflictException e) {
              graph.traversal().mergeV(user).iterate();
              graph.tx().commit();
            }
          }
          return true;
        };
    ExecutorService threads = Executors.newFixedThreadPool(8);
    try {
      for (Future<Boolean> done : threads.invokeAll(Collections.nCopies(8, client))) {
        assertTrue(done.get());
      }
    } finally {
      threads.shutdownNow();
    }
    assertEquals(keys, elements());
    assertEquals(7L * keys, graph.statistics().conflicts());
  }
}
