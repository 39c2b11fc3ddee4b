package io.tendrilgraph.suite.server;

import static org.junit.Assert.assertEquals;

import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.apache.tinkerpop.gremlin.process.traversal.Traverser;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.apache.tinkerpop.gremlin.structure.Transaction;
import org.apache.tinkerpop.gremlin.structure.service.Service;
import org.apache.tinkerpop.gremlin.structure.util.CloseableIterator;

/** A {@code call()} service that runs a test's code on the server's thread, within a request. */
final class Hook implements Service<Object, Object>, Service.ServiceFactory<Object, Object> {
  private final String name = "test." + UUID.randomUUID();
  private final Runnable action;

  private Hook(Runnable action) {
    this.action = action;
  }

  /** Returns the name to call, mid-traversal; the traverser passes through. */
  static String register(Graph graph, Runnable action) {
    Hook hook = new Hook(action);
    graph.getServiceRegistry().registerService(hook);
    return hook.name;
  }

  /** Watches how the transaction in which its service is called ends. */
  static final class Ending {
    final CompletableFuture<Void> called = new CompletableFuture<>();
    final String service;
    private final CompletableFuture<Transaction.Status> status = new CompletableFuture<>();

    Ending(Graph graph) {
      service =
          register(
              graph,
              () -> {
                graph.tx().addTransactionListener(status::complete);
                called.complete(null);
              });
    }

    void assertRolledBack() throws Exception {
      assertEquals(Transaction.Status.ROLLBACK, status.get(60, TimeUnit.SECONDS));
    }
  }

  @Override
  public String getName() {
    return name;
  }

  @Override
  public Set<Type> getSupportedTypes() {
    return Set.of(Type.Streaming);
  }

  @Override
  public Service<Object, Object> createService(boolean isStart, Map params) {
    return this;
  }

  @Override
  public Type getType() {
    return Type.Streaming;
  }

  @Override
  public CloseableIterator<Object> execute(
      ServiceCallContext context, Traverser.Admin<Object> in, Map params) {
    action.run();
    return CloseableIterator.of(Set.of(in.get()).iterator());
  }

  @Override
  public void close() {}
}
