package io.tendrilgraph.server.query;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import io.netty.channel.embedded.EmbeddedChannel;
import io.tendrilgraph.server.config.Safeguards;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.tinkerpop.gremlin.process.traversal.util.TraversalInterruptedException;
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
  public void aNumberTooLongToReadInTimeIsRefused() {
    String script = "g.inject(" + "1".repeat(100_001) + "n)";
    Fault fault = assertThrows(Fault.class, () -> parser.parse(script));
    assertTrue(fault.getMessage(), fault.getMessage().contains("number at line 1"));
  }
}
