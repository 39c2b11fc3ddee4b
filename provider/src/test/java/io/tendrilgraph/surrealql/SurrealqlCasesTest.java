package io.tendrilgraph.surrealql;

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
public class SurrealqlCasesTest {
  private static TendrilGraph graph;

  @Parameterized.Parameter public Cases.Case example;

  @Parameterized.Parameters(name = "{0}")
  public static List<Cases.Case> cases() {
    return Cases.in(SurrealqlCasesTest.class, "idioms", "rules");
  }

  @BeforeClass
  public static void open() {
    graph = TendrilGraph.open();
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
