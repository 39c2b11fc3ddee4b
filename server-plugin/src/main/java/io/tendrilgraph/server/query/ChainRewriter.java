package io.tendrilgraph.server.query;

import io.tendrilgraph.process.error.Interruption;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.tree.ParseTreeVisitor;
import org.apache.tinkerpop.gremlin.language.grammar.GremlinBaseListener;
import org.apache.tinkerpop.gremlin.language.grammar.GremlinParser;

/** Changes a long script's tree as it is parsed, so that building its traversals can be stopped. */
final class ChainRewriter extends GremlinBaseListener {
  /** Adding a step can take long: {@code property()} walks back over all those before it. */
  @Override
  public void exitTraversalMethod(GremlinParser.TraversalMethodContext step) {
    if (step.getChildCount() == 1) {
      Polling node = new Polling();
      node.addAnyChild(step.children.set(0, node));
    }
  }

  @Override
  public void exitTraversalSource(GremlinParser.TraversalSourceContext source) {
    if (source.getChild(0) instanceof GremlinParser.TraversalSourceContext earlier) {
      source.children.set(0, new TextlessSource(earlier));
    }
  }

  private static final class Polling extends ParserRuleContext {
    @Override
    public <T> T accept(ParseTreeVisitor<? extends T> visitor) {
      Interruption.poll();
      return getChild(0).accept(visitor);
    }
  }

  /**
   * At each call on a source, TinkerPop joins the text of all before it, only to compare that with
   * "g". That takes time in the cube of their number.
   */
  private static final class TextlessSource extends GremlinParser.TraversalSourceContext {
    TextlessSource(GremlinParser.TraversalSourceContext original) {
      super(original.getParent(), original.invokingState);
      children = original.children;
    }

    @Override
    public String getText() {
      return "";
    }
  }
}
