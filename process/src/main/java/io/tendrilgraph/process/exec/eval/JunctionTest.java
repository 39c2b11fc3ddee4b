package io.tendrilgraph.process.exec.eval;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.operator.RowTest;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.expr.Junction;
import io.tendrilgraph.process.value.PathNode;
import java.util.Arrays;
import org.apache.tinkerpop.gremlin.process.traversal.util.TraversalInterruptedException;
import org.jspecify.annotations.Nullable;

/** Runs a {@link Junction}. A condition is tested only on the rows that are still undecided. */
final class JunctionTest implements RowTest {
  private final RowTest[] tests;

  /** True for "and", and false for "or". */
  private final boolean all;

  private @Nullable Branching branching;

  JunctionTest(Junction node, Scope scope) {
    tests = LogicTests.compileAll(node.conditions(), scope);
    all = node.all();
  }

  @Override
  public boolean test(long cell, @Nullable Object value, @Nullable PathNode path) {
    for (RowTest test : tests) {
      if (test.test(cell, value, path) != all) {
        return !all;
      }
    }
    return all;
  }

  @Override
  public boolean isPure() {
    return RowTest.areAllPure(tests);
  }

  @Override
  public void testBatch(Batch rows, boolean[] passed) {
    if (branching == null) {
      branching = new Branching();
    }
    Arrays.fill(passed, 0, rows.size(), all);
    branching.start(rows);
    for (RowTest test : tests) {
      branching.decide(test, !all, passed);
    }
  }

  /** Rows that fail an "and" can be dropped at once, which is cheaper than a selection. */
  @Override
  public void keep(Batch rows, boolean[] scratch) {
    if (!all) {
      RowTest.super.keep(rows, scratch);
      return;
    }
    try {
      for (RowTest test : tests) {
        test.keep(rows, scratch);
      }
    } catch (TraversalInterruptedException timeOut) {
      throw timeOut;
    } catch (RuntimeException failure) {
      // An earlier row may fail on a later condition, and that error comes first.
      for (int row = 0; isPure() && row < rows.size(); row++) {
        test(rows, row);
      }
      throw failure;
    }
  }
}
