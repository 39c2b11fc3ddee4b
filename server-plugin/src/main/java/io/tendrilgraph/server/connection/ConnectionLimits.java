package io.tendrilgraph.server.connection;

import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.ChannelPipeline;
import io.netty.handler.timeout.IdleStateHandler;
import io.tendrilgraph.server.config.Safeguards;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.tinkerpop.gremlin.server.Settings;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps clients from using up the file descriptors and the memory that the store needs. */
@SuppressWarnings("FutureReturnValueIgnored") // Nothing waits for a listener, a timer or a close.
public final class ConnectionLimits {
  private static final Logger LOG = LoggerFactory.getLogger(ConnectionLimits.class);

  /** The sockets beyond the limit that may be open at once, to be told of it. */
  private static final int MAX_SURPLUS = 64;

  /** A connection that has been quiet for less than this is neither spare nor stalled. */
  private static final long GRACE_MILLIS = 1000;

  private static final long SURPLUS_LIFE_MILLIS = 2000;
  private static final long SWEEP_MILLIS = 250;

  /** The JVM allows as much memory for buffers as for the heap. */
  private static final long MAX_UNSENT_BYTES = Runtime.getRuntime().maxMemory() / 4;

  private final Settings settings;
  private final int maxConnections;
  private final Set<Connection> admitted = ConcurrentHashMap.newKeySet();
  private final Set<Connection> surplus = ConcurrentHashMap.newKeySet();
  private final AtomicInteger sockets = new AtomicInteger();
  private boolean guardsListener;

  private ConnectionLimits(Settings settings) {
    this.settings = settings;
    maxConnections = Safeguards.of(settings).maxConnections;
  }

  /** The limits are kept until the scheduler is shut down. */
  public static ConnectionLimits start(Settings settings, ScheduledExecutorService scheduler) {
    ConnectionLimits limits = new ConnectionLimits(settings);
    scheduler.scheduleWithFixedDelay(
        limits::sweep, SWEEP_MILLIS, SWEEP_MILLIS, TimeUnit.MILLISECONDS);
    return limits;
  }

  /**
   * Starts to watch a new connection. The handlers of its protocol get an {@code IdleStateEvent}:
   * {@code WRITER_IDLE} when a ping is due, and {@code ALL_IDLE} when it should close if unused.
   */
  public synchronized Connection register(ChannelPipeline pipeline) {
    Channel channel = pipeline.channel();
    if (!guardsListener) {
      // Gremlin Server shows its listening channel only as the parent of a connection.
      guardsListener = true;
      channel.parent().pipeline().addFirst(new AcceptGuard());
    }
    boolean hasRoom = admitted.size() < maxConnections || closeSpare();
    Connection connection = new Connection(channel, !hasRoom);
    Set<Connection> group = hasRoom ? admitted : surplus;
    group.add(connection);
    channel.closeFuture().addListener(closed -> group.remove(connection));
    pipeline.addFirst(connection);
    pipeline.addLast(
        new IdleStateHandler(
            0, settings.keepAliveInterval, settings.idleConnectionTimeout, TimeUnit.MILLISECONDS));
    return connection;
  }

  private boolean closeSpare() {
    Optional<Connection> spare =
        admitted.stream()
            .filter(connection -> connection.spareMillis() >= GRACE_MILLIS)
            .max(Comparator.comparingLong(Connection::spareMillis));
    spare.ifPresent(this::close);
    return spare.isPresent();
  }

  private void close(Connection connection) {
    admitted.remove(connection);
    connection.abort();
  }

  private void sweep() {
    try {
      surplus.stream()
          .filter(connection -> connection.ageMillis() > SURPLUS_LIFE_MILLIS)
          .forEach(Connection::abort);
      closeStalled();
    } catch (OutOfMemoryError passing) {
      // A task that throws is never run again.
      LOG.debug("No memory to check the connections", passing);
    }
  }

  /** Closes those past the time limit, and then the longest stalled while memory is short. */
  private void closeStalled() {
    long limit =
        settings.evaluationTimeout > 0
            ? settings.evaluationTimeout
            : settings.idleConnectionTimeout;
    long unsent = admitted.stream().mapToLong(Connection::unsentBytes).sum();
    List<Map.Entry<Connection, Long>> stalled =
        admitted.stream()
            .map(connection -> Map.entry(connection, connection.stalledMillis()))
            .filter(stall -> stall.getValue() >= GRACE_MILLIS)
            .sorted(Map.Entry.<Connection, Long>comparingByValue().reversed())
            .toList();
    for (Map.Entry<Connection, Long> stall : stalled) {
      if (unsent > MAX_UNSENT_BYTES || (limit > 0 && stall.getValue() >= limit)) {
        LOG.info("Closing a connection whose client has read nothing for {} ms", stall.getValue());
        unsent -= stall.getKey().unsentBytes();
        close(stall.getKey());
      }
    }
  }

  /** Counts sockets as they are accepted, which can be far faster than they are registered. */
  private final class AcceptGuard extends ChannelInboundHandlerAdapter {
    @Override
    public void channelRead(ChannelHandlerContext listener, Object accepted) {
      Channel socket = (Channel) accepted;
      if (sockets.get() - MAX_SURPLUS >= maxConnections) {
        socket.unsafe().closeForcibly();
      } else {
        sockets.incrementAndGet();
        listener.fireChannelRead(socket);
        socket.closeFuture().addListener(closed -> sockets.decrementAndGet());
      }
    }
  }
}
