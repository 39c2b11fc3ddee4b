package io.tendrilgraph.process.language.surrealql.value;

import io.tendrilgraph.process.error.QueryException;
import io.tendrilgraph.process.language.Position;
import java.io.Serializable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A function, which takes from {@code least} to {@code most} arguments. */
public record Builtin(String name, int least, int most, Body body) implements Serializable {
  /** What a function does. */
  interface Body extends Serializable {
    @Nullable Object apply(Given given);
  }

  public @Nullable Object call(Records records, @Nullable Object[] values, Position at) {
    if (values.length < least || values.length > most) {
      String wanted =
          least == most
              ? "" + least
              : values.length < least ? "at least " + least : "at most " + most;
      throw incorrect(name, "it takes " + wanted + ", not " + values.length, at);
    }
    return body.apply(new Given(name, records, Arrays.asList(values), at));
  }

  public static QueryException incorrect(String function, String cause, Position at) {
    return at.invalid("Incorrect arguments for function " + function + "(): " + cause);
  }
}
