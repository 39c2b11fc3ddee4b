package io.tendrilgraph;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import io.tendrilgraph.process.step.TendrilNativeStep;
import io.tendrilgraph.strategy.TendrilNativeStrategy;
import io.tendrilgraph.strategy.cache.PlanCache;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.tinkerpop.gremlin.language.grammar.GremlinAntlrToJava;
import org.apache.tinkerpop.gremlin.language.grammar.GremlinQueryParser;
import org.apache.tinkerpop.gremlin.process.traversal.Merge;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.Traverser;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversal;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.__;
import org.apache.tinkerpop.gremlin.process.traversal.step.util.event.ConsoleMutationListener;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.decoration.EventStrategy;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.verification.ReadOnlyStrategy;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.verification.VerificationException;
import org.apache.tinkerpop.gremlin.structure.Direction;
import org.apache.tinkerpop.gremlin.structure.T;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.junit.After;
import org.junit.Before;
import org.junit.Test;

/** Gremlin's writes, and queries with lambdas, on native steps: marko knows vadas and josh. */
public class NativeWriteTest {
  /** A query that must be native, and its answer or the start of its error. */
  private static final String[][] CASES = {
    {"addV('x').property('a',1).property('a',2).values('a')", "[1, 2]"},
    {
      "addV().property(T.id,9).property(T.label,'x').as('v').addE('e').to(V(1)).outV().label()",
      "[x]"
    },
    {"V(1).property(list,'name','m','since',3).properties('name').values('since')", "[3]"},
    {"V(1).property(set,'name','marko').values('name')", "[marko]"},
    {"V(1).property(values('name'),out().count()).values('marko')", "[2]"},
    {"V(1).property([a:1,b:2]).values('a','b')", "[1, 2]"},
    {"V(1).property('name',null).values('name')", "[null]"},
    {"V(1).properties('name').property('by','me').values('by')", "[me]"},
    {"V(1,1).barrier().addV('x').fold().V().hasLabel('x').count()", "[1]"},
    {"V().property('n',V().has('n').count()).values('n')", "[0, 1, 2]"},
    {"V(1).both().addE('knows').to(V(1)).count()", "[2]"},
    {
      "V(2).as('a').not(drop()).project('id','name').by(T.id).by(values('name').fold())",
      "[{id=2, name=[]}]"
    },
    {"V(1).outE().not(bothV().drop()).inV().id()", "[2]"},
    {"V().local(addV('x')).limit(1).fold().V().hasLabel('x').count()", "[2]"},
    {"V(1).repeat(addE('next').to(addV()).inV()).times(3).path().count(local)", "[7]"},
    {"inject([name:'a'],[name:'a','x':1],[name:'josh']).mergeV().values('name')", "[a, a, josh]"},
    {"mergeV([:]).option(onMatch,[name:Cardinality.list('x')]).values('name').count()", "[6]"},
    {"mergeV([name:'marko']).path()", "[path[false, v[1]]]"},
    {"mergeE([(T.label):'knows',(OUT):'1',(IN):'2']).fold().E().count()", "[2]"},
    {
      "mergeE([(T.label):'x',(OUT):Merge.outV,(IN):2]).option(Merge.outV,[name:'josh']).outV().id()",
      "[3]"
    },
    {"mergeE([(OUT):Merge.outV,(IN):2]).option(Merge.outV,[name:'nobody']).count()", "[0]"},
    {"addV().property(T.id,1)", "IllegalArgumentException: Vertex with id already exists: 1"},
    {"addV('')", "IllegalArgumentException: Label can not be empty"},
    {"V().property('',1)", "IllegalArgumentException: Property key can not be the empty string"},
    {"V().property(T.id,7)", "IllegalStateException: T.id is immutable on existing elements"},
    {
      "E().property(list,'a',1)",
      "IllegalStateException: Property cardinality can only be set for a Vertex but the traversal encountered TendrilEdge for key: a"
    },
    {
      "V().property('a',out().values('name'))",
      "IllegalArgumentException: The provided traverser does not map to a value: v[2][TendrilVertex]->"
    },
    {
      "V().addE('e').to(out())",
      "IllegalStateException: addE(e) failed because the ~to() traversal (which should give a Vertex) failed with: The provided"
    },
    {
      "V().addE('e').from(constant(99))",
      "IllegalStateException: The value given to addE(e).from() must resolve to a Vertex or the ID of a Vertex present in the graph. The provided value does not match"
    },
    {
      "addE('e').from(V(1))",
      "IllegalStateException: The value given to addE(e).to() must resolve to a Vertex or the ID of a Vertex present in the graph, but null was specified instead"
    },
    {
      "addE('e').from(V(1)).to(constant(99))",
      "IllegalStateException: Can not get the attachable from the host vertex: v[99]"
    },
    {"V(1).not(drop()).property('a',1)", "IllegalStateException: Vertex with id 1 was removed."},
    {"V().id().drop()", "IllegalStateException: The incoming object is not removable: 1"},
    {
      "inject([a:1],[(T.label):1]).mergeV()",
      "IllegalArgumentException: mergeV() and option(onCreate) args expect T.label value to be of String"
    },
    {
      "mergeE([(OUT):1,(IN):99])",
      "IllegalArgumentException: Vertex id could not be resolved from mergeE: 99"
    },
    {
      "mergeE([(T.label):'x',(OUT):1])",
      "IllegalArgumentException: In Vertex not specified in onCreate"
    },
    {
      "mergeE([(OUT):Merge.outV])",
      "IllegalArgumentException: option(outV) must be specified if it is used for OUT"
    },
  };

