package io.tendrilgraph.server.session;

import io.tendrilgraph.server.config.SetupException;
import io.tendrilgraph.server.query.Fault;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The transactions that sessions have begun and that their clients have not ended. Each is open or
 * lost. They are kept in a {@link SessionFile}, so those that a server leaves are lost to the next.
 */
final class TransactionTable implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(TransactionTable.class);
  private static final int NO_SLOT = -1;

  /** Far more than a server writes, so that a stray file cannot fill the heap. */
  private static final int MOST_SLOTS = 1 << 20;

  /** One transaction. Its fields are written under the table's lock. */
  static final class Entry {
    private final SessionKey key;
    private final int slot;
    private volatile @Nullable String loss;
    private @Nullable Object reportedOn;

    private Entry(SessionKey key, int slot) {
      this.key = key;
      this.slot = slot;
    }

    /** Why the transaction was lost, or null while it is open. */
    @Nullable String loss() {
      return loss;
    }
  }

  private final @Nullable SessionFile file;
  private final int maxLost;
  private final Map<SessionKey, Entry> open = new HashMap<>();
  private final Map<SessionKey, Entry> lost = new LinkedHashMap<>();

  /** With no path, nothing outlasts the process. Past {@code maxLost}, the oldest loss goes. */
  TransactionTable(@Nullable Path path, int maxLost) {
    this.maxLost = maxLost;
    file = path == null ? null : new SessionFile(path);
    if (file != null) {
      try {
        file.load(MOST_SLOTS).forEach(this::recover);
      } catch (IOException e) {
        throw SetupException.unreadable("The record of sessions " + path, e);
      }
    }
  }

  private void recover(SessionFile.Slot slot) {
    Entry entry = new Entry(slot.key(), slot.index());
    // A power cut can undo the erasure of the session's earlier transaction.
    endLost(slot.key());
    open.put(slot.key(), entry);
    lose(entry, "the server was restarted");
  }

  /** Records a new transaction, and returns when that is on the disk. */
  Entry begin(SessionKey key) {
    Entry entry;
    try {
      entry = new Entry(key, file == null ? NO_SLOT : file.add(key));
    } catch (IOException e) {
      throw new Fault(
          Fault.Kind.FAILED, "The transaction cannot be recorded: " + Fault.describe(e), e);
    }
    synchronized (this) {
      if (lost.containsKey(key) || open.putIfAbsent(key, entry) != null) {
        erase(entry);
        throw Fault.refused("The session is in use on another connection.");
      }
    }
    return entry;
  }

  /**
   * Why the session's transaction was lost, or null if it may begin one. For a connection that has
   * no transaction of the session open: one that is open elsewhere is lost from now on, since a
   * client may come back before the server has seen its old connection break.
   */
  synchronized @Nullable String lossOnArrival(SessionKey key, Object connection) {
    Entry elsewhere = open.get(key);
    if (elsewhere != null) {
      lose(elsewhere, "its session went on over another connection");
    }
    acknowledge(key, connection);
    Entry entry = lost.get(key);
    return entry == null ? null : entry.loss;
  }

  /** The first reason is the one that is kept. */
  synchronized void lose(Entry entry, String reason) {
    if (open.remove(entry.key, entry)) {
      entry.loss = reason;
      lost.put(entry.key, entry);
      if (lost.size() > maxLost) {
        endLost(lost.keySet().iterator().next());
      }
    }
  }

  /**
   * A failed commit ends a transaction, provided that the client hears of it. Otherwise it might
   * send the commit again, and be told that it had succeeded.
   */
  synchronized void loseUntilAcknowledged(Entry entry, Object connection) {
    entry.reportedOn = connection;
    lose(entry, "its commit failed");
  }

  /** A further request on the connection that carried a failed commit shows that it held. */
  synchronized void acknowledge(SessionKey key, Object connection) {
    Entry entry = lost.get(key);
    if (entry != null && connection.equals(entry.reportedOn)) {
      end(entry);
    }
  }

  synchronized void end(Entry entry) {
    if (open.remove(entry.key, entry) || lost.remove(entry.key, entry)) {
      erase(entry);
    }
  }

  synchronized void endLost(SessionKey key) {
    Entry entry = lost.get(key);
    if (entry != null) {
      end(entry);
    }
  }

  private void erase(Entry entry) {
    try {
      if (file != null) {
        file.erase(entry.slot);
      }
    } catch (IOException e) {
      LOG.warn("After a restart, a session may be asked for a needless rollback: {}", e.toString());
    }
  }

  @Override
  public void close() {
    try {
      if (file != null) {
        file.close();
      }
    } catch (IOException e) {
      LOG.warn("The record of sessions did not close: {}", e.toString());
    }
  }
}
