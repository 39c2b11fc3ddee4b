package io.tendrilgraph.json;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import io.tendrilgraph.JsonSteps;
import io.tendrilgraph.TendrilGraph;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.configuration2.BaseConfiguration;
import org.apache.commons.configuration2.Configuration;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** What a refusal says: its code, the place, and the cause. */
public class JsonErrorTest {
  private static final String TABLE =
      """
      [{'N':'All'},{'Otu':null}] | invalid_query_json $[1]: there is no step 'Otu'. Did you mean 'Out'?
      [{'N':'All'},'count'] | invalid_query_json $[1]: there is no step 'count'. Did you mean 'Count'?
      [{'NWhere':{'And':[{'Eq':['a',{'Int':1}]}]}}] | invalid_query_json $[0].NWhere.And[0].Eq[1]: there is no value type 'Int'. Did you mean 'I64'?
      [{'N':{'Everything':1}}] | invalid_query_json $[0].N: there is no reference 'Everything'. Expected one of: All, Ids, Var, Param.
      [{'N':'All'},{'Has':['age']}] | invalid_query_json $[1].Has: expected [property, value], found ['age'].
      [{'N':'All'},{'Count':3}] | invalid_query_json $[1].Count: expected no payload, found 3.
      [{'N':'All'},{'Repeat':{'emit':'None'}}] | invalid_query_json $[1].Repeat: the field 'max_depth' is missing.
      [{'N':'All'}] [] | invalid_query_json Not JSON, at line 1, column 15: more follows the first value
      [NaN] | invalid_query_json Not JSON, at line 1, column 5: Non-standard token 'NaN'
      [{'N':'All','N':'All'}] | invalid_query_json Not JSON, at line 1, column 16: Duplicate field 'N'
      {'query':{'root':{'count':{'input':{'nodez':{}}}}}} | invalid_query_json $.query.root.count.input: there is no step 'nodez'. Did you mean 'nodes'?
      {'query':{'root':{'count':{'input':'context'}}}} | invalid_query $.query.root.count.input: 'context' may only begin a branch or a loop's body.
      ['Count'] | invalid_query $[0]: Count needs rows: an entry starts with a source, such as N or NWhere.
      [{'N':'All'},'OutN'] | invalid_query $[1]: OutN needs edges, but the stream holds nodes.
      [{'N':'All'},'Id',{'Out':null}] | invalid_query $[2]: Out needs nodes or edges, but the stream holds ids.
      [{'N':'All'},{'Optional':{'steps':['Count']}}] | invalid_query $[1].Optional.steps[0]: Count cannot stand in a branch or a loop's body.
      [{'N':'All'},{'As':'pals'},{'Within':'pal'}] | invalid_query $[2].Within: no entry, As or Store names the variable 'pal'. Did you mean 'pals'?
      [{'N':'All'},{'Values':['a','a']}] | invalid_query $[1].Values[1]: the result would have the key 'a' twice.
      [{'N':'All'},{'RemoveProperty':'$id'}] | invalid_query $[1].RemoveProperty: '$id' cannot be stored: names that start with $ are virtual.
      [{'N':'All'},{'LimitBy':{'Mod':[{'Constant':{'I64':1}},{'Constant':{'I64':0}}]}}] | invalid_query $[1].LimitBy.Mod: this divides by zero.
      [{'N':'All'},{'LimitBy':{'Neg':{'Constant':{'I64':1}}}}] | invalid_query $[1]: LimitBy needs a whole number from 0 up, but was given -1.
      [{'N':'All'},{'SackAdd':'name'}] | invalid_query $[1]: this needs numbers, and got 'Ada'.
      [{'N':'All'},{'AddE':{'label':'x','to':{'Ids':[1,99]},'properties':[]}}] | invalid_query $[1]: AddE has a target that does not exist, among [1,99].
      [{'DropIndex':{'spec':{'EdgeEquality':{'label':'a','property':'b'}}}}] | index_not_found $[0]: there is no index on edge label 'a', property 'b'.
      [{'TextSearchNodes':{'label':'a','property':'b','query_text':{'Value':{'String':'c'}},'k':{'Literal':1}}}] | index_not_found $[0]: There is no text index on vertex label 'a', property 'b'.
      {'request_type':'read','query':{'queries':[]},'parameters':{'p':[1,'x']},'parameter_types':{'p':{'Array':'F64'}}} | invalid_query The parameter p[1] is declared as a number, but is 'x'.
      """;

  @Rule public final Town town = new Town();
  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @Test
  public void namesThePlaceAndTheCause() {
    List<String[]> rows = TABLE.lines().map(line -> line.split(" \\| ")).toList();
    assertEquals(
        rows.stream().map(row -> row[1]).collect(Collectors.joining("\n")),
        rows.stream().map(row -> town.refusal(row[0])).collect(Collectors.joining("\n")));
  }

  @Test
  public void deepNestingIsRefusedByTheSettingsName() {
    for (int depth : new int[] {300, 100_000}) {
      for (String request : List.of(negations(depth), optionals(depth), chain(depth))) {
        String refusal = town.refusal(request);
        assertTrue(refusal, refusal.endsWith("or raise gremlin.tendril.maxQueryNesting."));
      }
    }
    String folds = ",'Fold'".repeat(200) + "]";
    String folded = Town.request("read", "[{'N':'All'}" + folds, "[{'Inject':'a'}" + folds);
    assertTrue(town.refusal(folded).endsWith("or raise gremlin.tendril.maxQueryNesting."));
    assertEquals("[4]", town.result(negations(250)));
    assertEquals("[4]", town.result(optionals(84)));
    assertEquals("[4]", town.result(chain(255)));
  }

  @Test
  public void theLimitsAreSettings() {
    Configuration settings = new BaseConfiguration();
    settings.setProperty("gremlin.tendril.directory", folder.getRoot().toString());
    settings.setProperty("gremlin.tendril.maxQueryNesting", 400);
    settings.setProperty("gremlin.tendril.maxQueryMemory", 1 << 20);
    try (TendrilGraph graph = TendrilGraph.open(settings)) {
      CaseFiles.load(graph, "town");
      town.steps = JsonSteps.on(graph.traversal());
      assertEquals("[4]", town.result(negations(300)));
      String refusal = town.refusal("[{'N':'All'}" + ",{'Both':null}".repeat(40) + "]");
      assertTrue(refusal, refusal.endsWith("or raise gremlin.tendril.maxQueryMemory."));
    }
  }

  private static String negations(int depth) {
    return "[{'NWhere':" + "{'Not':".repeat(depth) + "{'HasKey':'nick'}" + "}".repeat(depth) + "}]";
  }

  private static String optionals(int depth) {
    return "[{'N':{'Ids':[4]}},"
        + "{'Optional':{'steps':[".repeat(depth)
        + "'Dedup'"
        + "]}}".repeat(depth)
        + "]";
  }

  private static String chain(int length) {
    return "[{'N':{'Ids':[4]}}" + ",'Dedup'".repeat(length) + "]";
  }
}
