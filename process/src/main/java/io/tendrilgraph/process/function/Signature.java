package io.tendrilgraph.process.function;

import java.io.Serializable;

/** A language's name for a function, and how many arguments it takes there. */
public record Signature(String name, int minArguments, int maxArguments, Builtin builtin)
    implements Serializable {
  /** As {@code maxArguments}: there is no limit. */
  public static final int ANY = Integer.MAX_VALUE;

  public Signature(String name, int arguments, Builtin builtin) {
    this(name, arguments, arguments, builtin);
  }

  public boolean accepts(int arguments) {
    return arguments >= minArguments && arguments <= maxArguments;
  }

  @Override
  public String toString() {
    return name;
  }
}
