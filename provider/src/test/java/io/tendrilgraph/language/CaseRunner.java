package io.tendrilgraph.language;

import io.tendrilgraph.TendrilGraph;
import org.junit.AfterClass;
import org.junit.BeforeClass;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;

/** Checks each case that a subclass lists as its parameters, on one graph. */
@RunWith(Parameterized.class)
public abstract class CaseRunner {
  protected static TendrilGraph graph;

  @Parameterized.Parameter public Cases.Case example;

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
    example.check(graph.traversal());
  }

  @Test
  public void givesItWithoutAnyOneRule() {
    RuleSwitch.withoutEachRule(graph, example::check);
  }
}
