package io.tendrilgraph.server.query;

import static com.codahale.metrics.MetricRegistry.name;

import com.codahale.metrics.Timer;
import io.netty.channel.ChannelHandlerContext;
import io.tendrilgraph.server.config.Safeguards;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import javax.script.Bindings;
import javax.script.ScriptException;
import org.apache.tinkerpop.gremlin.process.traversal.Bytecode;
import org.apache.tinkerpop.gremlin.server.Context;
import org.apache.tinkerpop.gremlin.server.GraphManager;
import org.apache.tinkerpop.gremlin.server.GremlinServer;
import org.apache.tinkerpop.gremlin.server.Settings;
import org.apache.tinkerpop.gremlin.server.util.MetricManager;
import org.apache.tinkerpop.gremlin.server.util.ServerGremlinExecutor;
import org.apache.tinkerpop.gremlin.structure.util.CloseableIterator;
import org.apache.tinkerpop.gremlin.util.Tokens;
import org.apache.tinkerpop.gremlin.util.message.RequestMessage;
import org.jspecify.annotations.Nullable;

/**
 * Runs Gremlin requests. On one thread and in this order, it checks the request, runs it,
 * serializes the results, commits, and only then reports success.
 */
public final class QueryRunner {
  private final ServerGremlinExecutor server;
  private final Settings settings;
  private final GraphManager graphs;
  private final Safeguards safeguards;
  private final QueryCompiler compiler;
  private final ConflictRetry retry;
  private final Timer scripts = timer("eval");
  private final Timer traversals = timer("traversal");

  public QueryRunner(ServerGremlinExecutor server) {
    this.server = server;
    settings = server.getSettings();
    graphs = server.getGraphManager();
    safeguards = Safeguards.of(settings);
    retry = new ConflictRetry(graphs);
    compiler = new QueryCompiler(safeguards, server.getGremlinExecutor().getScriptEngineManager());
  }

  private static Timer timer(String operation) {
    return MetricManager.INSTANCE.getTimer(name(GremlinServer.class, "op", operation));
  }

  /** Runs a request on the current thread, in a transaction of its own. */
  public void run(RequestMessage request, ChannelHandlerContext connection, Reply reply) {
    run(request, connection, reply, new SingleRequest(graphs));
  }

  public void run(
      RequestMessage request, ChannelHandlerContext connection, Reply reply, Scope scope) {
    Object gremlin = request.getArgs().get(Tokens.ARGS_GREMLIN);
    Timer.Context timing = (gremlin instanceof Bytecode ? traversals : scripts).time();
    AuditLog.record(settings, connection.channel(), gremlin);
    Job job = Job.begin(connection.channel());
    try (job) {
      execute(request, connection, job, reply, scope);
    } catch (Throwable thrown) {
      Fault fault = job.explain(thrown);
      try {
        scope.fail(fault);
      } finally {
        reply.fail(fault);
      }
      return;
    } finally {
      timing.stop();
    }
    reply.succeed();
  }

  private void execute(
      RequestMessage request, ChannelHandlerContext connection, Job job, Reply reply, Scope scope)
      throws Exception {
    Context context = contextOf(request, connection);
    job.limitTo(timeLimit(context.getRequestTimeout()));
    Map<String, Object> parameters = parameters(request);
    Query query = compiler.compile(request, parameters.keySet());
    Run run = new Run(query, parameters, sources(request), context, job, reply, scope);
    job.requireNotStopped();
    if (scope.admit(query)) {
      retry.run(() -> attempt(run), reply::discard);
    } else {
      attempt(run);
    }
  }

  private record Run(
      Query query,
      Map<String, Object> parameters,
      Map<String, Object> sources,
      Context context,
      Job job,
      Reply reply,
      Scope scope) {}

  private @Nullable Void attempt(Run run) throws InterruptedException, ScriptException {
    Bindings bindings = graphs.getAsBindings();
    bindings.putAll(run.scope.variables());
    bindings.putAll(run.sources);
    run.parameters.forEach((name, value) -> bindings.put(name, ClientValues.prepare(value)));
    Iterator<?> results = run.query.body().start(bindings);
    try {
      run.reply.serialize(results, run.query.effect(), run.context);
    } finally {
      CloseableIterator.closeIterator(results);
    }
    run.job.requireNotStopped();
    bindings.keySet().removeAll(run.sources.keySet());
    bindings.entrySet().removeAll(graphs.getAsBindings().entrySet());
    // An interrupt ends a commit's wait for room, but never a commit that has begun.
    run.scope.complete(run.query, bindings);
    return null;
  }

  private Context contextOf(RequestMessage request, ChannelHandlerContext connection) {
    if (!(request.getArgs().getOrDefault(Tokens.ARGS_EVAL_TIMEOUT, 0) instanceof Number)) {
      throw Fault.refused(Tokens.ARGS_EVAL_TIMEOUT + " must be a number of milliseconds.");
    }
    return new Context(
        ScriptOptions.only(request),
        connection,
        settings,
        graphs,
        server.getGremlinExecutor(),
        server.getScheduledExecutorService());
  }

  /** A client may shorten the server's limit, but not lift it. */
  private long timeLimit(long requested) {
    long limit = settings.evaluationTimeout;
    return limit <= 0 || (requested > 0 && requested < limit) ? requested : limit;
  }

  /** The graphs and traversal sources that the request calls by other names. */
  private Map<String, Object> sources(RequestMessage request) {
    Bindings known = graphs.getAsBindings();
    Map<String, Object> sources = named(request, Tokens.ARGS_ALIASES);
    sources.replaceAll(
        (alias, target) -> {
          if (!(target instanceof String text) || text.isEmpty() || !known.containsKey(text)) {
            throw Fault.refused("The server has no traversal source '" + target + "'.");
          }
          return known.get(text);
        });
    return sources;
  }

  private Map<String, Object> parameters(RequestMessage request) {
    Map<String, Object> parameters = named(request, Tokens.ARGS_BINDINGS);
    ValueGuard.check(parameters, safeguards);
    return parameters;
  }

  private static Map<String, Object> named(RequestMessage request, String argument) {
    if (!(request.<Object>getArgOrDefault(argument, Map.of()) instanceof Map<?, ?> entries)) {
      throw Fault.refused("'" + argument + "' must be a map.");
    }
    Map<String, Object> named = new HashMap<>();
    entries.forEach(
        (key, value) -> {
          if (!(key instanceof String text) || text.isEmpty()) {
            throw Fault.refused("The keys of '" + argument + "' must be names.");
          }
          named.put(text, value);
        });
    return named;
  }
}
