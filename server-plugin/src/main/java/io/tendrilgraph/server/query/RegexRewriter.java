package io.tendrilgraph.server.query;

import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.tree.ParseTreeVisitor;
import org.apache.tinkerpop.gremlin.language.grammar.GremlinBaseListener;
import org.apache.tinkerpop.gremlin.language.grammar.GremlinParser;
import org.apache.tinkerpop.gremlin.process.traversal.P;

/**
 * Makes a script's regular expressions {@link InterruptibleRegex}. TinkerPop's visitor of
 * predicates cannot be replaced, so a node is put above each of them as the script is parsed.
 */
final class RegexRewriter extends GremlinBaseListener {
  @Override
  public void exitTraversalPredicate(GremlinParser.TraversalPredicateContext predicate) {
    if (predicate.traversalPredicate_regex() != null
        || predicate.traversalPredicate_notRegex() != null) {
      Interruptible node = new Interruptible();
      node.addAnyChild(predicate.children.set(0, node));
    }
  }

  private static final class Interruptible extends ParserRuleContext {
    @Override
    @SuppressWarnings("unchecked") // The visitor makes a P of the child.
    public <T> T accept(ParseTreeVisitor<? extends T> visitor) {
      return (T) InterruptibleRegex.within((P<?>) getChild(0).accept(visitor));
    }
  }
}
