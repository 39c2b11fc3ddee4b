package io.tendrilgraph.suite.server;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.BeforeClass;
import org.junit.ClassRule;
import org.junit.Test;

/** Runs the scripts in {@code src/test/js}, and the manual's example, with npm's driver. */
public class JavaScriptDriverIT {
  private static final Path SCRIPTS = Command.CHECKOUT.resolve("test-suite/src/test/js");

  @ClassRule public static final RunningServer SERVER = RunningServer.with(settings -> {});

  @BeforeClass
  public static void load() {
    SERVER.loadSample();
  }

  private static Command node(String... arguments) {
    return Command.of("node").with(arguments).in(SCRIPTS).env("PORT", "" + SERVER.port());
  }

  @Test
  public void readsAndWritesInEachFormat() {
    String report = node("--test-reporter=tap", "driver.test.js").run().assertSucceeded().output();
    assertTrue(report, report.contains("# fail 0") && !report.contains("# pass 0"));
  }

  @Test
  public void aProcessThatEndsInMidTransactionIsRolledBack() throws Exception {
    Hook.Ending ending = new Hook.Ending(SERVER.graph);
    node("abandon.js", ending.service).run().assertSucceeded();
    ending.assertRolledBack();
    assertEquals(0, SERVER.committed("abandoned"));
  }

  @Test
  public void theManualsExample() throws IOException {
    for (Manual.Example example : Manual.examples("drivers.md", "js", SERVER.port())) {
      Command.Outcome outcome = node("--input-type=module").typing(example.code()).run();
      assertEquals(example.output(), outcome.assertSucceeded().output().strip());
    }
  }
}