  private TendrilGraph graph;
  private GraphTraversalSource g;
  private GraphTraversalSource stock;

  @Before
  @SuppressWarnings("unchecked") // withoutStrategies takes generic varargs.
  public void load() {
    graph = TendrilGraph.open();
    g = graph.traversal();
    stock = g.withoutStrategies(TendrilNativeStrategy.class);
    Vertex marko = graph.addVertex(T.id, 1, "name", "marko");
    marko.addEdge("knows", graph.addVertex(T.id, 2, "name", "vadas"));
    marko.addEdge("knows", graph.addVertex(T.id, 3, "name", "josh"));
    graph.tx().commit();
  }

  @After
  public void close() {
    graph.close();
  }

  @Test
  public void writesAnswerFailAndLeaveWhatStockStepsDo() {
    List<String> wrong = new ArrayList<>();
    for (String[] each : CASES) {
      Traversal.Admin<?, ?> query = parse(each[0], g);
      String answer = answer(query);
      String left = rollBack();
      String stockAnswer = answer(parse(each[0], stock));
      String stockLeft = rollBack();
      if (!answer.startsWith(each[1])
          || !stockAnswer.startsWith(each[1])
          || !left.equals(stockLeft)
          || !isNative(query)) {
        wrong.add(
            "\n"
                + query
                + " gave "
                + answer
                + " and left "
                + left
                + "; stock "
                + stockAnswer
                + " and "
                + stockLeft);
      }
    }
    assertEquals(List.of(), wrong);
  }

  @Test
  public void aCallerWhoTakesOneResultCausesOneWrite() {
    Traversal.Admin<?, ?> query = g.V().addV("new").asAdmin();
    for (long taken = 1; taken <= 3; taken++) {
      query.next();
      assertEquals(taken, (long) g.V().hasLabel("new").count().next());
    }
    assertTrue(isNative(query));
  }

  @Test
  public void onlyTheStagesThatCouldNoticeRunRowByRow() {
    assertFalse(
        plan(g.V().out().has("name", "josh").property("age", 1).discard()).contains("rowByRow"));
    String plan = plan(g.V().out().has("name", "josh").property("name", "j").discard());
    assertTrue(plan, plan.contains(".out[].") && plan.contains("rowByRow(filter(name.eq(josh)))"));
  }

  @Test
  public void upsertsAreCachedWithTheirValues() {
    long before = PlanCache.reuses();
    for (int i = 0; i < 6; i++) {
      String name = "new" + i / 2;
      long id = 2L + i / 3;
      g.V()
          .has("name", name)
          .fold()
          .coalesce(__.unfold(), __.addV().property("name", name))
          .iterate();
      g.mergeV(Map.of("name", name)).option(Merge.onMatch, Map.of("round", i)).iterate();
      g.V(1L)
          .as("a")
          .V(id)
          .coalesce(__.inE("likes").where(__.outV().as("a")), __.addE("likes").from("a"))
          .iterate();
    }
    assertTrue(PlanCache.reuses() - before >= 12);
    assertEquals(List.of(1, 3, 5), g.V().values("round").toList());
    assertEquals(List.of(2L, 3L), g.V(1).out("likes").id().toList());
  }

  @Test
  public void aMergeFromAHubFindsItsEdgesInTheStockOrder() {
    for (int i = 0; i < 100; i++) {
      g.V(1).addE(i % 2 == 0 ? "b" : "a").to(__.V(i % 20 < 2 ? 2 : 3)).iterate();
    }
    Map<Object, Object> ends = Map.of(Direction.OUT, 1, Direction.IN, 2);
    assertEquals(11, g.mergeE(ends).toList().size());
    assertEquals(stock.mergeE(ends).toList(), g.mergeE(ends).toList());
  }

  @Test
  public void aStepThatAsksAgainWritesWhatItDoesOnStockSteps() {
    for (String query :
        List.of(
            "V().addV('x').limit(1).repeat(identity()).times(2).fold().V().hasLabel('x').count()",
            "V().addV('x').limit(1).identity().emit().repeat(out()).times(2).fold().V().hasLabel('x').count()",
            "V().addV('x').limit(1).union(count(),identity()).fold().V().hasLabel('x').count()",
            "inject([name:'josh'],[name:'nobody'],[name:'peter']).as('m').mergeE([(T.label):'x',(OUT):Merge.outV,(IN):2]).option(Merge.outV,select('m')).fold().count(local)")) {
      String expected = answer(parse(query, stock)) + rollBack();
      assertEquals(query, expected, answer(parse(query, g)) + rollBack());
    }
  }

