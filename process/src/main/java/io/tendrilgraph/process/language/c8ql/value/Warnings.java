package io.tendrilgraph.process.language.c8ql.value;

import io.tendrilgraph.process.language.Position;
import java.util.function.Consumer;

/** Where one run of a query collects its warnings. */
public record Warnings(Consumer<String> sink) {
  public void warn(String cause, Position at) {
    sink.accept(cause + " (" + at + ").");
  }
}
