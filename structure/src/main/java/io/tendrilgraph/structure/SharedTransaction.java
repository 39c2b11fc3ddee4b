package io.tendrilgraph.structure;

import io.tendrilgraph.store.GraphAccess;
import io.tendrilgraph.store.Store;
import io.tendrilgraph.store.search.Searches;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.apache.tinkerpop.gremlin.structure.Transaction;
import org.apache.tinkerpop.gremlin.structure.util.AbstractTransaction;

/**
 * One transaction that many threads use, and that cannot be reopened. Their calls are serialized,
 * so none can be reading when another ends it.
 */
final class SharedTransaction extends AbstractTransaction implements GraphTransaction {
  private final Store store;
  private final GraphAccess access;
  private final List<Consumer<Status>> listeners = new CopyOnWriteArrayList<>();
  private volatile Consumer<Transaction> onReadWrite = READ_WRITE_BEHAVIOR.MANUAL;
  private volatile Consumer<Transaction> onClose = CLOSE_BEHAVIOR.ROLLBACK;

  SharedTransaction(Graph graph, Store store) {
    super(graph);
    this.store = store;
    this.access = oneCallAtATime(store.begin());
  }

  private static GraphAccess oneCallAtATime(GraphAccess target) {
    return (GraphAccess)
        Proxy.newProxyInstance(
            GraphAccess.class.getClassLoader(),
            new Class<?>[] {GraphAccess.class, Searches.Host.class},
            (proxy, method, arguments) -> {
              synchronized (target) {
                try {
                  return method.invoke(target, arguments);
                } catch (InvocationTargetException e) {
                  throw Objects.requireNonNullElse(e.getCause(), e);
                }
              }
            });
  }

  @Override
  public GraphAccess access() {
    store.requireOpen();
    readWrite();
    return access;
  }

  @Override
  public boolean isOpen() {
    return access.isOpen();
  }

  @Override
  protected void doOpen() {
    throw new IllegalStateException("A threaded transaction cannot be reopened: create another");
  }

  @Override
  protected void doCommit() {
    GraphTransaction.commit(access, this::fireOnRollback);
  }

  @Override
  protected void doRollback() {
    access.rollback();
  }

  @Override
  protected void fireOnCommit() {
    listeners.forEach(listener -> listener.accept(Status.COMMIT));
  }

  @Override
  protected void fireOnRollback() {
    listeners.forEach(listener -> listener.accept(Status.ROLLBACK));
  }

  @Override
  protected void doReadWrite() {
    onReadWrite.accept(this);
  }

  @Override
  protected void doClose() {
    onClose.accept(this);
  }

  @Override
  public Transaction onReadWrite(Consumer<Transaction> consumer) {
    onReadWrite =
        Optional.ofNullable(consumer)
            .orElseThrow(Transaction.Exceptions::onReadWriteBehaviorCannotBeNull);
    return this;
  }

  @Override
  public Transaction onClose(Consumer<Transaction> consumer) {
    onClose =
        Optional.ofNullable(consumer)
            .orElseThrow(Transaction.Exceptions::onCloseBehaviorCannotBeNull);
    return this;
  }

  @Override
  public void addTransactionListener(Consumer<Status> listener) {
    listeners.add(listener);
  }

  @Override
  public void removeTransactionListener(Consumer<Status> listener) {
    listeners.remove(listener);
  }

  @Override
  public void clearTransactionListeners() {
    listeners.clear();
  }
}
