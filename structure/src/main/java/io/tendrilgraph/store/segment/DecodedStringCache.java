package io.tendrilgraph.store.segment;

import io.tendrilgraph.store.layer.Keys;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * The strings of one column that have been read, by ref. Decoding one takes four dependent reads of
 * memory that is rarely in the processor's cache; finding it here takes one.
 *
 * <p>All columns of the process share one budget. Once it is spent nothing more is kept, so a scan
 * of a huge column evicts nothing. After many more misses all is dropped, and the budget goes to
 * what is read then. Threads race here harmlessly: a lost entry is decoded again.
 */
final class DecodedStringCache {
  private static final long BUDGET = Math.min(64 << 20, Runtime.getRuntime().maxMemory() / 32);
  private static final int LONGEST = 128;
  private static final int BYTES_PER_TEXT = 44;
  private static final int BYTES_PER_PAGE = 16 + 4 * Keys.PAGE_REFS;

  /**
   * With this many misses between restarts, refilling the cache costs a few percent of the misses.
   */
  private static final long MISSES_BEFORE_RESTART = BUDGET / 2;

  private static final @Nullable String[] @Nullable [] NO_PAGES = new String[0][];
  private static final AtomicLong SPENT = new AtomicLong();
  private static final Set<DecodedStringCache> SPENDERS = ConcurrentHashMap.newKeySet();

  /** Approximate, since it is updated without a lock. */
  private static long refusals;

  private final long firstPage;
  private final long span;
  private final AtomicLong spent = new AtomicLong();
  private @Nullable String[] @Nullable [] pages = NO_PAGES;

  DecodedStringCache(long firstPage, long span) {
    this.firstPage = firstPage;
    this.span = span;
  }

  static long spentBytes() {
    return SPENT.get();
  }

  @Nullable String get(long ref) {
    @Nullable String[] @Nullable [] known = pages;
    long index = (ref >> Keys.PAGE_BITS) - firstPage;
    if (index < 0 || index >= known.length) {
      return null;
    }
    @Nullable String[] page = known[(int) index];
    return page == null ? null : page[(int) ref & (Keys.PAGE_REFS - 1)];
  }

  /** Keeps the string of a ref of this column, if there is room. */
  void offer(long ref, String text) {
    if (text.length() > LONGEST) {
      return;
    }
    if (SPENT.get() >= BUDGET) {
      refuse();
      return;
    }
    long bytes = (long) BYTES_PER_TEXT + text.length();
    @Nullable String[] @Nullable [] known = pages;
    if (known.length == 0) {
      known = new String[Math.toIntExact(span)][];
      pages = known;
      SPENDERS.add(this);
      bytes += 4 * span;
    }
    int index = (int) ((ref >> Keys.PAGE_BITS) - firstPage);
    @Nullable String[] page = known[index];
    if (page == null) {
      page = new String[Keys.PAGE_REFS];
      known[index] = page;
      bytes += BYTES_PER_PAGE;
    }
    page[(int) ref & (Keys.PAGE_REFS - 1)] = text;
    spent.addAndGet(bytes);
    SPENT.addAndGet(bytes);
  }

  private static void refuse() {
    if (++refusals > MISSES_BEFORE_RESTART) {
      refusals = 0;
      SPENDERS.forEach(DecodedStringCache::drop);
    }
  }

  void drop() {
    SPENDERS.remove(this);
    pages = NO_PAGES;
    SPENT.addAndGet(-spent.getAndSet(0));
  }
}
