package io.tendrilgraph.server.query;

import java.util.function.UnaryOperator;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.tree.ParseTreeVisitor;
import org.apache.tinkerpop.gremlin.language.grammar.GremlinBaseListener;
import org.apache.tinkerpop.gremlin.language.grammar.GremlinParser;
import org.apache.tinkerpop.gremlin.process.traversal.P;

/**
 * Lets an interrupt stop what is built from a script. TinkerPop's visitors cannot be replaced, so
 * the work is done by nodes that are put into the syntax tree as it is parsed.
 */
final class SyntaxTreeHooks extends GremlinBaseListener {
  /** Adding a step takes longer the more there are before it. */
  private static final int STEPS_A_POLL = 64;

  private int steps;

  @Override
  public void exitTraversalPredicate(GremlinParser.TraversalPredicateContext predicate) {
    if (predicate.traversalPredicate_regex() != null
        || predicate.traversalPredicate_notRegex() != null) {
      Hook.addUnder(predicate, built -> InterruptibleRegex.within((P<?>) built));
    }
  }

  @Override
  public void exitTraversalMethod(GremlinParser.TraversalMethodContext step) {
    if (++steps % STEPS_A_POLL == 0 && step.getChildCount() == 1) {
      Hook.addUnder(
          step,
          built -> {
            Job.poll();
            return built;
          });
    }
  }

  /** Stands between a node and its only child, and sees what a visitor makes of the child. */
  private static final class Hook extends ParserRuleContext {
    private final UnaryOperator<Object> afterVisit;

    private Hook(UnaryOperator<Object> afterVisit) {
      this.afterVisit = afterVisit;
    }

    static void addUnder(ParserRuleContext parent, UnaryOperator<Object> afterVisit) {
      Hook hook = new Hook(afterVisit);
      hook.addAnyChild(parent.children.set(0, hook));
    }

    @Override
    @SuppressWarnings("unchecked") // A hook gives the type that it was given.
    public <T> T accept(ParseTreeVisitor<? extends T> visitor) {
      return (T) afterVisit.apply(getChild(0).accept(visitor));
    }
  }
}
