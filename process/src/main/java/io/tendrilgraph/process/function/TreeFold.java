package io.tendrilgraph.process.function;

import io.tendrilgraph.process.value.HeapSize;
import java.util.List;
import java.util.Objects;
import org.apache.tinkerpop.gremlin.process.traversal.step.util.Tree;
import org.jspecify.annotations.Nullable;

/** Gremlin's {@code tree()}: each row's one value is a list, which is a branch from the root. */
public enum TreeFold implements AggregateFunction {
  INSTANCE;

  private static final int BYTES_PER_NODE = 160;

  @Override
  public Accumulator begin() {
    return new Branches(new Tree<>());
  }

  @Override
  public boolean isOrdered() {
    return true;
  }

  @Override
  public String toString() {
    return "tree";
  }

  private record Branches(Tree<@Nullable Object> root) implements Accumulator {
    @Override
    public long add(@Nullable Object[] values, long bulk) {
      long bytes = 0;
      Tree<@Nullable Object> node = root;
      for (Object item : (List<?>) Objects.requireNonNull(values[0])) {
        Tree<@Nullable Object> child = node.get(item);
        if (child == null) {
          child = new Tree<>();
          node.put(item, child);
          bytes += BYTES_PER_NODE + HeapSize.beyondFixed(item);
        }
        node = child;
      }
      return bytes;
    }

    @Override
    public void merge(Accumulator later) {
      root.addTree(((Branches) later).root);
    }

    @Override
    public List<?> results() {
      return List.of(root);
    }
  }
}
