package io.tendrilgraph.server.websocket;

import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.handler.codec.http.websocketx.PingWebSocketFrame;
import io.netty.handler.timeout.IdleState;
import io.netty.handler.timeout.IdleStateEvent;
import io.tendrilgraph.server.query.AuditLog;
import io.tendrilgraph.server.query.Fault;
import io.tendrilgraph.server.query.QueryRunner;
import io.tendrilgraph.server.session.ConnectionSessions;
import io.tendrilgraph.server.session.SessionKey;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.tinkerpop.gremlin.server.Settings;
import org.apache.tinkerpop.gremlin.util.Tokens;
import org.apache.tinkerpop.gremlin.util.message.RequestMessage;

/** Hands each request of one connection to a worker, or to the session it names. */
final class DriverConnection extends SimpleChannelInboundHandler<RequestMessage> {
  private static final String SESSION_PROCESSOR = "session";
  private static final Set<String> PROCESSORS = Set.of("", "traversal", SESSION_PROCESSOR);
  private static final Set<String> QUERY_OPERATIONS = Set.of(Tokens.OPS_EVAL, Tokens.OPS_BYTECODE);

  private final QueryRunner runner;
  private final ConnectionSessions sessions;
  private final Executor workers;
  private final Settings settings;
  private final AtomicInteger withWorkers = new AtomicInteger();
  private boolean hasHadRequest;

  DriverConnection(
      QueryRunner runner, ConnectionSessions sessions, Executor workers, Settings settings) {
    this.runner = runner;
    this.sessions = sessions;
    this.workers = workers;
    this.settings = settings;
  }

  @Override
  protected void channelRead0(ChannelHandlerContext connection, RequestMessage request) {
    hasHadRequest = true;
    StreamedReply reply = new StreamedReply(connection, request, settings);
    try {
      dispatch(connection, request, reply);
    } catch (RuntimeException e) {
      reply.fail(Fault.of(e));
    }
  }

  private void dispatch(
      ChannelHandlerContext connection, RequestMessage request, StreamedReply reply) {
    boolean inSession = request.getProcessor().equals(SESSION_PROCESSOR);
    if (inSession && request.getOp().equals(Tokens.OPS_CLOSE)) {
      sessions.close(keyOf(connection, request), reply::succeed);
    } else if (!PROCESSORS.contains(request.getProcessor())
        || !QUERY_OPERATIONS.contains(request.getOp())) {
      throw new Fault(
          Fault.Kind.MALFORMED,
          "The processor '%s' with the operation '%s' is unknown."
              .formatted(request.getProcessor(), request.getOp()));
    } else if (inSession) {
      boolean managed =
          request.getArgs().get(Tokens.ARGS_MANAGE_TRANSACTION) instanceof Boolean b && b;
      sessions.submit(
          keyOf(connection, request),
          managed,
          scope -> runner.run(request, connection, reply, scope));
    } else {
      submit(() -> runner.run(request, connection, reply));
    }
  }

  private void submit(Runnable request) {
    try {
      workers.execute(
          () -> {
            try {
              request.run();
            } finally {
              withWorkers.decrementAndGet();
            }
          });
    } catch (RejectedExecutionException full) {
      throw Fault.queueFull();
    }
    withWorkers.incrementAndGet();
  }

  private static SessionKey keyOf(ChannelHandlerContext connection, RequestMessage request) {
    Object id = request.getArgs().get(Tokens.ARGS_SESSION);
    if (id == null) {
      throw Fault.refused("A request in a session needs a 'session' argument.");
    }
    return SessionKey.of(AuditLog.userOf(connection.channel()), id.toString());
  }

  /**
   * A ping counts as traffic even with no pong, since some drivers read nothing between requests.
   * If the client's machine has gone, TCP fails to deliver it and closes the connection.
   */
  @Override
  @SuppressWarnings("FutureReturnValueIgnored") // A failed write closes the channel by itself.
  public void userEventTriggered(ChannelHandlerContext connection, Object event) {
    if (!(event instanceof IdleStateEvent idle)) {
      connection.fireUserEventTriggered(event);
    } else if (idle.state() == IdleState.WRITER_IDLE) {
      if (hasHadRequest) {
        connection.writeAndFlush(new PingWebSocketFrame());
      }
    } else if (withWorkers.get() == 0 && sessions.isEmpty()) {
      connection.close();
    }
  }

  @Override
  public void channelInactive(ChannelHandlerContext connection) {
    sessions.abandonAll("its connection was lost");
    connection.fireChannelInactive();
  }
}
