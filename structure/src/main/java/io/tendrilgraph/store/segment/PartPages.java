package io.tendrilgraph.store.segment;

import io.tendrilgraph.store.chronicle.PageFile;
import io.tendrilgraph.store.codec.ByteSink;
import io.tendrilgraph.store.codec.ByteSource;
import io.tendrilgraph.store.layer.IndexForm;
import io.tendrilgraph.store.layer.IndexKey;
import io.tendrilgraph.store.layer.IndexPart;
import io.tendrilgraph.store.layer.Keys;
import io.tendrilgraph.store.layer.LayerStack;
import io.tendrilgraph.store.layer.SealedFile;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.store.search.PartSink;
import io.tendrilgraph.store.search.PartWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Writes the parts of a segment's range, text and vector indexes, and reads their list back. */
final class PartPages implements PartSink {
  private static final int END = 0;
  private static final int INDEX = 1;
  private static final int PART = 2;
  private static final int FILE = 3;

  /** No label has this number. */
  private static final int ALL_LABELS = Keys.MAX_NAMES;

  private final PageOutput output;
  private final ByteSink list = new ByteSink();

  private PartPages(PageOutput output) {
    this.output = output;
  }

  static void write(List<IndexKey> indexes, LayerStack sources, PageOutput output)
      throws IOException {
    ByteSink complete = new ByteSink();
    for (IndexKey index : indexes) {
      if (index.isInParts()) {
        PartPages pages = new PartPages(output);
        pages.beginIndex(index);
        if (PartWriter.write(index, sources, pages)) {
          complete.putRaw(pages.list.array(), 0, pages.list.size());
        }
      }
    }
    if (complete.size() > 0) {
      complete.putByte(END);
      output.add(PageKind.PART_LIST.series(0), 0, complete.toArray());
    }
  }

  static Map<IndexKey, List<IndexPart>> read(PageFile file, SegmentSummary summary) {
    PageSeries lists = summary.open(file, PageKind.PART_LIST, 0);
    Map<IndexKey, List<IndexPart>> indexes = new HashMap<>();
    if (lists.next(0) == Keys.NO_PAGE) {
      return indexes;
    }
    PageSeries pages = summary.open(file, PageKind.PART_FILE, 0);
    ByteSource in = new ByteSource(lists.read(0));
    while (in.getByte() == INDEX) {
      IndexKey index =
          new IndexKey(
              ElementKind.values()[in.getSize()],
              readLabel(in),
              in.getSize(),
              List.of(),
              IndexForm.valueOf(in.getText()),
              (int) in.getSigned());
      List<IndexPart> parts = new ArrayList<>();
      while (takes(in, PART)) {
        Map<String, SealedFile> files = new HashMap<>();
        while (takes(in, FILE)) {
          files.put(in.getText(), new PagedFile(pages, in.getCount(), in.getCount()));
        }
        parts.add(new IndexPart(files));
      }
      indexes.put(index, List.copyOf(parts));
    }
    return indexes;
  }

  private static int readLabel(ByteSource in) {
    int label = in.getSize();
    return label == ALL_LABELS ? GraphReader.ANY : label;
  }

  private static boolean takes(ByteSource in, int tag) {
    return in.peekByte() == tag && in.getByte() == tag;
  }

  private void beginIndex(IndexKey index) {
    list.putByte(INDEX);
    list.putCount(index.kind().ordinal());
    list.putCount(index.label() == GraphReader.ANY ? ALL_LABELS : index.label());
    list.putCount(index.key());
    list.putText(index.form().name());
    list.putSigned(index.tenantKey());
  }

  @Override
  public void beginPart() {
    list.putByte(PART);
  }

  @Override
  public void addFile(String name, long length, Content content) throws IOException {
    long page = output.nextNumber(PageKind.PART_FILE);
    list.putByte(FILE);
    list.putText(name);
    list.putCount(page);
    list.putCount(length);
    for (long left = length; left > 0; left -= PagedFile.PAGE_BYTES) {
      byte[] bytes = new byte[(int) Math.min(left, PagedFile.PAGE_BYTES)];
      content.fill(bytes);
      output.add(PageKind.PART_FILE.series(0), page++, bytes);
    }
  }

  @Override
  public void poll() {
    output.poll();
  }
}
