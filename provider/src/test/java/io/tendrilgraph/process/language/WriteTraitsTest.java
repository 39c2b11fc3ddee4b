package io.tendrilgraph.process.language;

import static org.junit.Assert.assertEquals;

import io.tendrilgraph.TendrilGraph;
import io.tendrilgraph.process.language.helixql.HelixqlLanguage;
import io.tendrilgraph.process.language.json.JsonLanguage;
import io.tendrilgraph.process.language.surrealql.SurrealqlLanguage;
import io.tendrilgraph.process.language.typeql.TypeqlLanguage;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.plan.stage.Drop;
import io.tendrilgraph.process.step.TendrilNativeStep;
import io.tendrilgraph.process.value.Nesting;
import java.util.Map;
import org.junit.After;
import org.junit.Test;

/** A translated plan has {@link Trait#WRITES} exactly when its query can change the graph. */
public class WriteTraitsTest {
  private final TendrilGraph graph = TendrilGraph.open();

  @After
  public void close() {
    graph.close();
  }

  @Test
  public void surrealql() {
    QueryLanguage language = new SurrealqlLanguage();
    for (String write :
        new String[] {
          "CREATE t",
          "INSERT INTO t {a: 1}",
          "UPDATE t SET a = 1",
          "DELETE t",
          "DELETE t RETURN BEFORE",
          "RELATE t:1->e->t:2",
          "DEFINE FIELD a ON t TYPE int"
        }) {
      assertWrites(true, language, write);
    }
    assertWrites(false, language, "INFO FOR TABLE t");
  }

  @Test
  public void surrealqlInsideOtherNodes() {
    QueryLanguage language = new SurrealqlLanguage();
    for (String outer :
        new String[] {
          "RETURN t:1->(e WHERE ?)->t",
          "RETURN t:1->e->t.map(|$x| ?)",
          "RETURN (t:1->e->(t WHERE ?)).distinct()",
          "SELECT * FROM t:1->e->(t WHERE ?)",
          "SELECT * OMIT a[WHERE ?] FROM t",
          "FOR $i IN [1] { LET $x = ?; }"
        }) {
      assertWrites(true, language, outer.replace("?", "(CREATE log)"));
      assertWrites(false, language, outer.replace("?", "(SELECT * FROM log)"));
    }
  }

  @Test
  public void aPlainDeleteIsTheSharedStage() {
    assertEquals(true, plan(new SurrealqlLanguage(), "DELETE t WHERE a = 1").contains(Drop.class));
    assertEquals(
        false, plan(new SurrealqlLanguage(), "DELETE t RETURN BEFORE").contains(Drop.class));
  }

  @Test
  public void typeql() {
    QueryLanguage language = new TypeqlLanguage();
    for (String write :
        new String[] {"insert $b isa t;", "put $b isa t;", "update $a has k 1;", "delete $a;"}) {
      assertWrites(true, language, "match $a isa t; " + write);
    }
    assertWrites(false, language, "match $a isa t;");
  }

  @Test
  public void helixql() {
    QueryLanguage language = new HelixqlLanguage();
    for (String write :
        new String[] {
          "AddN<t>", "AddE<e>::From(N<t>)::To(N<t>)", "N<t>::UPDATE({a: 1})", "DROP N<t>"
        }) {
      assertWrites(true, language, "QUERY Q() => " + write + " RETURN 1");
    }
    assertWrites(false, language, "QUERY Q() => RETURN N<t>");
  }

  @Test
  public void jsonSteps() {
    assertWrites(true, "[{'N': 'All'}, 'Drop']");
    assertWrites(true, "[{'N': 'All'}, {'AddE': {'label': 'e', 'to': 'All', 'properties': []}}]");
    assertWrites(
        true,
        "[{'CreateIndex': {'spec': {'NodeEquality': {'label': 't', 'property': 'a'}}, 'if_not_exists': true}}]");
    assertWrites(false, "[{'N': 'All'}, 'Count']");
  }

  private void assertWrites(boolean expected, String steps) {
    TendrilNativeStep<?, ?> step =
        (TendrilNativeStep<?, ?>)
            JsonLanguage.prepare(graph.traversal(), steps.replace('\'', '"'), Map.of())
                .traversal()
                .asAdmin()
                .getStartStep();
    assertEquals(steps, expected, step.logicalPlan().has(Trait.WRITES));
  }

  private void assertWrites(boolean expected, QueryLanguage language, String query) {
    assertEquals(query, expected, plan(language, query).has(Trait.WRITES));
  }

  private Plan plan(QueryLanguage language, String query) {
    PlannedQuery parsed = (PlannedQuery) language.parse(query, Nesting.of(graph));
    return parsed.translator().apply(new Translation(graph.traversal(), Map.of()));
  }
}