  @Test
  public void verificationStillRefusesACachedShape() {
    for (int i = 0; i < 3; i++) {
      g.addV().iterate();
      assertThrows(
          VerificationException.class,
          () -> g.withStrategies(ReadOnlyStrategy.instance()).addV().iterate());
    }
    assertEquals(6, (long) g.V().count().next());
  }

  @Test
  public void listenersHearOfEachChange() {
    List<Object> heard = new ArrayList<>();
    EventStrategy events =
        EventStrategy.build()
            .addListener(
                new ConsoleMutationListener(graph) {
                  @Override
                  public void vertexAdded(Vertex vertex) {
                    heard.add(vertex.label());
                  }

                  @Override
                  public void vertexRemoved(Vertex vertex) {
                    heard.add(vertex.id());
                  }
                })
            .create();
    g.withStrategies(events).addV("a").mergeV(Map.of(T.label, "b")).V(1).out().drop().iterate();
    assertEquals(List.of("a", "b", 2L, 3L), heard);
  }

  @Test
  public void theStepsAroundALambdaAreNativeAndSeeWhatItDoes() {
    Traversal.Admin<?, ?> query =
        g.V(1)
            .out()
            .hasNot("seen")
            .sideEffect(traverser -> graph.vertices(3).next().property("seen", true))
            .in()
            .out()
            .count()
            .asAdmin();
    assertEquals(List.of(2L), query.toList());
    assertEquals(
        1, query.getSteps().stream().filter(step -> !(step instanceof TendrilNativeStep)).count());
  }

  @Test
  public void aLambdaMeetsTheElementsThatItHasRemoved() {
    List<Object> met = new ArrayList<>();
    g.V()
        .order()
        .by(T.id)
        .sideEffect(
            traverser -> {
              met.add(traverser.get().id());
              graph.vertices().forEachRemaining(Vertex::remove);
            })
        .iterate();
    assertEquals(List.of(1L, 2L, 3L), met);
  }

  @Test
  public void whatABarrierKeepsFromALambdaRunsInBatches() {
    String plan = plan(g.V().out().in().count().map(Traverser::get));
    assertTrue(
        plan,
        plan.startsWith("[TendrilNativeStep")
            && !plan.contains("rowByRow")
            && !plan.contains("upFront"));
    plan = plan(g.call("tendril.index.list").V().out().in());
    assertTrue(plan, plan.contains("TendrilNativeStep") && !plan.contains("rowByRow"));
  }

  @Test
  public void theChildOfAStepWithALambdaIsNative() {
    Traversal.Admin<?, ?> query =
        g.V(1).group().by(__.out().in().count()).by(__.map(Traverser::get).id().fold()).asAdmin();
    assertEquals("[{2=[1]}]", query.toList().toString());
    assertTrue(query.toString(), query.toString().contains("GroupStep([TendrilNativeStep"));
  }

  @Test
  public void aPacedHopKeepsTheTestThatLetsItSkipEdges() {
    for (String[] each :
        new String[][] {
          {
            "V(3,3).as('b').V(2).coalesce(outE('x').where(inV().as('b')),addE('x').to('b')).dedup().count()",
            "upFront(outE[x].filter("
          },
          {
            "V(2,2).coalesce(outE('x').where(inV().hasId(3)),addE('x').to(V(3))).dedup().count()",
            "upFront(outE[x].filter("
          },
          {
            "V(3,3).as('b').V(2).not(out('x').where(eq('b'))).addE('x').to('b').count()",
            "upFront(out[x].filter("
          },
          {"V(1).outE().limit(2).drop().fold().V(1).not(outE()).count()", "upFront(outE[].range"}
        }) {
      Traversal.Admin<?, ?> query = parse(each[0], g);
      assertEquals(each[0], "[1]", answer(query));
      assertTrue(query.toString(), query.toString().contains(each[1]));
      rollBack();
    }
  }

  @Test
  public void aLongChainOfWritesFitsTheStack() {
    GraphTraversal<?, ?> chain = g.inject(0);
    for (int i = 0; i < 1000; i++) {
      chain = chain.mergeV(Map.of("k", i));
    }
    chain.iterate();
    assertEquals(1000, (long) g.V().has("k").count().next());
  }

  private static String plan(Traversal<?, ?> query) {
    query.asAdmin().applyStrategies();
    return query.toString();
  }

  private static boolean isNative(Traversal.Admin<?, ?> query) {
    return query.getSteps().stream().allMatch(TendrilNativeStep.class::isInstance);
  }

  private static Traversal.Admin<?, ?> parse(String query, GraphTraversalSource source) {
    return ((Traversal<?, ?>)
            GremlinQueryParser.parse("g." + query, new GremlinAntlrToJava(source)))
        .asAdmin();
  }

  private static String answer(Traversal<?, ?> query) {
    try {
      return query.toList().toString();
    } catch (RuntimeException failure) {
      return failure.getClass().getSimpleName() + ": " + failure.getMessage();
    }
  }

  /** Returns what the graph held, without the ids, which are not used again. */
  private String rollBack() {
    String left = stock.V().valueMap().toList() + " " + stock.E().label().toList();
    graph.tx().rollback();
    return left;
  }
}
