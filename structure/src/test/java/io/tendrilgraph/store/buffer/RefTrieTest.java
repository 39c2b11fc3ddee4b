package io.tendrilgraph.store.buffer;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNull;

import io.tendrilgraph.Seeds;
import io.tendrilgraph.store.layer.Keys;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import org.junit.Test;

public class RefTrieTest {
  @Test
  public void holdsRefsOfAnySizeAndLeavesItsBaseAlone() {
    Random random = Seeds.random("RefTrieTest");
    RefTrie<Long> base = new RefTrie<>(new Object());
    base.put(3, -1L);
    RefTrie<Long> fork = base.fork(new Object());
    TreeSet<Long> refs = new TreeSet<>(List.of(3L, Keys.MAX_REF));
    for (int i = 0; i < 500; i++) {
      refs.add((random.nextLong() & Keys.MAX_REF) >>> random.nextInt(Keys.REF_BITS));
    }
    refs.forEach(ref -> fork.put(ref, ref));

    for (long ref : refs) {
      assertEquals((Long) ref, fork.get(ref));
      assertEquals(ref == 3 ? Long.valueOf(-1) : null, base.get(ref));
      long page = (ref >>> Keys.PAGE_BITS) + 1;
      Long next = refs.ceiling(page << Keys.PAGE_BITS);
      assertEquals(next == null ? Keys.NO_PAGE : next >>> Keys.PAGE_BITS, fork.nextPage(page));
    }
    assertNull(fork.get(-1));
  }
}
