package io.tendrilgraph.server.query;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.apache.tinkerpop.gremlin.language.grammar.GremlinLexer;
import org.apache.tinkerpop.gremlin.language.grammar.GremlinParser;
import org.junit.Test;

public class PredictionCacheTest {
  private static final String SCRIPT = "g.V().where(out().has('a', 1)).union(out(), in()).next()";

  private static GremlinParser parser(PredictionCache cache) {
    GremlinParser parser =
        new GremlinParser(new CommonTokenStream(new GremlinLexer(CharStreams.fromString(SCRIPT))));
    parser.setInterpreter(cache.simulatorFor(parser));
    parser.getInterpreter().setPredictionMode(PredictionMode.SLL);
    parser.setErrorHandler(new BailErrorStrategy());
    return parser;
  }

  private static int states(GremlinParser parser) {
    return Arrays.stream(parser.getInterpreter().decisionToDFA)
        .mapToInt(decision -> decision.states.size())
        .sum();
  }

  @Test
  public void aFullCacheStopsGrowingAndIsDroppedAndTheTreeIsTheSame() {
    PredictionCache roomy = new PredictionCache(Long.MAX_VALUE);
    PredictionCache tiny = new PredictionCache(10_000);
    GremlinParser learning = parser(roomy);
    GremlinParser cramped = parser(tiny);
    assertEquals(
        learning.queryList().toStringTree(learning), cramped.queryList().toStringTree(cramped));

    assertTrue(states(cramped) < states(learning) / 2);
    assertEquals(states(learning), states(parser(roomy)));
    assertEquals(0, states(parser(tiny)));
  }
}
