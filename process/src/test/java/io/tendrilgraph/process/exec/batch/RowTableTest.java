package io.tendrilgraph.process.exec.batch;

import static org.junit.Assert.assertEquals;

import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.store.read.ElementKind;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.Test;

public class RowTableTest {
  private static final long SEED = Long.getLong("tendril.seed", 20_261_221L);

  @Test
  public void mergingABatchIsMergingItsRows() {
    System.out.println("RowTableTest: tendril.seed=" + SEED);
    Random random = new Random(SEED);
    for (int round = 0; round < 200; round++) {
      RowTable whole = new RowTable(null);
      RowTable singly = new RowTable(null);
      for (int batches = 0; batches < 4; batches++) {
        Batch rows = randomRows(random, /* withValues= */ random.nextInt(6) == 0);
        if (random.nextInt(4) == 0) {
          mergeSingly(rows, whole);
        } else {
          whole.mergeAll(rows);
        }
        mergeSingly(rows, singly);
      }
      assertEquals(texts(singly.rows()), texts(whole.rows()));
    }
  }

  private static Batch randomRows(Random random, boolean withValues) {
    Batch rows = new Batch();
    for (int left = random.nextInt(100); left > 0; left--) {
      if (withValues && random.nextBoolean()) {
        rows.add(Cells.VALUE, random.nextBoolean() ? null : "text", 1, null);
      } else {
        rows.add(
            Cells.of(
                random.nextBoolean() ? ElementKind.VERTEX : ElementKind.EDGE, random.nextInt(60)),
            null,
            1 + random.nextInt(2),
            null);
      }
    }
    return rows;
  }

  private static void mergeSingly(Batch rows, RowTable table) {
    for (int row = 0; row < rows.size(); row++) {
      table.merge(rows, row);
    }
  }

  private static List<String> texts(Batch rows) {
    return IntStream.range(0, rows.size())
        .mapToObj(row -> rows.cell(row) + " " + rows.value(row) + " x" + rows.bulk(row))
        .toList();
  }
}
