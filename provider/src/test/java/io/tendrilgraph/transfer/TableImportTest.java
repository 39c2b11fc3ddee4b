package io.tendrilgraph.transfer;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import io.tendrilgraph.TendrilGraph;
import io.tendrilgraph.transfer.file.ImportOptions;
import io.tendrilgraph.transfer.file.TransferException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.junit.Rule;
import org.junit.Test;

public class TableImportTest {
  @Rule public final Workbench bench = new Workbench();

  private void assertGraph(Graph graph, String... lines) {
    assertEquals(List.of(lines), Workbench.describe(graph));
  }

  private void assertRefused(String text, String... parts) {
    assertRefused(text.getBytes(StandardCharsets.UTF_8), parts);
  }

  private void assertRefused(byte[] bytes, String... parts) {
    String message = bench.failure(bench.file("t.csv", bytes));
    assertTrue(
        message, message.startsWith(parts[0]) && Arrays.stream(parts).allMatch(message::contains));
    assertEquals(1, message.lines().count());
  }

  @Test
  public void filesComeInAnyOrderAndIdsMatchBetweenThem() throws IOException {
    Path edges =
        bench.file(
            "e.gz",
            Workbench.gzip(
                "~id,~from,~to,~label,w:float\nx,1,007,knows,0.5\n,007,1,,\n0,1,1,self,"
                    .getBytes(StandardCharsets.UTF_8)));
    Path one = bench.file("a.json", "{\"id\":\"1\",\"label\":\"a\"}");
    Path other = bench.file("b.csv", "~id,zip,tag:String[],n:Int(single)\n007,1234,a;b\\;c,3");
    assertGraph(
        bench.load(edges, other, one),
        "'007' vertex n=Integer(3) tag='a' tag='b;c' zip='1234'",
        "'1' a",
        "'x' '1'-knows->'007' w=Float(0.5)",
        "0 '1'-self->'1'",
        "2 '007'-edge->'1'");
  }

  @Test
  public void neo4jHeaders() {
    Path people =
        bench.file("p.csv", "pid:ID(Person),:LABEL,skip:IGNORE,born:int\n1,Person;Actor,x,1964");
    Path films = bench.file("f.csv", ":ID(Film){id-type:long},title,:LABEL\n1,Speed,Film");
    Path roles =
        bench.file(
            "r.csv", ":START_ID(Person),roles:string[],:END_ID(Film),:TYPE\n1,Jack;Cop,1,ACTED_IN");
    assertEquals(
        "f.csv, line 2: another vertex of this import has the id '1'; --prefix-ids keeps the id spaces apart",
        bench.failure(roles, people, films));
    ImportOptions prefixed =
        new ImportOptions() {
          @Override
          public boolean prefixIds() {
            return true;
          }
        };
    assertGraph(
        bench.load(prefixed, roles, people, films),
        "'Film:1' Film title='Speed'",
        "'Person:1' Person born=Integer(1964) labels=['Person', 'Actor'] pid=Long(1)",
        "0 'Person:1'-ACTED_IN->'Film:1' roles=['Jack', 'Cop']");
    bench.assertNoted("several labels");
  }

  @Test
  public void edgeListsAloneStandForTheirVertices() {
    for (String list :
        List.of(
            "# Directed graph\n# Nodes: 2 Edges: 2\n# FromNodeId\tToNodeId\n5\t9\n# more\n9  5\n",
            "5 9\n9\t5",
            "% sym\n5,9\n9,5",
            "Source;Target\n5;9\n9;5",
            "node_1 node_2\n5 9\n9 5")) {
      assertGraph(
          bench.load(bench.file("e.txt", list)),
          "0 5-edge->9",
          "1 9-edge->5",
          "5 vertex",
          "9 vertex");
    }
    assertGraph(
        bench.load(bench.file("e.txt", "1 2 0.125")),
        "0 1-edge->2 weight=Double(0.125)",
        "1 vertex",
        "2 vertex");
    assertTrue(
        bench
            .failure(bench.file("e.txt", "1 2\n1 3"), bench.file("n.csv", "id\n1\n2"))
            .startsWith("e.txt, line 2: no vertex has the id '3'"));
  }

