package io.tendrilgraph.json;

import static io.tendrilgraph.json.CaseFiles.json;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import io.tendrilgraph.language.Cases;
import io.tendrilgraph.process.error.QueryException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.verification.ReadOnlyStrategy;
import org.apache.tinkerpop.gremlin.structure.T;
import org.junit.Rule;
import org.junit.Test;

/** Requests: their forms, their transactions, and the corners that the case files leave out. */
public class JsonRequestTest {
  private static final String ADA = "{'N':{'Ids':[1]}}";
  private static final String SET_SEEN = "{'SetProperty':['seen',{'Value':{'Bool':true}}]}";
  private static final String SEEN = "[{'NWhere':{'HasKey':'seen'}}]";

  @Rule public final Town town = new Town();

  @Test
  public void takesARequestAnEntryOrSteps() {
    assertEquals("{'result':{'ids':[1]}}", town.run("[" + ADA + "]"));
    assertEquals("{'result':{'ids':[1]}}", town.run("{'steps':[" + ADA + "]}"));
    assertEquals("{'x':{'ids':[1]}}", town.run("{'Query':{'name':'x','steps':[" + ADA + "]}}"));
    assertEquals(
        "{'result':[{'$id':1}]}",
        town.run("{'query':{'root':{'nodes':{'reference':{'ids':[1]}}}}}"));
    String spaced = Town.request("read", "[" + ADA + "]").replace(",", ",\r\n");
    assertEquals("{'a':{'ids':[1]}}", town.run("\uFEFF" + spaced + "\r\n"));
  }

  @Test
  public void parametersFromJavaTakeTheFormatsTypes() {
    String steps =
        "[{'N':{'Param':'who'}},{'SetProperty':['x',{'Expr':{'Param':'x'}}]},{'Values':['x']}]";
    Object x = Map.of("at", Instant.EPOCH);
    assertEquals(
        "{'result':{'properties':[{'x':{'at':'1970-01-01T00:00:00.000Z'}}]}}",
        town.run(steps, Map.of("who", new int[] {2}, "x", x)));
    assertEquals(
        Map.of("at", Instant.EPOCH.atOffset(ZoneOffset.UTC)), town.g.V(2).values("x").next());
  }

  @Test
  public void aRequestCommitsUnlessItJoinsATransaction() {
    town.run("[" + ADA + "," + SET_SEEN + "]");
    assertFalse(town.graph.tx().isOpen());
    town.graph.tx().open();
    town.run("[{'N':{'Ids':[2]}}," + SET_SEEN + "]");
    assertEquals("[1,2]", town.result(SEEN));
    town.graph.tx().rollback();
    assertEquals("[1]", town.result(SEEN));
  }

  @Test
  public void aFailedWriteCannotBeHalfCommitted() {
    town.graph.tx().open();
    town.refusal(
        "[" + ADA + "," + SET_SEEN + ",{'AddE':{'label':'x','to':{'Ids':[99]},'properties':[]}}]");
    town.graph.tx().commit();
    assertEquals("[]", town.result(SEEN));
  }

  @Test
  public void noLimitCutsAWriteShort() {
    assertEquals("[]", town.result("[" + ADA + "," + SET_SEEN + ",{'Limit':0}]"));
    assertEquals(
        "true",
        town.result("[{'N':{'Ids':[2,3]}},{'Optional':{'steps':[" + SET_SEEN + "]}},'Exists']"));
    assertEquals(
        "[4]",
        town.result(
            "[{'N':{'Ids':[4]}},{'Union':[{'steps':[]},{'steps':["
                + SET_SEEN
                + "]}]},{'Limit':1}]"));
    assertEquals("[8]", town.result("[{'N':{'Ids':[5]}}," + SET_SEEN + ",{'N':{'Ids':[8]}}]"));
    assertEquals("[1,2,3,4,5]", town.result(SEEN));
  }

  @Test
  public void valuesAreComputedBeforeAnyIsWritten() {
    String older =
        "{'SetProperty':['age',{'Expr':{'Add':[{'Property':'age'},{'Constant':{'I64':1}}]}}]}";
    assertEquals(
        "[{'age':37},{'age':37}]",
        town.result("[{'N':{'Ids':[1,1]}}," + older + ",{'Values':['age']}]"));
    String thrice =
        "{'Repeat':{'traversal':{'steps':[" + older + "]},'emit':'None','max_depth':3}}";
    assertEquals("[{'age':40}]", town.result("[" + ADA + "," + thrice + ",{'Values':['age']}]"));
    assertEquals(
        "8", town.result("[{'N':'All'},{'AddN':{'label':'Copy','properties':[]}},'Count']"));
  }

