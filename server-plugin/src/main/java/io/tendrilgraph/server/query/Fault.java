package io.tendrilgraph.server.query;

import io.tendrilgraph.error.IndexViolationException;
import io.tendrilgraph.error.SearchException;
import io.tendrilgraph.error.TransactionTooLargeException;
import io.tendrilgraph.error.UniqueViolationException;
import io.tendrilgraph.process.error.QueryException;
import io.tendrilgraph.process.error.QueryLimitException;
import io.tendrilgraph.server.config.Safeguards;
import java.io.IOException;
import java.util.List;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.tinkerpop.gremlin.language.grammar.GremlinParserException;
import org.apache.tinkerpop.gremlin.language.grammar.VariableResolverException;
import org.apache.tinkerpop.gremlin.process.traversal.Failure;
import org.apache.tinkerpop.gremlin.structure.util.TemporaryException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Why a request failed, in words fit for its client. Stack traces go to the log only. */
public final class Fault extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private static final Logger LOG = LoggerFactory.getLogger(Fault.class);
  private static final List<Class<?>> CLIENTS_MISTAKES =
      List.of(
          GremlinParserException.class,
          IndexViolationException.class,
          QueryException.class,
          QueryLimitException.class,
          SearchException.class,
          TransactionTooLargeException.class,
          UniqueViolationException.class,
          VariableResolverException.class);

  /** What the client should do about it; each protocol has its own code for each. */
  public enum Kind {
    /** The message could not be read. */
    MALFORMED,
    /** The script is not Gremlin. Nothing has run. */
    SYNTAX,
    /** The request is wrong, is not allowed, or passes a limit. */
    REFUSED,
    TIMEOUT,
    /** Another transaction won; the request can be retried. */
    CONFLICT,
    /** The server has no room for now. */
    BUSY,
    /** The traversal reached a {@code fail()} step. */
    FAIL_STEP,
    /** The serializer cannot write a result. */
    UNSERIALIZABLE,
    FAILED
  }

  private final Kind kind;
  private final String text;

  public Fault(Kind kind, String text) {
    this(kind, text, null);
  }

  public Fault(Kind kind, String text, @Nullable Throwable cause) {
    super(text, cause);
    this.kind = kind;
    this.text = text;
  }

  public static Fault refused(String text) {
    return new Fault(Kind.REFUSED, text);
  }

  public static Fault nestedTooDeep(int maxNesting) {
    return refused("The request is nested deeper than tendril.maxNesting (" + maxNesting + ").");
  }

  /** A message that its serializer could not read. Serializers recurse, and set no depth. */
  public static Fault unreadable(Throwable thrown, Safeguards safeguards) {
    String reason = describe(thrown);
    if (ExceptionUtils.getRootCause(thrown) instanceof StackOverflowError
        || reason.contains("exceeds the maximum allowed nesting depth")) {
      return nestedTooDeep(safeguards.maxNesting);
    }
    return new Fault(Kind.MALFORMED, "The request cannot be read: " + reason);
  }

  static Fault timeout(long millis) {
    return new Fault(
        Kind.TIMEOUT, "The request ran for longer than evaluationTimeout (" + millis + " ms).");
  }

  static Fault outOfMemory() {
    return refused(
        "The request needs more memory than the server's heap (-Xmx, %d MiB) has room for."
            .formatted(Runtime.getRuntime().maxMemory() >> 20));
  }

  public static Fault queueFull() {
    return new Fault(Kind.BUSY, "More requests are waiting than maxWorkQueueSize allows.");
  }

  public static String tooManyConnections(int maxConnections) {
    return "The server already has tendril.maxConnections (" + maxConnections + ") connections.";
  }

  public static String requestTooLarge(int maxContentLength) {
    return "The request is larger than maxContentLength (" + maxContentLength + " bytes).";
  }

  public static Fault of(Throwable thrown) {
    for (Throwable cause : ExceptionUtils.getThrowableList(thrown)) {
      if (cause instanceof Fault fault) {
        return fault;
      } else if (cause instanceof TemporaryException) {
        return new Fault(Kind.CONFLICT, describe(cause), cause);
      } else if (cause instanceof Failure) {
        return new Fault(Kind.FAIL_STEP, describe(cause), cause);
      } else if (CLIENTS_MISTAKES.stream().anyMatch(mistake -> mistake.isInstance(cause))) {
        return new Fault(Kind.REFUSED, describe(cause), cause);
      } else if (cause instanceof StackOverflowError) {
        return refused("The query has too many steps to run; split it into several.");
      } else if (cause instanceof OutOfMemoryError) {
        LOG.error("A request ran out of memory", thrown);
        return outOfMemory();
      }
    }
    Throwable root = ExceptionUtils.getRootCause(thrown);
    if (root instanceof Error
        || root instanceof IOException
        || root instanceof NullPointerException) {
      LOG.warn("A request failed", thrown);
    } else {
      LOG.debug("A request failed", thrown);
    }
    return new Fault(Kind.FAILED, describe(thrown), thrown);
  }

  /** The messages along a chain of causes, without those of mere wrappers and without repeats. */
  public static String describe(Throwable thrown) {
    StringBuilder text = new StringBuilder();
    for (Throwable link : ExceptionUtils.getThrowableList(thrown)) {
      String message = link.getMessage();
      boolean wrapper = link.getCause() != null && link.getCause().toString().equals(message);
      if (message != null && !wrapper && text.indexOf(message) < 0) {
        text.append(text.isEmpty() ? "" : ": ").append(message);
      }
    }
    return text.isEmpty()
        ? ExceptionUtils.getRootCause(thrown).getClass().getSimpleName()
        : text.toString();
  }

  public Kind kind() {
    return kind;
  }

  @Override
  public String getMessage() {
    return text;
  }

  /** The classes of the causes, by which drivers' users tell failures apart. */
  public List<String> causeNames() {
    return ExceptionUtils.getThrowableList(getCause()).stream()
        .map(cause -> cause.getClass().getName())
        .toList();
  }
}
