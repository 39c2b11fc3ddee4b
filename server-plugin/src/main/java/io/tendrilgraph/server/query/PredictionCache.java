package io.tendrilgraph.server.query;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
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

  private static final class Generation {
    final DFA[] decisions = new DFA[GremlinParser._ATN.getNumberOfDecisions()];
    final PredictionContextCache contexts = new PredictionContextCache();
    final AtomicLong bytes = new AtomicLong();

    Generation() {
      Arrays.setAll(decisions, i -> new DFA(GremlinParser._ATN.getDecisionState(i), i));
    }
  }

  private final long maxBytes;
  private volatile Generation current = new Generation();

  PredictionCache(long maxBytes) {
    this.maxBytes = maxBytes;
  }

  ParserATNSimulator simulatorFor(GremlinParser parser) {
    return new Simulator(parser, current);
  }

  private synchronized void drop(Generation full) {
    if (current.equals(full)) {
      current = new Generation();
    }
  }

  /** Keeps its generation to the end of the parse, but adds no more than a whole one holds. */
  private final class Simulator extends ParserATNSimulator {
    private final Generation generation;
    private long addedBytes;

    Simulator(GremlinParser parser, Generation generation) {
      super(parser, GremlinParser._ATN, generation.decisions, generation.contexts);
      this.generation = generation;
    }

    @Override
    protected DFAState addDFAEdge(DFA dfa, DFAState from, int token, DFAState to) {
      return addedBytes > maxBytes ? to : super.addDFAEdge(dfa, from, token, to);
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // An equal state is one that the cache already had.
    protected DFAState addDFAState(DFA dfa, DFAState state) {
      DFAState kept = super.addDFAState(dfa, state);
      if (kept == state && state != ERROR) {
        long edges = (long) atn.maxTokenType * Integer.BYTES;
        long bytes = edges + (long) state.configs.size() * BYTES_A_CONFIG;
        addedBytes += bytes;
        if (generation.bytes.addAndGet(bytes) > maxBytes) {
          drop(generation);
        }
      }
      return kept;
    }
  }
}