  @Test
  public void aPlainColumnHasTheTypeThatHoldsAllItsCells() {
    Graph graph =
        bench.load(
            bench.file(
                "n.tsv",
                "id\tbig\tmix\tzip\tok\tip\tgap\tscore\n"
                    + "1\t1\t1\t10115\tTRUE\t192.168.100.200\t\t1\n2\t3000000000\t2.5\t01067\tfalse\t\t\tn/a"));
    assertGraph(
        graph,
        "1 vertex big=Long(1) ip='192.168.100.200' mix=Double(1.0) ok=Boolean(true) score='1' zip='10115'",
        "2 vertex big=Long(3000000000) mix=Double(2.5) ok=Boolean(false) score='n/a' zip='01067'");
    bench.assertNoted("the column 'score' is read as text because of 'n/a' on line 3");
  }

  @Test
  public void namesKeepTheirCaseUnlessTheWholeHeaderLostIt() {
    assertGraph(
        bench.load(bench.file("n.csv", "Id,URL,firstName\n1,a,b")),
        "1 vertex URL='a' firstName='b'");
    assertGraph(bench.load(bench.file("n.csv", "~Id,Name:String\n1,a")), "1 vertex name='a'");
    bench.assertNoted("--keep-case");
  }

  @Test
  public void textStaysAsItIs() {
    assertGraph(
        bench.load(
            bench.file("n.csv", "~id,a:string,b:string,c\n1,'=x,\" two\r\nlines \",5\" disk")),
        "1 vertex a=''=x' b=' two\r\nlines ' c='5\" disk'");
  }

  @Test
  public void whatIsAmbiguousNamesItsFlag() {
    assertRefused("id;x\n1;1.234", "t.csv, line 2: '1.234' in the column 'x'", "--decimal");
    assertRefused("~id,x:double\n1,2\n2,\"1,234\"", "t.csv, line 3: '1,234'", "--decimal");
    assertRefused("~id\tx:double\n1\t1.234", "t.csv, line 2", "--decimal");
    assertRefused("id,x\n1,01/02/2024", "t.csv, line 2: '01/02/2024'", "--dates dmy");
    assertRefused("id,x\n1,13/02/2024\n2,02/13/2024", "t.csv, line 2", "--dates dmy");
    assertRefused("~id,x:date\n1,45322", "t.csv, line 2: '45322'", "--dates serial");
    assertRefused("id\n1.0", "t.csv, line 2: the id '1.0'", "--ids");
    assertRefused("ann,bo\nbo,cy", "t.csv: found no header", "--no-header", "--column");
    assertRefused("a,b\n1,2", "t.csv: found no header");
    assertRefused(",id\n0,1", "t.csv, line 2: column 1", "--column 1=:IGNORE");
    assertRefused("id,n\n1,2\nTotal,2", "t.csv, line 3", "totals");
    assertRefused("id,label\na,city\nTotal,", "t.csv, line 3", "totals");
    assertRefused(
        "id,name\r\n1,a\r\n2,Москва".getBytes(Charset.forName("windows-1251")),
        "t.csv, line 3",
        "--encoding");
    assertRefused(
        "id,name\n1,Ã©\n2,é".getBytes(StandardCharsets.ISO_8859_1),
        "t.csv, line 3: the byte 0xE9",
        "--encoding");
  }

