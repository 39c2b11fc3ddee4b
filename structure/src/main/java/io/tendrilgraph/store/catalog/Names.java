package io.tendrilgraph.store.catalog;

import io.tendrilgraph.store.codec.ByteSink;
import io.tendrilgraph.store.codec.ByteSource;
import io.tendrilgraph.store.layer.Keys;
import io.tendrilgraph.store.read.GraphReader;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Numbers for labels and property keys. It only grows, and is shared by all transactions. */
public final class Names {
  /** The tag of each entry in the file. */
  private static final int PLAIN_NAME = 0;

  private final Map<String, Integer> ids = new ConcurrentHashMap<>();
  private volatile String[] names = new String[16];

  /** A name's number, or {@link GraphReader#UNKNOWN_NAME}. */
  public int id(@Nullable String name) {
    Integer id = name == null ? null : ids.get(name);
    return id == null ? GraphReader.UNKNOWN_NAME : id;
  }

  public String name(int id) {
    return names[id];
  }

  /** A name's number. A new name is assigned the next one. */
  public int intern(String name) {
    Integer id = ids.get(name);
    return id != null ? id : add(name);
  }

  private synchronized int add(String name) {
    Integer known = ids.get(name);
    if (known != null) {
      return known;
    }
    int id = ids.size();
    if (id == Keys.MAX_NAMES) {
      throw new IllegalStateException(
          "Cannot add '"
              + name
              + "': a graph has at most "
              + Keys.MAX_NAMES
              + " labels and property keys");
    }
    String[] table = id < names.length ? names : Arrays.copyOf(names, 2 * id);
    table[id] = name;
    names = table;
    ids.put(name, id);
    return id;
  }

  public synchronized void write(ByteSink out) {
    out.putCount(ids.size());
    for (int id = 0; id < ids.size(); id++) {
      out.putByte(PLAIN_NAME);
      out.putText(names[id]);
    }
  }

  public static Names read(ByteSource in) {
    Names names = new Names();
    for (int left = in.getSize(); left > 0; left--) {
      if (in.getByte() != PLAIN_NAME) {
        throw new IllegalStateException("Unknown kind of name");
      }
      names.intern(in.getText());
    }
    return names;
  }
}
