package io.tendrilgraph.server.query;

import io.tendrilgraph.server.config.Safeguards;
import java.util.Collections;
import java.util.Iterator;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.script.Bindings;
import javax.script.ScriptException;
import org.apache.tinkerpop.gremlin.jsr223.GremlinScriptEngine;
import org.apache.tinkerpop.gremlin.jsr223.GremlinScriptEngineManager;
import org.apache.tinkerpop.gremlin.jsr223.JavaTranslator;
import org.apache.tinkerpop.gremlin.process.remote.traversal.DefaultRemoteTraverser;
import org.apache.tinkerpop.gremlin.process.traversal.Bytecode;
import org.apache.tinkerpop.gremlin.process.traversal.GraphOp;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.Traverser;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.OrderGlobalStep;
import org.apache.tinkerpop.gremlin.process.traversal.util.BytecodeHelper;
import org.apache.tinkerpop.gremlin.process.traversal.util.TraversalHelper;
import org.apache.tinkerpop.gremlin.server.util.TraverserIterator;
import org.apache.tinkerpop.gremlin.structure.util.CloseableIterator;
import org.apache.tinkerpop.gremlin.util.Tokens;
import org.apache.tinkerpop.gremlin.util.iterator.IteratorUtils;
import org.apache.tinkerpop.gremlin.util.message.RequestMessage;

/** Turns the script or bytecode of a request into a {@link Query}, choosing its language. */
final class QueryCompiler {
  private static final String GROOVY = "gremlin-groovy";
  private static final String GREMLIN = "gremlin-lang";
  private static final Pattern TRANSACTION_END =
      Pattern.compile("\\s*g(?:raph)?\\.tx\\(\\)\\.(commit|rollback)\\(\\)[\\s;]*");

  /** What the Java driver sends to see whether a host is up. */
  private static final String HOST_PROBE = "''";

  /** A run of {@code property()} steps takes time in the square of its length to build. */
  private static final int QUICKLY_BUILT_CALLS = 5000;

  private final Safeguards safeguards;
  private final GremlinScriptEngineManager engines;
  private final ScriptParser parser;

  QueryCompiler(Safeguards safeguards, GremlinScriptEngineManager engines) {
    this.safeguards = safeguards;
    this.engines = engines;
    this.parser =
        new ScriptParser(
            safeguards,
            " (Groovy is a separate language, which tendril.allowGroovy turns on.)",
            ParseBudget.OF_HEAP);
  }

  Query compile(RequestMessage request, Set<String> parameterNames) {
    Object gremlin = request.getArgs().get(Tokens.ARGS_GREMLIN);
    if (gremlin instanceof Bytecode bytecode) {
      return compile(bytecode);
    }
    if (gremlin instanceof String script) {
      return compile(
          script, request.<Object>getArgOrDefault(Tokens.ARGS_LANGUAGE, GROOVY), parameterNames);
    }
    throw Fault.refused("The request needs a script or bytecode in its 'gremlin' argument.");
  }

  private Query compile(String text, Object language, Set<String> parameterNames) {
    if (!language.equals(GROOVY) && !language.equals(GREMLIN)) {
      throw Fault.refused("The language '" + language + "' is unknown; use " + GREMLIN + ".");
    }
    Matcher end = TRANSACTION_END.matcher(text);
    if (end.matches()) {
      return ending(end.group(1).equals("commit"));
    }
    // Stock clients name Groovy, or nothing, for plain Gremlin too.
    if (language.equals(GROOVY) && safeguards.allowGroovy && !text.equals(HOST_PROBE)) {
      return new Query(
          Query.Effect.MAY_WRITE,
          Query.Ending.NONE,
          /* isGroovy= */ true,
          bindings -> results(groovy().eval(text, bindings)));
    }
    parameterNames.forEach(ScriptParser::requireVariableName);
    Script script = parser.parse(text);
    return new Query(
        script.effect(),
        script.ending(),
        /* isGroovy= */ false,
        bindings -> script.run(source(bindings), bindings));
  }

  private Query compile(Bytecode bytecode) {
    if (BytecodeHelper.isGraphOperation(bytecode)) {
      return ending(GraphOp.TX_COMMIT.getBytecode().equals(bytecode));
    }
    if (bytecode.getStepInstructions().isEmpty()) {
      throw Fault.refused("The traversal has no steps.");
    }
    ValueGuard.Findings findings = ValueGuard.check(bytecode, safeguards);
    ClientValues.prepare(bytecode);
    return new Query(
        findings.effect(),
        Query.Ending.NONE,
        safeguards.allowGroovy && BytecodeHelper.getLambdaLanguage(bytecode).isPresent(),
        bindings -> {
          Traversal.Admin<?, ?> traversal = translate(bytecode, findings.calls(), bindings);
          boolean sorts =
              TraversalHelper.hasStepOfAssignableClassRecursively(OrderGlobalStep.class, traversal);
          traversal.applyStrategies();
          return new Traversers(traversal, sorts);
        });
  }

  private Traversal.Admin<?, ?> translate(Bytecode bytecode, int calls, Bindings bindings)
      throws ScriptException {
    Optional<String> lambdas = BytecodeHelper.getLambdaLanguage(bytecode);
    if (lambdas.isEmpty()) {
      GraphTraversalSource g = InterruptibleStrategies.sourceFor(source(bindings), calls);
      Supplier<Traversal.Admin<?, ?>> build = () -> JavaTranslator.of(g).translate(bytecode);
      return calls > QUICKLY_BUILT_CALLS ? PlannerThread.call(build::get) : build.get();
    }
    if (!lambdas.get().equals(GROOVY)) {
      throw Fault.refused("Lambdas must be in " + GROOVY + ", not " + lambdas.get() + ".");
    }
    return groovy().eval(bytecode, bindings, "g");
  }

  private GremlinScriptEngine groovy() {
    return engines.getEngineByName(GROOVY);
  }

  private static Query ending(boolean commits) {
    return new Query(
        Query.Effect.NONE,
        commits ? Query.Ending.COMMIT : Query.Ending.ROLLBACK,
        /* isGroovy= */ false,
        bindings -> Collections.emptyIterator());
  }

  private static GraphTraversalSource source(Bindings bindings) {
    if (bindings.get("g") instanceof GraphTraversalSource g) {
      return g;
    }
    throw Fault.refused("'g' must name a traversal source.");
  }

  static Iterator<?> results(Object value) {
    return value instanceof Optional<?> maybe
        ? maybe.stream().iterator()
        : IteratorUtils.asIterator(value);
  }

  /**
   * The stock iterator of bulked traversers, made to close its traversal. It merges equal results
   * wherever they stand, so a sorted answer goes past it.
   */
  private static final class Traversers extends TraverserIterator
      implements CloseableIterator<Object> {
    private final Traversal.Admin<?, ?> traversal;
    private final boolean sorts;

    Traversers(Traversal.Admin<?, ?> traversal, boolean sorts) {
      super(traversal);
      this.traversal = traversal;
      this.sorts = sorts;
    }

    @Override
    public boolean hasNext() {
      return sorts ? traversal.hasNext() : super.hasNext();
    }

    @Override
    public Object next() {
      if (!sorts) {
        return super.next();
      }
      Traverser.Admin<?> traverser = traversal.nextTraverser();
      return new DefaultRemoteTraverser<>(traverser.get(), traverser.bulk());
    }

    @Override
    public void close() {
      CloseableIterator.closeIterator(traversal);
    }
  }
}
