package io.tendrilgraph.process.exec.scan;

import io.tendrilgraph.process.exec.operator.OperatorTable;
import io.tendrilgraph.process.plan.stage.HashSeek;
import io.tendrilgraph.process.plan.stage.Scan;
import io.tendrilgraph.process.plan.stage.ScanPart;
import io.tendrilgraph.process.plan.stage.Search;
import io.tendrilgraph.process.plan.stage.Seek;

/** Opens the stages that find elements. */
public final class ScanOperators {
  private ScanOperators() {}

  public static void register(OperatorTable table) {
    table.stage(Scan.class, ScanOperator::open);
    table.stage(ScanPart.class, ScanOperator::openPart);
    table.stage(HashSeek.class, HashSeekOperator::new);
    table.stage(Seek.class, SeekOperator::open);
    table.stage(
        Search.class,
        (search, input, scope, demand) -> new SearchOperator(search, input, scope.execution()));
  }
}
