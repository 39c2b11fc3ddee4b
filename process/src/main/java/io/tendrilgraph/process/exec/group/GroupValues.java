package io.tendrilgraph.process.exec.group;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.stage.GroupValue;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.jspecify.annotations.Nullable;

/** The values of all groups of a {@link Groups}, by their numbers. */
interface GroupValues {
  static GroupValues of(GroupValue value, Scope scope) {
    if (value instanceof GroupValue.Counted counted) {
      return new CountedValues(counted, scope);
    }
    if (value instanceof GroupValue.Reduced reduced) {
      return new ReducedValues(reduced, scope);
    }
    if (value instanceof GroupValue.Last last) {
      return new LastValues(last, scope);
    }
    if (value instanceof GroupValue.Nested nested) {
      return new NestedValues(nested, scope);
    }
    if (value instanceof GroupValue.Continued continued) {
      return new ContinuedValues(continued, scope);
    }
    GroupValue.Gathered gathered = (GroupValue.Gathered) value;
    return gathered.barrier() instanceof GroupValue.RowForEachKey distinct
        ? new DistinctValues(gathered, distinct, scope)
        : new GatheredValues(gathered, scope);
  }

  /** Takes in rows, each for the group at its place in {@code groups}, and changes neither. */
  void add(Batch rows, int[] groups);

  /** The groups that have a value, in the order in which they came to have one. */
  IntArrayList kept();

  /** The value of a group that is kept, as users see it. To be asked once. */
  @Nullable Object result(int group);

  void clear();
}
