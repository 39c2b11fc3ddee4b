package io.tendrilgraph.process.exec.scan;

import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.store.read.RefCursor;
import io.tendrilgraph.store.read.Refs;
import java.util.ArrayList;
import java.util.List;

/** Merges cursors that give their refs in order, and gives each ref once. */
final class UnionCursor implements RefCursor {
  private final ElementKind kind;
  private final List<Source> sources = new ArrayList<>();
  private final Refs merged = new Refs();

  private static final class Source {
    private final RefCursor cursor;
    private final Refs run = new Refs();
    private int taken;
    private boolean more = true;

    Source(RefCursor cursor) {
      this.cursor = cursor;
    }

    /** Returns the ref up to which all of this source's refs have been read. */
    long fill(GraphReader reader) {
      if (taken == run.size() && more) {
        run.clear();
        taken = 0;
        more = cursor.next(reader, run);
      }
      if (!more) {
        return Long.MAX_VALUE;
      }
      return run.size() == 0 ? GraphReader.NONE : run.get(run.size() - 1);
    }
  }

  UnionCursor(ElementKind kind, List<RefCursor> cursors) {
    this.kind = kind;
    cursors.forEach(cursor -> sources.add(new Source(cursor)));
  }

  @Override
  public boolean next(GraphReader reader, Refs out) {
    long bound = Long.MAX_VALUE;
    for (Source source : sources) {
      bound = Math.min(bound, source.fill(reader));
    }
    merged.clear();
    for (Source source : sources) {
      while (source.taken < source.run.size() && source.run.get(source.taken) <= bound) {
        merged.add(source.run.get(source.taken++));
      }
    }
    merged.sortDistinct(bound);
    for (int i = 0; i < merged.size(); i++) {
      // It may have been read before the query's latest writes.
      if (reader.isLive(kind, merged.get(i))) {
        out.add(merged.get(i));
      }
    }
    return bound != Long.MAX_VALUE;
  }
}
