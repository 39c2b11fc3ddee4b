package io.tendrilgraph.c8ql;

import io.tendrilgraph.Queries;
import io.tendrilgraph.TendrilGraph;
import io.tendrilgraph.language.CaseRunner;
import io.tendrilgraph.language.Cases;
import java.util.List;
import org.junit.BeforeClass;
import org.junit.runners.Parameterized;

/** Queries with their right answers. */
public class C8qlCasesTest extends CaseRunner {

  @Parameterized.Parameters(name = "{0}")
  public static List<Cases.Case> cases() {
    return Cases.in(C8qlCasesTest.class, "traversals", "rules");
  }

  static TendrilGraph withNamedGraphs() {
    TendrilGraph opened = TendrilGraph.open();
    defineGraphs(opened);
    return opened;
  }

  private static void defineGraphs(TendrilGraph opened) {
    Queries.on(opened.traversal()).defineGraph("links", List.of("link"));
    Queries.on(opened.traversal()).defineGraph("transit", List.of("rail", "bus"));
  }

  @BeforeClass
  public static void defineGraphs() {
    defineGraphs(graph);
  }
}
