package io.tendrilgraph.c8ql;

import io.tendrilgraph.Queries;
import io.tendrilgraph.TendrilGraph;
import io.tendrilgraph.language.Cases;
import java.util.List;
import org.junit.AfterClass;
import org.junit.BeforeClass;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;

/** Queries with their right answers. */
@RunWith(Parameterized.class)
public class C8qlCasesTest {
  private static TendrilGraph graph;

  @Parameterized.Parameter public Cases.Case example;

  @Parameterized.Parameters(name = "{0}")
  public static List<Cases.Case> cases() {
    return Cases.in(C8qlCasesTest.class, "traversals", "rules");
  }

  static TendrilGraph withNamedGraphs() {
    TendrilGraph opened = TendrilGraph.open();
    Queries.on(opened.traversal()).defineGraph("links", List.of("link"));
    Queries.on(opened.traversal()).defineGraph("transit", List.of("rail", "bus"));
    return opened;
  }

  @BeforeClass
  public static void open() {
    graph = withNamedGraphs();
  }

  @AfterClass
  public static void close() {
    graph.close();
  }

  @Test
  public void givesItsAnswer() {
    example.check(graph);
  }
}
