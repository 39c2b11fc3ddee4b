package io.tendrilgraph.server.query;

import java.util.List;
import java.util.Set;
import org.apache.tinkerpop.gremlin.groovy.jsr223.GroovyCustomizer;
import org.apache.tinkerpop.gremlin.jsr223.AbstractGremlinPlugin;
import org.apache.tinkerpop.gremlin.process.traversal.P;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.codehaus.groovy.ast.ClassCodeExpressionTransformer;
import org.codehaus.groovy.ast.ClassHelper;
import org.codehaus.groovy.ast.ClassNode;
import org.codehaus.groovy.ast.expr.ArgumentListExpression;
import org.codehaus.groovy.ast.expr.ClosureExpression;
import org.codehaus.groovy.ast.expr.Expression;
import org.codehaus.groovy.ast.expr.MethodCallExpression;
import org.codehaus.groovy.ast.expr.StaticMethodCallExpression;
import org.codehaus.groovy.ast.expr.VariableExpression;
import org.codehaus.groovy.ast.stmt.ExpressionStatement;
import org.codehaus.groovy.ast.stmt.Statement;
import org.codehaus.groovy.classgen.GeneratorContext;
import org.codehaus.groovy.control.CompilePhase;
import org.codehaus.groovy.control.SourceUnit;
import org.codehaus.groovy.control.customizers.CompilationCustomizer;
import org.jspecify.annotations.Nullable;

/**
 * Makes the Gremlin in a Groovy script behave as it does without Groovy: each statement that starts
 * at {@code g} runs, and regular expressions can be interrupted.
 */
public final class GroovyRewrites extends AbstractGremlinPlugin {
  private GroovyRewrites() {
    super("tendril.server.groovy", Set.of("gremlin-groovy"), (GroovyCustomizer) Rewriter::new);
  }

  /** Called by Gremlin Server. */
  public static GroovyRewrites instance() {
    return new GroovyRewrites();
  }

  /** Called by scripts, with the value of a statement. */
  public static void finish(@Nullable Object value) {
    if (value instanceof Traversal<?, ?> traversal && !traversal.asAdmin().isLocked()) {
      traversal.iterate();
    }
  }

  /** Called by scripts, with the value of a method named {@code regex} or {@code notRegex}. */
  public static @Nullable Object interruptible(@Nullable Object value) {
    return value instanceof P<?> predicate ? InterruptibleRegex.within(predicate) : value;
  }

  private static Expression passTo(String method, Expression value) {
    Expression call =
        new StaticMethodCallExpression(
            ClassHelper.make(GroovyRewrites.class), method, new ArgumentListExpression(value));
    call.setSourcePosition(value);
    return call;
  }

  private static final class Rewriter extends CompilationCustomizer {
    Rewriter() {
      super(CompilePhase.CONVERSION);
    }

    @Override
    public void call(SourceUnit source, GeneratorContext context, ClassNode type) {
      new RegexCalls(source).visitClass(type);
      if (type.isScript()) {
        List<Statement> statements = source.getAST().getStatementBlock().getStatements();
        for (int i = 0; i < statements.size() - 1; i++) {
          if (statements.get(i) instanceof ExpressionStatement statement
              && startsAtG(statement.getExpression())) {
            statement.setExpression(passTo("finish", statement.getExpression()));
          }
        }
      }
    }

    /** A chain on another variable may be adding steps to a traversal that runs later. */
    private static boolean startsAtG(Expression chain) {
      Expression start = chain;
      while (start instanceof MethodCallExpression call) {
        start = call.getObjectExpression();
      }
      return start instanceof VariableExpression variable && variable.getName().equals("g");
    }
  }

  private static final class RegexCalls extends ClassCodeExpressionTransformer {
    private final SourceUnit source;

    RegexCalls(SourceUnit source) {
      this.source = source;
    }

    @Override
    protected SourceUnit getSourceUnit() {
      return source;
    }

    @Override
    public @Nullable Expression transform(@Nullable Expression expression) {
      if (expression instanceof ClosureExpression closure) {
        closure.getCode().visit(this);
        return closure;
      }
      Expression transformed = super.transform(expression);
      return transformed instanceof MethodCallExpression call
              && ("regex".equals(call.getMethodAsString())
                  || "notRegex".equals(call.getMethodAsString()))
          ? passTo("interruptible", call)
          : transformed;
    }
  }
}
