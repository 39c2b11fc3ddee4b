package io.tendrilgraph.process.language.json.value;

/** The names by which steps read an element's id, label and ends as if they were properties. */
public final class VirtualFields {
  public static final String ID = "$id";
  public static final String LABEL = "$label";
  public static final String FROM = "$from";
  public static final String TO = "$to";

  private VirtualFields() {}
}
