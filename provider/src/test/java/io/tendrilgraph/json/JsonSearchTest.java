package io.tendrilgraph.json;

import static io.tendrilgraph.json.Town.request;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import io.tendrilgraph.language.Cases;
import java.util.List;
import org.apache.tinkerpop.gremlin.structure.T;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;

/** What the case files leave open about searches. */
public class JsonSearchTest {
  private static final String NEAR =
      "{'VectorSearchNodes':{'label':'doc','property':'vec','query_vector':{'Value':{'F32Array':[1,0]}},'k':{'Literal':2}}}";

  @Rule public final Town town = new Town();

  @Before
  public void load() {
    Vertex east = town.graph.addVertex(T.id, 801, T.label, "doc", "vec", List.of(2, 0), "size", 1);
    Vertex west = town.graph.addVertex(T.id, 802, T.label, "doc", "vec", List.of(-3, 0));
    east.addEdge("cites", west, T.id, 803, "note", "see there");
    town.graph.tx().commit();
    town.run(
        request(
            "write",
            "[{'CreateVectorIndexNodes':{'label':'doc','property':'vec'}}]",
            "[{'CreateTextIndexEdges':{'label':'cites','property':'note'}}]"));
  }

  private String afterSearch(String steps) {
    return town.result("[" + NEAR + "," + steps + "]");
  }

  @Test
  public void aDistanceLastsUntilTheRowMoves() {
    String shown = "{'ValueMap':['$distance','$score']}";
    assertEquals(
        "[{'$distance':1.0},{'$distance':0.0}]",
        afterSearch("{'OrderBy':['$distance','Desc']}," + shown));
    assertEquals(
        "[{'$distance':1.0}]", afterSearch("{'Where':{'Gt':['$distance',{'F64':0.5}]}}," + shown));
    assertEquals(
        "[{},{'$distance':1.0}]", afterSearch("{'Optional':{'steps':[{'Out':null}]}}," + shown));
    assertEquals(
        "[{'$distance':0.0},{'$distance':1.0}]",
        afterSearch("{'As':'v'},{'Select':'v'},'Dedup'," + shown));
  }

  @Test
  public void aBindingKeepsItsDistance() {
    String shown =
        ",{'Out':null},{'ProjectBindings':{'distinct':false,'projections':[{'kind':'Property','target':{'Binding':'hit'},'source':'$distance','alias':'d'}]}}";
    for (String steps :
        List.of(
            "{'Bind':'hit'}",
            "'SimplePath',{'Bind':'hit'}",
            "{'SackAdd':'size'},{'Bind':'hit'}",
            "{'Bind':'hit'},{'SackAdd':'size'}")) {
      assertEquals(steps, "[{'d':0.0}]", afterSearch(steps + shown));
    }
  }

  @Test
  public void aSackOutlastsTheBindingOfAHit() {
    assertEquals("[1]", afterSearch("{'SackAdd':'size'},{'Bind':'hit'},{'Out':null},'SackGet'"));
  }

  @Test
  public void aTextHitOnAnEdgeShowsBothMeasures() {
    JsonNode hit =
        Cases.parse(
                CaseFiles.json(
                    town.result(
                        "[{'TextSearchEdges':{'label':'cites','property':'note','query_text':{'Value':{'String':'see'}},'k':{'Literal':2}}},'EdgeProperties']")))
            .get(0);
    assertEquals(1 / (1 + hit.get("$score").asDouble()), hit.get("$distance").asDouble(), 1e-9);
    assertEquals(
        "[{'$id':803,'$label':'cites','$from':801,'$to':802,'note':'see there'}]",
        town.result("[{'E':{'Ids':[803]}},'EdgeProperties']"));
  }

  @Test
  public void faultsHaveTheirCodes() {
    assertEquals(
        "invalid_vector_dimension Cannot commit: the vector of id 801 for the vector index on vertex label 'doc', property 'vec' has the dimension 1 instead of 2",
        town.refusal("[{'N':{'Ids':[801]}},{'SetProperty':['vec',{'Value':{'F32Array':[1]}}]}]"));
    assertEquals(
        "invalid_query $[0]: A search needs a k of 1 or more, not 0.",
        town.refusal("[" + NEAR.replace("2}", "0}") + "]"));
    assertTrue(town.refusal("[" + NEAR.replace("[1,0]", "[0,0]") + "]").contains("is zero"));
    assertTrue(
        town.refusal(
                "[{'CreateVectorIndexNodes':{'label':'doc','property':'vec','tenant_property':'org'}}]")
            .startsWith("index_already_exists"));
  }
}
