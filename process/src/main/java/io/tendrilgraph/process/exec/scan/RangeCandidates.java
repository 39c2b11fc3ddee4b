package io.tendrilgraph.process.exec.scan;

import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.RowTest;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.expr.HasProperty;
import io.tendrilgraph.process.plan.stage.Scan;
import io.tendrilgraph.process.plan.stage.TopN;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.store.read.RefCursor;
import io.tendrilgraph.store.search.Leaders;
import io.tendrilgraph.store.search.Searches;
import io.tendrilgraph.store.search.ValueRange;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the elements that a {@link Scan} of one label may give, by a range index. */
final class RangeCandidates {
  private final Scan scan;
  private final String label;
  private final List<HasProperty> properties;
  private final Execution execution;

  RangeCandidates(Scan scan, String label, List<HasProperty> properties, Execution execution) {
    this.scan = scan;
    this.label = label;
    this.properties = properties;
    this.execution = execution;
  }

  /** Null if no index is quicker than a scan. */
  @Nullable RefCursor open() {

    Searches searches = new Searches(execution.reader(), execution::poll);
    Set<String> indexed = searches.rangeIndexed(scan.kind(), label);
    TopN leading = scan.leading();
    RefCursor found =
        leading != null && indexed.contains(leading.key()) ? leaders(searches, leading) : null;
    for (String key : indexed) {
      ValueRange range = found == null ? rangeOf(key) : null;
      if (range != null && !range.holdsAll()) {
        found = searches.within(scan.kind(), label, key, range);
      }
    }
    return found;
  }

  private @Nullable RefCursor leaders(Searches searches, TopN leading) {
    ValueRange all =
        leading.sortsMissing() ? ValueRange.ANY.or(ValueRange.MISSING) : ValueRange.ANY;
    RowTest test = new Scope(execution).compile(scan.condition());
    return searches.leading(
        scan.kind(),
        label,
        leading.key(),
        Objects.requireNonNullElse(rangeOf(leading.key()), all),
        new Leaders(
            leading.count(),
            leading.descending(),
            ref -> test.test(Cells.of(scan.kind(), ref), null, null)));
  }

  /** Null if the key is not tested. */
  private @Nullable ValueRange rangeOf(String key) {
    ValueRange range = null;
    for (HasProperty has : properties) {
      if (has.key().equals(key)) {
        ValueRange own = has.test().range();
        // Each of a multi-property's values may pass a different test.
        range = range == null ? own : range.and(own).or(ValueRange.SEVERAL);
      }
    }
    return range;
  }
}
