package io.tendrilgraph.process.plan.stage;

import io.tendrilgraph.store.search.KeyOrder;
import java.io.Serializable;

/**
 * What a {@link Scan} or a {@link Seek} may know of the sort and the limit after it: only the first
 * {@code count} rows in the order of a property will be used. The sort and the limit still run.
 *
 * @param sortsMissing whether a row without the property is sorted, as the least, or dropped
 */
public record TopN(String key, boolean descending, KeyOrder order, boolean sortsMissing, long count)
    implements Serializable {
  @Override
  public String toString() {
    return "first " + count + " by " + key + (descending ? " desc" : " asc");
  }
}
