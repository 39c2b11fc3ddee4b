package io.tendrilgraph.store.disk;

import static org.junit.Assert.assertEquals;

import io.tendrilgraph.Seeds;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

public class PairSorterTest {
  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @Test
  public void sortsMoreThanItHoldsOnTheHeap() throws IOException {
    Random random = Seeds.random("PairSorterTest");
    Disk disk = new LocalDisk(folder.getRoot().toPath());
    for (int count : new int[] {0, 100, 20_000, 32_345}) {
      Set<Long> expected = new TreeSet<>();
      List<Long> sorted = new ArrayList<>();
      try (PairSorter sorter = new PairSorter(disk, 5000)) {
        random
            .longs(count, 0, 50_000)
            .forEach(
                pair -> {
                  expected.add(pair);
                  sorter.add(pair / 10, pair % 10);
                });
        sorter.drain((first, second) -> sorted.add(first * 10 + second));
        assertEquals(count > 5000 ? 1 : 0, disk.list().size());
      }
      assertEquals(List.copyOf(expected), sorted);
      assertEquals(List.of(), disk.list());
    }
  }
}
