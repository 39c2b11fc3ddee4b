package io.tendrilgraph.server.route;

/**
 * One HTTP method and path that answers in JSON. To add one, list it in {@link Routes}.
 *
 * <p>The server has checked the caller and the body's size before {@link #handle} is called. It
 * runs on a worker thread, which is interrupted at {@code evaluationTimeout} or when the client
 * goes. A route that writes must commit: whatever transaction it leaves open is rolled back. After
 * a conflict it is called again, a few times.
 */
public interface Route {
  /** Such as {@code POST}. */
  String method();

  /** Such as {@code /v1/query/{name}}, where a segment in braces matches any one segment. */
  String path();

  /**
   * Whether it answers at once, with no transaction. It then runs on the connection's own thread,
   * and never waits for a worker.
   */
  default boolean isImmediate() {
    return false;
  }

  /**
   * Answers a request; for the client's mistakes, with {@link RouteResponse#error}. An exception
   * becomes 409 {@code transaction_conflict} if it is temporary, 400 {@code invalid_query} if it is
   * a limit of the server, and otherwise 500 {@code internal_error}, each with its message.
   */
  RouteResponse handle(RouteRequest request);
}
