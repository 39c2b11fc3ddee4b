package io.tendrilgraph.json;

import static io.tendrilgraph.json.CaseFiles.json;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import io.tendrilgraph.JsonSteps;
import io.tendrilgraph.process.error.QueryException;
import io.tendrilgraph.strategy.TendrilNativeStrategy;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.apache.tinkerpop.gremlin.process.traversal.P;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversal;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.__;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.decoration.SubgraphStrategy;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.verification.ReadOnlyStrategy;
import org.apache.tinkerpop.gremlin.process.traversal.traverser.TraverserRequirement;
import org.apache.tinkerpop.gremlin.process.traversal.util.Metrics;
import org.apache.tinkerpop.gremlin.process.traversal.util.TraversalMetrics;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.structure.VertexProperty;
import org.junit.Rule;
import org.junit.Test;

/** What JSON steps become, and how that behaves as an ordinary traversal. */
public class JsonTraversalTest {
  private static final String ADA = "{'N':{'Ids':[1]}}";
  private static final String KNOWS = "{'Out':'KNOWS'}";
  private static final String PEOPLE = "{'NWhere':{'Eq':['$label',{'String':'Person'}]}}";

  @Rule public final Town town = new Town();

  @Test
  public void theFiveBranchingStepsRunAsNativeStages() {
    String sub = "{'steps':[" + KNOWS + "]}";
    String none = "{'steps':[{'Out':'MAKES'}]}";
    assertRuns(
        "{'Repeat':{'traversal':" + sub + ",'times':2,'emit':'None','max_depth':9}}",
        "loop(",
        4L,
        4L);
    assertRuns("{'Union':[" + sub + ",{'steps':[]}]}", "union[", 2L, 3L, 1L);
    assertRuns(
        "{'Choose':{'condition':{'HasKey':'vip'},'then_traversal':" + sub + "}}",
        "choose(",
        2L,
        3L);
    assertRuns("{'Coalesce':[" + none + "," + sub + "]}", "coalesce[", 2L, 3L);
    assertRuns("{'Optional':" + none + "}", "optional[", 1L);
  }

  private void assertRuns(String step, String stage, Object... ids) {
    String steps = "[" + ADA + "," + step + ",'Id']";
    assertEquals(List.of(ids), town.traversal(steps).toList());
    Metrics ran =
        town.traversal(steps).profile().next().getMetrics(0).getNested().stream()
            .filter(metrics -> metrics.getName().startsWith(stage))
            .findFirst()
            .orElseThrow();
    assertEquals(Long.valueOf(ids.length), ran.getCount(TraversalMetrics.ELEMENT_COUNT_ID));
  }

  @Test
  public void stockStepsExtendItWithTheStrategiesOnOrOff() {
    @SuppressWarnings("unchecked") // TinkerPop takes an array of a generic type.
    GraphTraversalSource stock = town.g.withoutStrategies(TendrilNativeStrategy.class);
    for (GraphTraversalSource g : List.of(town.g, stock)) {
      Supplier<GraphTraversal<Vertex, Vertex>> pals =
          () -> JsonSteps.on(g).traversal(json("[" + ADA + ",{'Bind':'me'}," + KNOWS + "]"));
      assertEquals(List.of("Ben", "Cy"), pals.get().values("name").toList());
      assertEquals(List.of(2L), pals.get().count().toList());
      assertEquals(List.of(3L), pals.get().has("age", P.gt(30)).id().toList());
      assertEquals(List.of(2L), pals.get().limit(1).id().toList());
      assertEquals(List.of(1L), pals.get().out("KNOWS").out("KNOWS").dedup().id().toList());
      assertEquals(
          List.of(), pals.get().repeat(__.out("KNOWS")).times(2).where(P.neq("me")).toList());
      assertEquals(
          List.of(Map.of("me", "Ada", "pal", "Ben"), Map.of("me", "Ada", "pal", "Cy")),
          pals.get().as("pal").out("WORKS").select("me", "pal").by("name").toList());
      assertEquals(
          List.of("Ada", "Ben", "Acme"),
          pals.get().out("WORKS").path().by("name").next().objects());
      assertEquals(List.of(6L, 7L), pals.get().map(pal -> pal.get()).out("WORKS").id().toList());
    }
  }

  @Test
  public void stockStepsAfterItBecomeNativeToo() {
    String explained =
        town.traversal("[" + ADA + "," + KNOWS + "]").out("WORKS").explain().prettyPrint(500);
    String last = explained.substring(explained.indexOf("Final Traversal"));
    assertTrue(
        last, last.matches("(?s).*outDistinct\\[KNOWS].*TendrilNativeStep\\(\\s+out\\[WORKS].*"));
  }

