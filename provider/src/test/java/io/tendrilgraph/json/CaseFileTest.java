package io.tendrilgraph.json;

import io.tendrilgraph.language.CaseRunner;
import io.tendrilgraph.language.Cases;
import java.util.List;
import org.junit.runners.Parameterized;

/** Runs every case of the case files. */
public class CaseFileTest extends CaseRunner {

  @Parameterized.Parameters(name = "{0}")
  public static List<Cases.Case> cases() {
    return Cases.in(CaseFileTest.class, CaseFiles.NAMES.toArray(new String[0]));
  }
}
