package io.tendrilgraph.process.language.json.syntax;

import io.tendrilgraph.process.function.Statistic;
import java.util.List;

/** A step that turns rows into values. */
public sealed interface Terminal extends Action {
  /** Those with nothing to set. */
  enum Plain implements Terminal {
    COUNT,
    EXISTS,
    ID,
    LABEL,
    ALL_PROPERTIES,
    EDGE_PROPERTIES
  }

  /** An object for each row. */
  record Project(List<Projection> columns, Keep keep) implements Terminal {}

  /** Which of a projection's objects stay. */
  enum Keep {
    ALL,
    NOT_EMPTY,
    DISTINCT
  }

  /** An object for each value of a property. */
  record Group(String property, boolean withIds) implements Terminal {}

  /** One object, with a figure for a property's numbers. */
  record Aggregate(Statistic statistic, String property) implements Terminal {}
}
