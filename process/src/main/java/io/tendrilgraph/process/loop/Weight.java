package io.tendrilgraph.process.loop;

import io.tendrilgraph.process.engine.Name;
import io.tendrilgraph.process.language.QueryException;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import java.io.Serializable;

/** What an edge costs: its property, or {@code fallback} where that is not a number. */
public record Weight(String key, double fallback) implements Serializable {
  double of(GraphReader reader, long edge, Name name) {
    double weight =
        reader.value(ElementKind.EDGE, edge, name.id(reader)) instanceof Number number
                && !Double.isNaN(number.doubleValue())
            ? number.doubleValue()
            : fallback;
    if (weight < 0) {
      throw QueryException.invalid(
          "The edge "
              + reader.id(ElementKind.EDGE, edge)
              + " has the negative weight "
              + weight
              + " under '"
              + key
              + "', so no path is sure to be the cheapest.");
    }
    return weight;
  }
}
