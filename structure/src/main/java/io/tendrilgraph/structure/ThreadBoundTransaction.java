package io.tendrilgraph.structure;

import io.tendrilgraph.store.GraphAccess;
import io.tendrilgraph.store.Store;
import java.util.function.Consumer;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.apache.tinkerpop.gremlin.structure.Transaction;
import org.apache.tinkerpop.gremlin.structure.util.AbstractThreadLocalTransaction;
import org.jspecify.annotations.Nullable;

/** One transaction for each thread. */
final class ThreadBoundTransaction extends AbstractThreadLocalTransaction
    implements GraphTransaction {
  /**
   * Refers to its ThreadLocal so that the entry, and with it the pin, lasts as long as the thread.
   */
  private record Open(GraphAccess access, ThreadLocal<?> keptAlive) {}

  private final StoreGraph graph;
  private final Store store;

  @SuppressWarnings("ThreadLocalUsage") // Each graph has its own transactions.
  private final ThreadLocal<@Nullable Open> current = new ThreadLocal<>();

  /**
   * Until a custom behaviour is set, an open transaction skips {@code readWrite()}: the stock ones
   * would do nothing.
   */
  private volatile boolean hasCustomBehaviour;

  ThreadBoundTransaction(StoreGraph graph, Store store) {
    super(graph);
    this.graph = graph;
    this.store = store;
  }

  @Override
  public GraphAccess access() {
    Open open = current.get();
    if (open != null && !hasCustomBehaviour && !store.isClosed()) {
      return open.access();
    }
    if (store.isClosed()) {
      doRollback();
    }
    store.requireOpen();
    readWrite();
    open = current.get();
    if (open == null) {
      throw Transaction.Exceptions.transactionMustBeOpenToReadWrite();
    }
    return open.access();
  }

  @Override
  public Transaction onReadWrite(Consumer<Transaction> consumer) {
    super.onReadWrite(consumer);
    if (!(consumer instanceof READ_WRITE_BEHAVIOR)) {
      hasCustomBehaviour = true;
    }
    return this;
  }

  @Override
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // TinkerPop's signature.
  public <G extends Graph> G createThreadedTx() {
    return (G) graph.newThreadedView();
  }

  @Override
  public boolean isOpen() {
    return current.get() != null;
  }

  @Override
  protected void doOpen() {
    current.set(new Open(store.begin(), current));
  }

  @Override
  protected void doCommit() {
    Open open = take();
    if (open != null) {
      GraphTransaction.commit(open.access(), this::fireOnRollback);
    }
  }

  @Override
  protected void doRollback() {
    Open open = take();
    if (open != null) {
      open.access().rollback();
    }
  }

  private @Nullable Open take() {
    Open open = current.get();
    current.set(null);
    return open;
  }
}
