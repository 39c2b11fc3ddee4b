package io.tendrilgraph.store.buffer;

import static org.junit.Assert.assertEquals;

import io.tendrilgraph.Seeds;
import io.tendrilgraph.store.read.Refs;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.Test;

public class PairTreeTest {
  @Test
  public void everyVersionStaysAsItWas() {
    Random random = Seeds.random("PairTreeTest");
    Map<PairTree, TreeSet<Long>> versions = new LinkedHashMap<>();
    PairTree tree = PairTree.EMPTY;
    TreeSet<Long> pairs = new TreeSet<>();
    for (int version = 0; version < 12; version++) {
      Object owner = new Object();
      for (int i = 0; i < 4 << version; i++) {
        long pair = random.nextInt(100_000);
        tree = tree.with(owner, pair / 100, pair % 100);
        pairs.add(pair);
      }
      versions.put(tree, new TreeSet<>(pairs));
    }
    versions.forEach(
        (version, expected) -> {
          assertEquals(expected.size(), version.count());
          for (int i = 0; i < 200; i++) {
            long from = random.nextInt(100_000);
            long to = from / 100 + random.nextInt(50);
            int max = 1 + random.nextInt(300);
            Refs firsts = new Refs();
            Refs seconds = new Refs();
            int count = version.collect(from / 100, from % 100, to, max, firsts, seconds);
            assertEquals(
                expected.subSet(from, (to + 1) * 100).stream().limit(max).toList(),
                IntStream.range(0, count)
                    .mapToObj(at -> firsts.get(at) * 100 + seconds.get(at))
                    .toList());
            assertEquals(expected.headSet(to * 100).size(), version.rank(to));
          }
        });
  }
}
