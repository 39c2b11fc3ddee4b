package io.tendrilgraph.process.language.c8ql.value;

import java.util.AbstractCollection;
import java.util.Iterator;
import java.util.NoSuchElementException;

/** The whole numbers from one to another, upwards or downwards, made as they are read. */
final class LongRange extends AbstractCollection<Long> {
  private final long first;
  private final long last;

  LongRange(long first, long last) {
    this.first = first;
    this.last = last;
  }

  @Override
  public int size() {
    long steps = Math.max(first, last) - Math.min(first, last);
    return steps < 0 || steps >= Integer.MAX_VALUE ? Integer.MAX_VALUE : (int) steps + 1;
  }

  @Override
  public Iterator<Long> iterator() {
    return new Iterator<>() {
      private long next = first;
      private boolean more = true;

      @Override
      public boolean hasNext() {
        return more;
      }

      @Override
      public Long next() {
        if (!more) {
          throw new NoSuchElementException();
        }
        more = next != last;
        return first <= last ? next++ : next--;
      }
    };
  }
}
