package io.tendrilgraph.server.query;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import org.antlr.v4.runtime.atn.ATN;
import org.antlr.v4.runtime.atn.ParserATNSimulator;
import org.antlr.v4.runtime.atn.PredictionContextCache;
import org.antlr.v4.runtime.dfa.DFA;
import org.antlr.v4.runtime.dfa.DFAState;
import org.apache.tinkerpop.gremlin.language.grammar.GremlinParser;

/**
 * What ANTLR learns of the grammar as it parses, in bounded memory. Its own cache is never emptied,
 * and each new nesting of steps adds to it: a thousand scripts can fill a heap.
 */
final class PredictionCache {
  /** An alternative that a state keeps open, with its share of the rest, as measured. */
  private static final int BYTES_A_CONFIG = 64;

  static final PredictionCache OF_HEAP = new PredictionCache(Runtime.getRuntime().maxMemory() / 8);

  private record Generation(DFA[] decisions, PredictionContextCache contexts, AtomicLong bytes) {
    static Generation empty() {
      ATN grammar = GremlinParser._ATN;
      DFA[] decisions = new DFA[grammar.getNumberOfDecisions()];
      Arrays.setAll(decisions, i -> new DFA(grammar.getDecisionState(i), i));
      return new Generation(decisions, new PredictionContextCache(), new AtomicLong());
    }
  }

  private final long maxBytes;
  private volatile Generation current = Generation.empty();

  PredictionCache(long maxBytes) {
    this.maxBytes = maxBytes;
  }

  ParserATNSimulator simulatorFor(GremlinParser parser) {
    return new Simulator(parser, current);
  }

  private synchronized void drop(Generation full) {
    if (current == full) {
      current = Generation.empty();
    }
  }

  /** Keeps its generation to the end of the parse, but adds no more than a whole one holds. */
  private final class Simulator extends ParserATNSimulator {
    private final Generation generation;
    private long addedBytes;

    Simulator(GremlinParser parser, Generation generation) {
      super(parser, GremlinParser._ATN, generation.decisions(), generation.contexts());
      this.generation = generation;
    }

    @Override
    protected DFAState addDFAEdge(DFA dfa, DFAState from, int token, DFAState to) {
      return addedBytes > maxBytes ? to : super.addDFAEdge(dfa, from, token, to);
    }

    @Override
    protected DFAState addDFAState(DFA dfa, DFAState state) {
      DFAState kept = super.addDFAState(dfa, state);
      if (kept == state && state != ERROR) {
        long edges = (long) atn.maxTokenType * Integer.BYTES;
        long bytes = edges + (long) state.configs.size() * BYTES_A_CONFIG;
        addedBytes += bytes;
        if (generation.bytes().addAndGet(bytes) > maxBytes) {
          drop(generation);
        }
      }
      return kept;
    }
  }
}
