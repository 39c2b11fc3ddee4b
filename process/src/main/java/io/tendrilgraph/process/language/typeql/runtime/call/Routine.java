package io.tendrilgraph.process.language.typeql.runtime.call;

import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Slot;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A function of the pipeline. It is declared before any body is translated, so that bodies can call
 * each other, and is complete before any runs.
 */
public final class Routine implements Serializable {
  private static final long serialVersionUID = 1L;

  private final String name;
  private final int arity;
  private final int width;
  private final boolean streams;
  private @Nullable Code code;
  private @Nullable Cycle cycle;

  /**
   * A translated body.
   *
   * @param plan begins with the arguments bound, and moves rows to tuples, perhaps repeated
   * @param sorts whether it gives its tuples an order
   * @param mayLack whether a tuple can have a missing value
   */
  public record Code(List<Slot> arguments, Plan plan, boolean sorts, boolean mayLack)
      implements Serializable {}

  /** Functions that all call each other, and whether any of their tuples can lack a value. */
  record Cycle(int number, boolean mayLack) implements Serializable {}

  public Routine(String name, int arity, int width, boolean streams) {
    this.name = name;
    this.arity = arity;
    this.width = width;
    this.streams = streams;
  }

  public int arity() {
    return arity;
  }

  /** How many values a tuple has. */
  public int width() {
    return width;
  }

  public boolean streams() {
    return streams;
  }

  public void define(Code body) {
    code = body;
  }

  Code code() {
    return Objects.requireNonNull(code);
  }

  void join(Cycle found) {
    cycle = found;
  }

  /** Null unless the function is recursive. */
  @Nullable Cycle cycle() {
    return cycle;
  }

  /** Whether a call of this function from another can lead back to that one. */
  public boolean leadsBackTo(@Nullable Routine caller) {
    return cycle != null && caller != null && cycle.equals(caller.cycle);
  }

  @Override
  public String toString() {
    return name;
  }
}
