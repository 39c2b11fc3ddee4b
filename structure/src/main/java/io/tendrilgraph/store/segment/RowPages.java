package io.tendrilgraph.store.segment;

import io.tendrilgraph.store.chronicle.PageFile;
import io.tendrilgraph.store.layer.Keys;
import io.tendrilgraph.store.layer.Layer;
import io.tendrilgraph.store.layer.Prop;
import io.tendrilgraph.store.layer.Row;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.store.read.Refs;
import io.tendrilgraph.store.read.TextFilter;
import io.tendrilgraph.store.read.ValueVector;
import java.lang.invoke.VarHandle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The rows and property columns of one kind of element in a segment. */
final class RowPages {
  static final int LABELS = Cells.ARRAY_COUNT;
  static final int OUT_VERTICES = LABELS + 1;
  static final int IN_VERTICES = LABELS + 2;
  static final int REVISIONS = LABELS + 3;
  static final int SHAPES = LABELS + 4;
  static final int SHAPE_STARTS = LABELS + 5;
  static final int SHAPE_KEYS = LABELS + 6;
  static final int ROW_ARRAYS = LABELS + 7;

  static final int PROPERTY_IDS = Cells.ARRAY_COUNT;
  static final int COLUMN_ARRAYS = PROPERTY_IDS + 1;

  private static final int MIXED = -1;

  // What a filter has said of an entry of a dictionary.
  private static final byte PASSED = 1;
  private static final byte FAILED = 2;
  private static final byte UNTESTED = 3;

  /** From this many rows of a page on, it pays to remember the cells read. */
  private static final int SHARED_READ = 32;

  final PageSeries rows;
  final KeyPages keyPages;

  private final ElementKind kind;
  private final PageSeries blobs;

  /** By key. Keys that the segment lacks share an empty series. */
  private final PageSeries[] columns;

  /** By key, as {@link #columns}. */
  private final DecodedStringCache[] texts;

  /**
   * The keys of the rows of each page in which all have the same, once read. Races are harmless.
   */
  private int[] @Nullable [] uniformShapes = new int[0][];

  private int[] lastShape = {};

  /**
   * By page: one more than the label that all its refs have, {@link #MIXED}, or zero if it has not
   * been looked at. Threads race here harmlessly.
   */
  private int[] pageLabels = {};

  RowPages(ElementKind kind, PageFile file, SegmentSummary summary, PageSeries blobs) {
    this.kind = kind;
    this.blobs = blobs;
    this.rows = summary.open(file, PageKind.rows(kind), 0);
    PageKind columnKind = PageKind.column(kind);
    int[] keys =
        summary.series.keySet().stream()
            .filter(columnKind::owns)
            .mapToInt(PageKind::nameOf)
            .toArray();
    this.columns = new PageSeries[Arrays.stream(keys).max().orElse(-1) + 1];
    Arrays.fill(columns, new PageSeries(file, 0, new PageRuns()));
    this.texts = new DecodedStringCache[columns.length];
    Arrays.fill(texts, new DecodedStringCache(0, 0));
    for (int key : keys) {
      columns[key] = summary.open(file, columnKind, key);
      texts[key] = columns[key].newTexts();
    }
    this.keyPages = new KeyPages(rows, columns);
  }

  void close() {
    Arrays.stream(texts).forEach(DecodedStringCache::drop);
  }

  /** The column of a key that some row here has. */
  PageSeries column(int key) {
    return columns[key];
  }

  boolean holds(long ref) {
    return Page.slot(rows.covering(ref), ref) >= 0;
  }

  int label(long ref) {
    int[] known = pageLabels;
    if (known.length == 0 && rows.span() > 0) {
      known = new int[rows.span()];
      pageLabels = known;
    }
    long place = rows.placeOf(ref);
    if (place < 0 || place >= known.length) {
      return Layer.NOT_HELD;
    }
    int code = known[(int) place];
    if (code == 0) {
      code = pageLabel(rows.covering(ref));
      known[(int) place] = code;
    }
    return code == MIXED ? labelInPage(ref) : code - 1;
  }

  private int labelInPage(long ref) {
    long page = rows.covering(ref);
    int slot = Page.slot(page, ref);
    return slot < 0 ? Layer.NOT_HELD : (int) Page.get(page, LABELS, slot);
  }

  void labels(Refs refs, long[] out) {
    for (int i = 0; i < refs.size(); i++) {
      out[i] = label(refs.get(i));
    }
  }

  private static int pageLabel(long page) {
    boolean isOne =
        page != Page.MISSING
            && Page.isFull(page)
            && Page.isUniform(page, LABELS)
            && Page.least(page, LABELS) >= 0;
    return isOne ? (int) Page.least(page, LABELS) + 1 : MIXED;
  }