  @Test
  public void aBadRowIsNamedByItsLine() {
    assertRefused(
        "title\n\n~id,a:string,n:int\n1,\"x\ny\",1\n\n2,z,oops",
        "t.csv, line 7: 'oops' in the column 'n' is not a number");
    assertRefused("~id,n:int\n1,3000000000", "t.csv, line 2", "does not fit the type int");
    assertRefused("~id,n:int\n1,1.234", "t.csv, line 2", "does not fit the type int");
    assertRefused("~id,n:float\n1,1e99", "t.csv, line 2", "does not fit the type float");
    assertRefused("~id,n:bool\n1,\u001b[1m", "t.csv, line 2: '\\u001b[1m'");
    assertRefused("~id,d:date\n1,2023-02-29", "t.csv, line 2", "is not a valid datetime");
    assertRefused("~id,a\n1,x\n2", "t.csv, line 3", "1 cell for 2 columns");
    assertRefused("~id,a\n1,x\n2,y,z", "t.csv, line 3", "3 cells for 2 columns");
    assertRefused("~id,a\n1,x\n2,\"open\n3,y\n", "t.csv, line 3", "quote");
    assertRefused("~id,a\n1, x\n2, \"open\n3, y\n", "t.csv, line 3", "quote");
    assertRefused("~id,a\n1,x\n,y", "t.csv, line 3: the vertex has no id");
    assertRefused("~id\n1\n2\n1", "t.csv, line 4: another vertex of this import has the id '1'");
    assertRefused("~id,~label\n1,~hidden", "t.csv, line 2", "hidden");
    assertRefused("~from,~to\n1,2", "t.csv, line 2: no vertex has the id '1'", "--create-vertices");
    assertRefused(
        "~from,~to\n1,", "t.csv, line 2: the edge does not name the vertex that it reaches");
  }

  @Test
  public void aBadHeaderOrFileIsNamed() throws IOException {
    assertRefused("~id,a:point\n1,2", "t.csv, line 1: the column 'a:point' has no known type");
    assertRefused("id,a,a\n1,2,3", "t.csv, line 1: the column 'a' repeats");
    assertRefused("~id,~from\n1,2", "t.csv, line 1", "only one end");
    assertRefused("", "t.csv: the file is empty");
    assertRefused("PK\3\4", "t.csv: it is a zip archive or a workbook");
    byte[] packed = Workbench.gzip(("~id\n" + "1\n".repeat(99)).getBytes(StandardCharsets.UTF_8));
    assertRefused(
        Arrays.copyOf(packed, packed.length - 9), "t.csv: its gzip data is damaged or cut short");
    assertEquals("gone.csv: there is no such file", bench.failure(bench.path("gone.csv")));
  }

  @Test
  public void theEncodingIsChosenAtTheFirstByteThatTells() {
    String rows =
        IntStream.range(0, 30_000).mapToObj(id -> id + ",plain\n").collect(Collectors.joining());
    for (String encoding : List.of("UTF-8", "windows-1252")) {
      Graph graph =
          bench.load(
              bench.file(
                  "n.csv",
                  ("~id,name\n" + rows + "last,São – €5").getBytes(Charset.forName(encoding))));
      assertEquals("São – €5", graph.vertices("last").next().value("name"));
    }
    bench.assertNoted("Windows-1252");
  }

  @Test
  public void addsToAGraphAndKeepsItsIndexesRight() {
    TendrilGraph graph =
        bench.load(bench.file("a.csv", "id,label,code,about\n1,port,AUS,a river town"));
    GraphTraversalSource g = graph.traversal();
    g.call("tendril.index.create", Map.of("label", "port", "property", "code", "unique", true))
        .iterate();
    g.call("tendril.index.create", Map.of("label", "port", "property", "about", "kind", "text"))
        .iterate();
    graph.tx().commit();
    List<String> before = Workbench.describe(graph);
    Path routes = bench.file("r.csv", "~from,~to\n1,2");
    Path clash = bench.file("b.csv", "id,label,code\n2,port,DFW\n3,port,AUS");
    assertEquals(
        clash
            + ", line 3: the unique index on vertex label 'port', property 'code' would have 'AUS' for both id 3 and id 1",
        assertThrows(
                TransferException.class, () -> bench.load(graph, Workbench.DEFAULTS, routes, clash))
            .getMessage());
    assertEquals(before, Workbench.describe(graph));

    bench.load(
        graph,
        Workbench.DEFAULTS,
        routes,
        bench.file("b.csv", "id,label,code,about\n2,port,DFW,a prairie hub"));
    long lookups = graph.statistics().indexLookups();
    assertEquals(List.of("AUS"), g.V().has("port", "code", "DFW").in().values("code").toList());
    assertTrue(graph.statistics().indexLookups() > lookups);
    assertEquals(
        1,
        g.call(
                "tendril.search.text",
                Map.of("label", "port", "property", "about", "query", "prairie"))
            .toList()
            .size());
  }
}