  @Test
  public void aResultOutlivesItsElements() {
    assertEquals(
        "{'a':{'ids':[1]},'b':{'ids':[]},'c':{'count':0}}",
        town.run(
            Town.request(
                "write",
                "[" + ADA + "]",
                "[{'N':{'Var':'a'}},'Drop']",
                "[{'Inject':'a'},'Count']")));
  }

  @Test
  public void injectedRowsKeepTheirPast() {
    assertEquals(
        "{'a':{'ids':[6]},'b':{'values':[[1,6,8]]}}",
        town.run(
            Town.request(
                "read", "[" + ADA + ",{'Out':'WORKS'}]", "[{'Inject':'a'},{'Out':null},'Path']")));
  }

  @Test
  public void aStepPassesOverTheRowsOfAMixedStreamThatItCannotTake() {
    String mixed = "[{'N':{'Ids':[6]}},{'Union':[{'steps':[]},{'steps':[{'InE':'WORKS'}]}]},";
    assertEquals("[8]", town.result(mixed + "{'Out':null}]"));
    assertEquals("[1,2]", town.result(mixed + "'InN']"));
  }

  @Test
  public void aParameterThatIsNeverEvaluatedMayBeMissing() {
    String choice = "{'Case':{'when_then':[[{'HasKey':'nick'},{'Param':'absent'}]]}}";
    String project = ",{'Project':[{'alias':'x','expr':" + choice + "}]}]";
    assertEquals("[{'x':null}]", town.result("[" + ADA + project));
    assertTrue(
        town.refusal("[{'N':{'Ids':[4]}}" + project)
            .endsWith("the parameter 'absent' was not sent."));
  }

  @Test
  public void valuesOfEveryTypeHaveAnOrder() {
    List<Object> ascending =
        Arrays.asList(
            null,
            false,
            true,
            -1,
            0x1p53,
            (1L << 53) + 1,
            Instant.EPOCH,
            "\uFFFD",
            "\uD83D\uDE00",
            List.of());
    for (int i = ascending.size() - 1; i >= 0; i--) {
      town.graph.addVertex(T.label, "Value", T.id, "v" + i, "x", ascending.get(i));
    }
    town.graph.addVertex(T.label, "Value", T.id, "missing");
    assertEquals(
        "['missing','v0','v1','v2','v3','v4','v5','v6','v7','v8','v9']",
        town.result("[{'N':'All'},{'HasLabel':'Value'},{'OrderBy':['x','Asc']}]"));
    assertEquals("['v4']", town.result("[{'NWhere':{'Eq':['x',{'I64':9007199254740992}]}}]"));
  }

  @Test
  public void aUuidIsReadAndNamedAsText() {
    UUID id = new UUID(1, 2);
    town.graph.addVertex(T.id, id);
    assertEquals("['" + id + "']", town.result("[{'N':{'Ids':['" + id + "']}}]"));
    assertEquals(
        "['" + id + "']", town.result("[{'NWhere':{'Eq':['$id',{'String':'" + id + "'}]}}]"));
  }

  @Test
  public void theTreeGivesReceiptsForIndexSteps() {
    String spec = "'spec':{'node_equality':{'label':'Person','property':'name'}}";
    String create = "{'create_index':{" + spec + ",'if_not_exists':true}}";
    JsonNode made = operation(create);
    assertEquals("accepted", made.path("kind").asText());
    JsonNode again = operation(create);
    assertEquals("already_active", again.path("kind").asText());
    assertEquals(made.get("index_id"), again.get("index_id"));
    assertFalse(again.has("operation_id"));
    String asked = "{'get_index_operation':{'operation_id':" + made.get("operation_id") + "}}";
    assertEquals("succeeded", operation(asked).path("status").asText());
    assertEquals("accepted", operation("{'drop_index':{" + spec + "}}").path("kind").asText());
    assertEquals(List.of(), town.graph.indexes());
  }

  private JsonNode operation(String root) {
    return Cases.parse(town.steps.run(json("{'query':{'root':" + root + "}}"))).get("result");
  }

  @Test
  public void theServiceRunsInTheCallersTransaction() {
    Map<String, Object> call =
        Map.of(
            "language", "json-steps",
            "query", json("[{'N':{'Param':'who'}}," + SET_SEEN + "]"),
            "parameters", Map.of("who", 3));
    assertEquals(
        List.of(Map.of("result", Map.of("ids", List.of(3L)))),
        town.g.call("tendril.query", call).toList());
    assertEquals("[3]", town.result(SEEN));
    town.graph.tx().rollback();
    assertEquals("[]", town.result(SEEN));
    GraphTraversalSource readOnly = town.g.withStrategies(ReadOnlyStrategy.instance());
    assertThrows(QueryException.class, () -> readOnly.call("tendril.query", call).next());
  }
}
