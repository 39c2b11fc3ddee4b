package io.tendrilgraph.store.transaction;

import io.tendrilgraph.error.ConflictException;
import io.tendrilgraph.store.buffer.Buffer;
import io.tendrilgraph.store.catalog.Catalog;
import io.tendrilgraph.store.catalog.CatalogKey;
import io.tendrilgraph.store.layer.LayerStack;
import io.tendrilgraph.store.layer.Row;
import io.tendrilgraph.store.layer.Side;
import io.tendrilgraph.store.log.ChangeSet;
import io.tendrilgraph.store.log.RowChange;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.store.snapshot.Snapshot;
import java.util.Locale;
import java.util.Objects;

/**
 * Moves a write set onto the newest snapshot, unless a commit since its own snapshot conflicts with
 * it.
 */
public final class ConflictCheck {
  private ConflictCheck() {}

  /** The snapshot that follows {@code head}. Throws {@link ConflictException} on a clash. */
  public static Snapshot onto(Snapshot head, WriteSet writes, ChangeSet changes) {
    if (head.commit == writes.base().commit && head.buffer == writes.base().buffer) {
      return head.next(writes.buffer(), writes.catalog());
    }
    Buffer buffer = head.buffer.fork();
    Snapshot next = head.next(buffer, changes.applyTo(buffer, head.catalog, head.commit + 1));
    if (head.commit != writes.base().commit) {
      checkCatalog(changes, writes.base().catalog, head.catalog);
      LayerStack seen = writes.base().stack();
      LayerStack before = head.stack();
      LayerStack after = next.stack();
      for (RowChange change : changes.rows()) {
        if (change.action() == RowChange.Action.CREATE) {
          checkCreated(change, before, after);
        } else {
          checkReplaced(change, seen, before, after);
        }
      }
    }
    return next;
  }

  private static void checkCatalog(ChangeSet changes, Catalog seen, Catalog current) {
    for (CatalogKey key : changes.catalog().keySet()) {
      if (!Objects.equals(seen.get(key), current.get(key))) {
        throw new ConflictException("both changed " + key);
      }
    }
  }

  private static void checkCreated(RowChange change, LayerStack before, LayerStack after) {
    ElementKind kind = change.kind();
    Row row = change.row();
    long rival = before.find(kind, row.id());
    if (rival != GraphReader.NONE && after.isLive(kind, rival)) {
      throw new ConflictException("both added " + describe(kind, row.id()));
    }
    if (kind == ElementKind.EDGE
        && !(after.isLive(ElementKind.VERTEX, row.out())
            && after.isLive(ElementKind.VERTEX, row.in()))) {
      throw new ConflictException("it removed a vertex of " + describe(kind, row.id()));
    }
  }

  private static void checkReplaced(
      RowChange change, LayerStack seen, LayerStack before, LayerStack after) {
    ElementKind kind = change.kind();
    long ref = change.ref();
    if (seen.revision(kind, ref) != before.revision(kind, ref)) {
      throw new ConflictException(
          "both changed " + describe(kind, seen.liveHolder(kind, ref).id(kind, ref)));
    }
    if (kind == ElementKind.VERTEX && change.action() == RowChange.Action.REMOVE) {
      for (Side side : Side.values()) {
        if (after.adjacency().degree(side, ref, GraphReader.ANY) > 0) {
          throw new ConflictException(
              "it added an edge to the removed "
                  + describe(kind, seen.liveHolder(kind, ref).id(kind, ref)));
        }
      }
    }
  }

  private static String describe(ElementKind kind, Object id) {
    return kind.name().toLowerCase(Locale.ROOT) + " " + id;
  }
}
