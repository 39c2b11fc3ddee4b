package io.tendrilgraph.server.websocket;

import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.SimpleChannelInboundHandler;
import io.tendrilgraph.server.query.AuditLog;
import io.tendrilgraph.server.query.Fault;
import io.tendrilgraph.server.query.QueryRunner;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import org.apache.tinkerpop.gremlin.server.Settings;
import org.apache.tinkerpop.gremlin.util.Tokens;
import org.apache.tinkerpop.gremlin.util.message.RequestMessage;

/** Hands each request of one connection to a worker, or to the session it names. */
final class DriverConnection extends SimpleChannelInboundHandler<RequestMessage> {
  private static final String SESSION_PROCESSOR = "session";
  private static final Set<String> PROCESSORS = Set.of("", "traversal", SESSION_PROCESSOR);
  private static final Set<String> QUERY_OPERATIONS = Set.of(Tokens.OPS_EVAL, Tokens.OPS_BYTECODE);

  private final QueryRunner runner;
  private final SessionRegistry registry;
  private final Executor workers;
  private final Settings settings;
  private final Map<SessionKey, Session> sessions = new HashMap<>();

  DriverConnection(
      QueryRunner runner, SessionRegistry registry, Executor workers, Settings settings) {
    this.runner = runner;
    this.registry = registry;
    this.workers = workers;
    this.settings = settings;
  }

  @Override
  protected void channelRead0(ChannelHandlerContext connection, RequestMessage request) {
    StreamedReply reply = new StreamedReply(connection, request, settings);
    try {
      dispatch(connection, request, reply);
    } catch (RejectedExecutionException full) {
      reply.fail(Fault.queueFull());
    } catch (RuntimeException e) {
      reply.fail(Fault.of(e));
    }
  }

  private void dispatch(
      ChannelHandlerContext connection, RequestMessage request, StreamedReply reply) {
    boolean inSession = request.getProcessor().equals(SESSION_PROCESSOR);
    if (inSession && request.getOp().equals(Tokens.OPS_CLOSE)) {
      close(keyOf(connection, request));
      reply.succeed();
    } else if (!PROCESSORS.contains(request.getProcessor())
        || !QUERY_OPERATIONS.contains(request.getOp())) {
      throw new Fault(
          Fault.Kind.MALFORMED,
          "The processor '%s' with the operation '%s' is unknown."
              .formatted(request.getProcessor(), request.getOp()));
    } else if (inSession) {
      Session session =
          sessions.computeIfAbsent(
              keyOf(connection, request),
              key -> new Session(key, registry, connection.executor(), () -> sessions.remove(key)));
      session.submit(request, scope -> runner.run(request, connection, reply, scope));
    } else {
      workers.execute(() -> runner.run(request, connection, reply));
    }
  }

  private static SessionKey keyOf(ChannelHandlerContext connection, RequestMessage request) {
    Object id = request.getArgs().get(Tokens.ARGS_SESSION);
    if (id == null) {
      throw Fault.refused("A request in a session needs a 'session' argument.");
    }
    return SessionKey.of(AuditLog.userOf(connection.channel()), id.toString());
  }

  private void close(SessionKey key) {
    Session session = sessions.get(key);
    if (session != null) {
      session.end("the session was closed");
    }
  }

  @Override
  public void channelInactive(ChannelHandlerContext connection) {
    List.copyOf(sessions.values()).forEach(session -> session.end("its connection was lost"));
    connection.fireChannelInactive();
  }
}
