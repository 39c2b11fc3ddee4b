package io.tendrilgraph.process.value;

import io.tendrilgraph.store.read.GraphReader;
import java.util.List;

/** A label or key, and its number in the store once the store has one for it. */
public final class ResolvedName {
  private final String text;
  private int id = GraphReader.UNKNOWN_NAME;

  public ResolvedName(String text) {
    this.text = text;
  }

  public static ResolvedName[] all(List<String> texts) {
    ResolvedName[] names = new ResolvedName[texts.size()];
    for (int i = 0; i < names.length; i++) {
      names[i] = new ResolvedName(texts.get(i));
    }
    return names;
  }

  public String text() {
    return text;
  }

  public int id(GraphReader reader) {
    if (id == GraphReader.UNKNOWN_NAME) {
      id = reader.nameId(text);
    }
    return id;
  }
}
