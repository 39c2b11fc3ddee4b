package io.tendrilgraph.process.language.json.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A step that holds lists of steps. */
public sealed interface Branching extends Action {
  List<List<JsonStep>> subs();

  /** The output of every branch. */
  record Union(@Override List<List<JsonStep>> subs) implements Branching {}

  /**
   * Rows that meet the criterion take the first branch, and the rest the second if there is one.
   */
  record Choose(Criterion criterion, @Override List<List<JsonStep>> subs) implements Branching {}

  /**
   * For each row, the output of the first branch that has any; with {@code orRow}, else the row
   * itself.
   */
  record Coalesce(@Override List<List<JsonStep>> subs, boolean orRow) implements Branching {}

  /** Sends the stream through the body at most {@code passes} times. */
  record Repeat(
      List<JsonStep> body,
      long passes,
      @Nullable Criterion until,
      Emit emit,
      @Nullable Criterion emitOnly)
      implements Branching {
    @Override
    public List<List<JsonStep>> subs() {
      return List.of(body);
    }
  }

  /**
   * Whether a loop emits rows before each pass, after it, or both. With neither, it emits the last
   * pass's output.
   */
  enum Emit {
    NONE,
    BEFORE,
    AFTER,
    ALL;

    public boolean before() {
      return this == BEFORE || this == ALL;
    }

    public boolean after() {
      return this == AFTER || this == ALL;
    }
  }
}
