package io.tendrilgraph.typeql;

import io.tendrilgraph.language.CaseRunner;
import io.tendrilgraph.language.Cases;
import java.util.List;
import org.junit.runners.Parameterized;

/** Queries with their right answers. */
public class TypeqlCasesTest extends CaseRunner {

  @Parameterized.Parameters(name = "{0}")
  public static List<Cases.Case> cases() {
    return Cases.in(TypeqlCasesTest.class, "pipelines", "rules");
  }
}