  long field(long ref, int array) {
    long page = rows.covering(ref);
    return Page.get(page, array, heldSlot(page, ref));
  }

  Object id(long ref) {
    long page = rows.covering(ref);
    int slot = heldSlot(page, ref);
    if (Page.form(page) == Cells.LONGS) {
      return Page.get(page, Cells.CODES, slot) + ref;
    }
    Object id = Objects.requireNonNull(Cells.get(page, slot, blobs));
    return id instanceof Long offset ? (Object) (offset + ref) : id;
  }

  int[] keys(long ref) {
    int index = (int) rows.placeOf(ref);
    int[] @Nullable [] known = uniformShapes;
    int[] keys = index >= 0 && index < known.length ? known[index] : null;
    if (keys != null) {
      return keys;
    }
    long page = rows.covering(ref);
    keys = readKeys(page, ref);
    if (!Page.isUniform(page, SHAPES)) {
      return keys;
    }
    int[] last = lastShape;
    keys = Arrays.equals(keys, last) ? last : keys;
    if (known.length == 0) {
      known = new int[rows.span()][];
    }
    // The keys must be written before another thread can find their array.
    VarHandle.releaseFence();
    known[index] = keys;
    uniformShapes = known;
    lastShape = keys;
    return keys;
  }

  private static int[] readKeys(long page, long ref) {
    long shape = Page.get(page, SHAPES, heldSlot(page, ref));
    long start = Page.get(page, SHAPE_STARTS, shape);
    int[] keys = new int[(int) (Page.get(page, SHAPE_STARTS, shape + 1) - start)];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = (int) Page.get(page, SHAPE_KEYS, start + i);
    }
    return keys;
  }

  @Nullable Object cell(long ref, int key) {
    if (key < 0 || key >= columns.length) {
      return GraphReader.ABSENT;
    }
    String text = texts[key].get(ref);
    return text != null ? text : decode(ref, key);
  }

  private @Nullable Object decode(long ref, int key) {
    long page = columns[key].covering(ref);
    int slot = Page.slot(page, ref);
    Object cell = slot < 0 ? GraphReader.ABSENT : Cells.get(page, slot, blobs);
    if (cell instanceof String text) {
      texts[key].offer(ref, text);
    }
    return cell;
  }

  void cells(Refs refs, int key, @Nullable TextFilter filter, ValueVector out) {
    if (key < 0 || key >= columns.length) {
      out.fillType(0, refs.size(), ValueVector.ABSENT);
      return;
    }
    long[] array = refs.array();
    DecodedStringCache decoded = texts[key];
    for (int i = 0; i < refs.size(); ) {
      int to = filter == null ? i : filterRun(refs, i, key, filter, out);
      if (to > i) {
        i = to;
      } else if (decoded.get(array[i]) == null) {
        i = decodeRun(refs, i, key, out);
      } else {
        i = copyCached(refs, i, decoded, out);
      }
    }
  }

  /** Reads the refs from {@code from} on whose strings are cached, and returns where they end. */
  private static int copyCached(Refs refs, int from, DecodedStringCache decoded, ValueVector out) {
    long[] array = refs.array();
    @Nullable Object[] objects = out.objects();
    int size = refs.size();
    int to = from;
    for (; to < size; to++) {
      String text = decoded.get(array[to]);
      if (text == null) {
        break;
      }
      objects[to] = text;
    }
    out.fillType(from, to, ValueVector.OBJECT);
    return to;
  }

  /** Reads the refs from {@code from} on that lie in one page, and returns where they end. */
  private int decodeRun(Refs refs, int from, int key, ValueVector out) {
    long[] array = refs.array();
    int to = endOfPage(refs, from);
    long page = columns[key].covering(array[from]);
    byte type = page == Page.MISSING ? ValueVector.ABSENT : Cells.unboxedType(Page.form(page));
    if (type == ValueVector.ABSENT) {
      out.fillType(from, to, type);
    } else if (type != ValueVector.OBJECT) {
      Page.gather(page, Cells.CODES, array, from, to, type, out);
    } else if (to - from >= SHARED_READ && Page.form(page) == Cells.DICTIONARY) {
      decodeByCode(page, array, from, to, key, out);
    } else {
      for (int i = from; i < to; i++) {
        out.set(i, cell(array[i], key));
      }
    }
    return to;
  }

  /**
   * Tests the strings of the refs from {@code from} on that lie in one page, each entry of its
   * dictionary once. Returns where they end, or {@code from} if they are too few or not strings.
   */
  private int filterRun(Refs refs, int from, int key, TextFilter filter, ValueVector out) {
    long[] array = refs.array();
    int to = endOfPage(refs, from);
    long page = to - from < SHARED_READ ? Page.MISSING : columns[key].covering(array[from]);
    if (page == Page.MISSING || Page.form(page) != Cells.DICTIONARY) {
      return from;
    }
    // The codes go where numbers would, and each is read before its place is written.
    Page.gather(page, Cells.CODES, array, from, to, ValueVector.LONG, out);
    long[] codes = out.bits();
    byte[] types = out.types();
    byte[] verdicts = new byte[Keys.PAGE_REFS];
    PageText text = new PageText();
    for (int i = from; i < to; i++) {
      if (types[i] == ValueVector.ABSENT) {
        continue;
      }
      int code = (int) codes[i];
      if (verdicts[code] == 0) {
        verdicts[code] =
            !text.moveTo(page, code) ? UNTESTED : filter.passes(text) ? PASSED : FAILED;
      }
      if (verdicts[code] == FAILED) {
        types[i] = ValueVector.ABSENT;
      } else if (verdicts[code] == PASSED) {
        out.setObject(i, TextFilter.PASSED);
      } else {
        out.set(i, cell(array[i], key));
      }
    }
    return to;
  }

  /** Decodes each entry of a page's dictionary once, however many of the refs share it. */
  private void decodeByCode(long page, long[] refs, int from, int to, int key, ValueVector out) {
    @Nullable Object[] byCode = new Object[Keys.PAGE_REFS];
    for (int i = from; i < to; i++) {
      int slot = Page.slot(page, refs[i]);
      if (slot < 0) {
        out.setAbsent(i);
        continue;
      }
      int code = (int) Page.get(page, Cells.CODES, slot);
      if (byCode[code] == null) {
        byCode[code] = Cells.get(page, slot, blobs);
      }
      out.set(i, byCode[code]);
      if (byCode[code] instanceof String text && texts[key].get(refs[i]) == null) {
        texts[key].offer(refs[i], text);
      }
    }
  }

  /** The index of the first ref after {@code from} that is in another page. */
  private static int endOfPage(Refs refs, int from) {
    long[] array = refs.array();
    int end = from + 1;
    while (end < refs.size() && (array[end] ^ array[from]) >> Keys.PAGE_BITS == 0) {
      end++;
    }
    return end;
  }

  Prop[] props(long ref, int key) {
    long page = columnPage(ref, key);
    int slot = Page.slot(page, ref);
    if (slot < 0) {
      return Prop.none();
    }
    Object cell = Cells.get(page, slot, blobs);
    if (cell instanceof Prop[] props) {
      return props;
    }
    Long id = kind == ElementKind.VERTEX ? Page.get(page, PROPERTY_IDS, slot) : null;
    return new Prop[] {new Prop(key, id, cell, Prop.none())};
  }

  Row row(long ref) {
    List<Prop> props = new ArrayList<>();
    for (int key : keys(ref)) {
      Collections.addAll(props, props(ref, key));
    }
    return new Row(
        label(ref),
        id(ref),
        field(ref, OUT_VERTICES),
        field(ref, IN_VERTICES),
        field(ref, REVISIONS),
        props.toArray(Prop.none()));
  }

  void mark(long number, int label, long[] held, long[] found) {
    long page = rows.address(number);
    if (page == Page.MISSING) {
      return;
    }
    boolean uniform = Page.isUniform(page, LABELS);
    long least = Page.least(page, LABELS);
    boolean all = label == GraphReader.ANY ? least != Row.REMOVED : uniform && least == label;
    int slot = 0;
    for (int word = 0; word < Keys.PAGE_WORDS; word++) {
      long present = Page.presence(page, word);
      long matching = all ? present : 0;
      for (long bits = all || uniform ? 0 : present; bits != 0; bits &= bits - 1) {
        long rowLabel = Page.get(page, LABELS, slot++);
        if (label == GraphReader.ANY ? rowLabel != Row.REMOVED : rowLabel == label) {
          matching |= Long.lowestOneBit(bits);
        }
      }
      found[word] |= matching & ~held[word];
      held[word] |= present;
    }
  }

  private long columnPage(long ref, int key) {
    return key >= 0 && key < columns.length ? columns[key].covering(ref) : Page.MISSING;
  }

  private static int heldSlot(long page, long ref) {
    int slot = Page.slot(page, ref);
    if (slot < 0) {
      throw new IllegalStateException("The segment does not hold row " + ref);
    }
    return slot;
  }
}