  @Test
  public void nothingHappensUntilItIsIterated() {
    GraphTraversal<Vertex, Vertex> adding =
        town.traversal("[{'AddN':{'label':'Pet','properties':[]}}]");
    adding.asAdmin().clone().explain();
    assertFalse(town.graph.tx().isOpen());
    adding.property("name", "Rex").iterate();
    assertEquals(List.of("Rex"), town.g.V().hasLabel("Pet").values("name").toList());
    town.graph.tx().rollback();
    assertFalse(town.g.V().hasLabel("Pet").hasNext());
  }

  @Test
  public void aRequestGivesItsLastEntryAfterRunningTheOthers() {
    String request = Town.request("read", "[" + ADA + "]", "[{'N':{'Var':'a'}}," + KNOWS + "]");
    GraphTraversal<Object, Object> ids = town.traversal(request).id();
    assertFalse(town.graph.tx().isOpen());
    assertEquals(List.of(2L, 3L), ids.toList());
    String skipped = request.replace("'name':'b'", "'name':'b','condition':{'VarEmpty':'a'}");
    assertEquals(List.of(), town.traversal(skipped).toList());
  }

  @Test
  public void rowsRememberOnlyWhatIsRead() {
    assertEquals(Set.of(TraverserRequirement.BULK), requirements(KNOWS));
    assertEquals(
        Set.of(TraverserRequirement.BULK, TraverserRequirement.LABELED_PATH),
        requirements("{'Bind':'x'}"));
    assertEquals(
        Set.of(TraverserRequirement.BULK, TraverserRequirement.PATH), requirements("'Path'"));
  }

  private Set<TraverserRequirement> requirements(String step) {
    return town.traversal("[" + ADA + "," + step + "]").asAdmin().getTraverserRequirements();
  }

  @Test
  public void rowsMergeOnlyWhereNobodyCanTell() {
    String hops = "[" + ADA + ("," + KNOWS).repeat(90);
    assertFalse(town.traversal(hops + "]").toString().contains("merge"));
    // Every third hop doubles the walks, so these could never be counted one by one.
    assertEquals(List.of(1L << 30), town.traversal(hops + ",'Count']").toList());
    assertEquals(List.of(1L), town.traversal(hops + ",'Dedup','Id']").toList());
    String loop =
        "{'Repeat':{'traversal':{'steps':[" + KNOWS + "]},'emit':'None','max_depth':150}}";
    assertEquals(List.of(1L << 50), town.traversal("[" + ADA + "," + loop + ",'Count']").toList());
    assertEquals(List.of(true), town.traversal("[" + ADA + "," + loop + ",'Exists']").toList());
  }

  @Test
  public void anEqualityIndexIsUsedAndChangesNoAnswer() {
    town.g.V(5).property("age", 25.0f).V(3).property("age", -0.0).iterate();
    town.g.V(1).property(VertexProperty.Cardinality.list, "age", 25).iterate();
    Map<String, String> answers =
        Map.of(
            "{'Has':['age',{'I64':25}]}", "[1,2,4,5]",
            "{'Has':['age',{'I64':0}]}", "[3]",
            "{'Where':{'IsIn':['age',{'F64Array':[0,36]}]}}", "[1,3]",
            "{'Where':{'Compare':{'left':{'Constant':{'F64':36}},'op':'Eq','right':{'Property':'age'}}}}",
                "[1]");
    answers.forEach(
        (filter, ids) -> assertEquals(ids, town.result("[" + PEOPLE + "," + filter + "]")));
    assertEquals(0, town.graph.statistics().indexLookups());
    town.run(
        "[{'CreateIndex':{'spec':{'NodeEquality':{'label':'Person','property':'age'}},'if_not_exists':false}}]");
    town.graph.tx().commit();
    answers.forEach(
        (filter, ids) -> assertEquals(ids, town.result("[" + PEOPLE + "," + filter + "]")));
    assertEquals(answers.size(), town.graph.statistics().indexLookups());

    town.g.V(2).properties("age").drop().iterate();
    assertEquals("[2]", town.result("[" + PEOPLE + ",{'Has':['age','Null']}]"));
    String failing = "{'Where':{'GtExpr':['score',{'Neg':{'Property':'score'}}]}}";
    String refusal = town.refusal("[" + PEOPLE + "," + failing + ",{'Has':['age',{'I64':36}]}]");
    assertTrue(refusal, refusal.contains("needs numbers"));
  }

  @Test
  public void strategiesThatItCannotHonourAreRefused() {
    GraphTraversalSource partial =
        town.g.withStrategies(SubgraphStrategy.build().vertices(__.has("vip")).create());
    assertEquals(
        "The query cannot run under SubgraphStrategy.",
        assertThrows(QueryException.class, () -> JsonSteps.on(partial)).getMessage());
    JsonSteps readOnly = JsonSteps.on(town.g.withStrategies(ReadOnlyStrategy.instance()));
    assertEquals(List.of(1L), readOnly.traversal(json("[" + ADA + ",'Id']")).toList());
    assertEquals(
        "The query cannot write under ReadOnlyStrategy.",
        assertThrows(QueryException.class, () -> readOnly.run(json("[" + ADA + ",'Drop']")))
            .getMessage());
  }
}
