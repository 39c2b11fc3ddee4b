package io.tendrilgraph.store.segment;

import io.tendrilgraph.store.chronicle.PageFile;
import io.tendrilgraph.store.layer.Keys;

/** The pages of one kind and name in a segment, and the addresses of those read so far. */
final class PageSeries {
  private static final long[] UNREAD = {};

  private final PageFile file;
  private final long key;
  private final PageRuns runs;
  private final long first;
  private final long span;

  /** Threads race here harmlessly: zero means not looked up, and all find the same address. */
  private long[] addresses = UNREAD;

  PageSeries(PageFile file, long key, PageRuns runs) {
    this.file = file;
    this.key = key;
    this.runs = runs;
    this.first = runs.first();
    this.span = runs.end() - first;
  }

  /** How many pages lie from the first to the last. */
  int span() {
    return Math.toIntExact(span);
  }

  /** The index, within the span, of the page that covers a ref. Out of range if there is none. */
  long placeOf(long ref) {
    return (ref >> Keys.PAGE_BITS) - first;
  }

  DecodedStringCache newTexts() {
    return new DecodedStringCache(first, span);
  }

  /** The address of the page that covers a ref, or {@link Page#MISSING}. */
  long covering(long ref) {
    return address(ref >> Keys.PAGE_BITS);
  }

  /** A page's address, or {@link Page#MISSING}. */
  long address(long number) {
    long index = number - first;
    if (index < 0 || index >= span) {
      return Page.MISSING;
    }
    long[] known = addresses;
    long address = index < known.length ? known[(int) index] : 0;
    return address != 0 ? address : lookUp(number);
  }

  private long lookUp(long number) {
    long[] known = addresses;
    if (known.length == 0) {
      known = new long[Math.toIntExact(span)];
      addresses = known;
    }
    long address = runs.next(number) == number ? file.address(key + number) : Page.MISSING;
    known[(int) (number - first)] = address;
    return address;
  }

  long next(long number) {
    return runs.next(number);
  }

  /** A copy of a page, which must exist. */
  byte[] read(long number) {
    return file.read(key + number);
  }
}
