package io.tendrilgraph.server.query;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import io.netty.channel.embedded.EmbeddedChannel;
import io.tendrilgraph.server.config.Safeguards;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.tinkerpop.gremlin.language.grammar.GremlinAntlrToJava;
import org.apache.tinkerpop.gremlin.language.grammar.GremlinParser;
import org.apache.tinkerpop.gremlin.process.traversal.util.TraversalInterruptedException;
import org.apache.tinkerpop.gremlin.structure.util.empty.EmptyGraph;
import org.junit.After;
import org.junit.Test;

/** Parsing is bounded in memory, and an interrupt stops it. */
public class ScriptParserTest {
  private static final long ROOM_FOR_THOUSANDS_OF_TOKENS = 4 << 20;

  private final ScriptParser parser =
      new ScriptParser(new Safeguards(), "", new ParseBudget(ROOM_FOR_THOUSANDS_OF_TOKENS));

  private static String listOf(int numbers) {
    return "g.inject(" + "1,".repeat(numbers) + "1)";
  }

  @After
  public void clearTheInterrupt() {
    Thread.interrupted();
  }

  @Test
  public void aScriptThatCouldNeverFitIsRefusedAndALongStringIsNot() {
    Fault fault = assertThrows(Fault.class, () -> parser.parse(listOf(100_000)));
    assertTrue(fault.getMessage(), fault.getMessage().contains("-Xmx"));
    assertEquals(1, parser.parse("g.inject('" + "1,".repeat(100_000) + "')").statements().size());
  }

  @Test
  public void aLongScriptWaitsForRoomUntilAnotherEndsOrItsOwnTimeIsUp() throws Exception {
    ExecutorService other = Executors.newSingleThreadExecutor();
    try {
      Future<Script> waiting;
      try (Job job = Job.begin(new EmbeddedChannel())) {
        parser.parse(listOf(4000));
        Future<Script> stopped = other.submit(() -> parser.parse(listOf(4001)));
        assertThrows(TimeoutException.class, () -> stopped.get(300, TimeUnit.MILLISECONDS));
        stopped.cancel(true);
        other.submit(() -> parser.parse(listOf(10))).get(60, TimeUnit.SECONDS);
        waiting = other.submit(() -> parser.parse(listOf(4002)));
        job.requireNotStopped();
      }
      assertEquals(1, waiting.get(60, TimeUnit.SECONDS).statements().size());
    } finally {
      other.shutdownNow();
    }
  }

  /** The mistake at the end would be found if lexing went on. */
  @Test
  public void anInterruptStopsLexing() {
    Thread.currentThread().interrupt();
    assertThrows(TraversalInterruptedException.class, () -> parser.parse(listOf(10) + "`"));
  }

  @Test
  public void anInterruptStopsTheBuildingOfALongChain() {
    Script script = parser.parse("g.V()" + ".property(list, 'a', 1)".repeat(200));
    GremlinParser.QueryContext statement = script.statements().get(0);
    GremlinAntlrToJava builder = new GremlinAntlrToJava();
    Thread.currentThread().interrupt();
    assertThrows(TraversalInterruptedException.class, () -> builder.visitQuery(statement));
  }

  @Test
  public void manyCallsOnTheSourceAllCountAndTheirTextIsNotJoined() {
    Script script =
        parser.parse(
            "g.withSack(7)" + ".withBulk(false)".repeat(300) + ".withPath().inject(1).sack()");
    assertEquals(".withPath().inject(1).sack()", script.statements().get(0).getText());
    assertEquals(7, script.run(EmptyGraph.instance().traversal(), Map.of()).next());
  }

  @Test
  public void aMistakeInALongScriptIsASyntaxError() {
    for (String end : List.of(".withBulk(", ".V().out(", ".V().", ".V().nope()", ".")) {
      String script = "g" + ".withBulk(false)".repeat(300) + end;
      assertEquals(Fault.Kind.SYNTAX, assertThrows(Fault.class, () -> parser.parse(script)).kind());
    }
  }

  @Test
  public void aNumberTooLongToReadInTimeIsRefused() {
    String script = "g.inject(" + "1".repeat(100_001) + "n)";
    Fault fault = assertThrows(Fault.class, () -> parser.parse(script));
    assertTrue(fault.getMessage(), fault.getMessage().contains("number at line 1"));
  }
}
