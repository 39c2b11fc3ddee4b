package io.tendrilgraph.json;

import io.tendrilgraph.TendrilGraph;
import io.tendrilgraph.language.Cases;
import java.util.List;
import org.junit.AfterClass;
import org.junit.BeforeClass;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;

/** Runs every case of the case files. */
@RunWith(Parameterized.class)
public class CaseFileTest {
  private static TendrilGraph graph;

  @Parameterized.Parameter public Cases.Case example;

  @Parameterized.Parameters(name = "{0}")
  public static List<Cases.Case> cases() {
    return Cases.in(CaseFileTest.class, CaseFiles.NAMES.toArray(new String[0]));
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
  public void givesTheRightAnswer() {
    example.check(graph);
  }
}
