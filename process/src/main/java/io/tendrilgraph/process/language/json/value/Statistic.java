package io.tendrilgraph.process.language.json.value;

/** The figures that an aggregate can give. */
public enum Statistic {
  COUNT("Count"),
  SUM("Sum"),
  MIN("Min"),
  MAX("Max"),
  MEAN("Mean");

  private final String tag;

  Statistic(String tag) {
    this.tag = tag;
  }

  public String tag() {
    return tag;
  }
}
