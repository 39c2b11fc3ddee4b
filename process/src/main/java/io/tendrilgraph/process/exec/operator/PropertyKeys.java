package io.tendrilgraph.process.exec.operator;

import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.ResolvedName;
import io.tendrilgraph.store.read.GraphReader;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.lang3.ArrayUtils;
import org.jspecify.annotations.Nullable;

/** Resolves the keys that a step names. A step that names none reads all of an element's keys. */
public final class PropertyKeys {
  private final ResolvedName[] names;
  private final int[] ids;

  /** Elements with the same keys mostly share one array of them. */
  private int @Nullable [] lastKeys;

  private int[] lastWanted = {};

  public PropertyKeys(List<String> keys) {
    names = ResolvedName.all(keys);
    ids = new int[names.length];
  }

  /** The keys to read from an element, in the Structure API's order. It may lack some. */
  public int[] of(GraphReader reader, long cell) {
    if (names.length == 0) {
      return reader.keys(Cells.kind(cell), Cells.ref(cell));
    }
    for (int i = 0; i < ids.length; i++) {
      ids[i] = names[i].id(reader);
    }
    if (ids.length == 1) {
      return ids;
    }
    int[] keys = reader.keysAmong(Cells.kind(cell), Cells.ref(cell), ids);
    if (keys != lastKeys) {
      int[] wanted = new int[ids.length];
      int kept = 0;
      for (int key : keys) {
        if (ArrayUtils.contains(ids, key)) {
          wanted[kept++] = key;
        }
      }
      lastKeys = keys;
      lastWanted = kept == wanted.length ? wanted : Arrays.copyOf(wanted, kept);
    }
    return lastWanted;
  }
}
