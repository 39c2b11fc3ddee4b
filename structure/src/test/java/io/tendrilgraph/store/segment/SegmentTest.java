package io.tendrilgraph.store.segment;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;

import io.tendrilgraph.Seeds;
import io.tendrilgraph.error.DamagedFileException;
import io.tendrilgraph.store.buffer.Buffer;
import io.tendrilgraph.store.chronicle.PageFile;
import io.tendrilgraph.store.chronicle.PageSpool;
import io.tendrilgraph.store.chronicle.Prerequisites;
import io.tendrilgraph.store.codec.ByteSink;
import io.tendrilgraph.store.disk.Disk;
import io.tendrilgraph.store.disk.FileNames;
import io.tendrilgraph.store.disk.LocalDisk;
import io.tendrilgraph.store.layer.Keys;
import io.tendrilgraph.store.layer.Layer;
import io.tendrilgraph.store.layer.LayerStack;
import io.tendrilgraph.store.layer.Prop;
import io.tendrilgraph.store.layer.Row;
import io.tendrilgraph.store.layer.Side;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.Refs;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.function.LongFunction;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

public class SegmentTest {
  private static final UUID STORE = new UUID(1, 2);

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private Disk disk;

  @Before
  public void prepare() {
    Prerequisites.ensure();
    disk = new LocalDisk(folder.getRoot().toPath());
  }

  private Segment write(Layer... sources) throws IOException {
    return new SegmentWriter(disk, STORE)
        .write(
            new LayerStack(sources),
            new LayerStack(new Layer[0]),
            List.of(),
            SegmentWriter.Limits.until(() -> false));
  }

  @Test
  public void packsNumbersOfEveryWidth() throws IOException {
    Random random = Seeds.random("SegmentTest");
    long[][] arrays = new long[Long.BYTES + 1][Keys.PAGE_REFS];
    PageBuilder builder = new PageBuilder(arrays.length);
    for (int width = 0; width < arrays.length; width++) {
      for (int i = 0; i < Keys.PAGE_REFS; i++) {
        arrays[width][i] = -77 + (width == 0 ? 0 : random.nextLong() >>> (Long.SIZE - 8 * width));
        builder.array(width).add(arrays[width][i]);
      }
    }
    ByteSink bytes = builder.finish();
    assertEquals(Page.ARRAYS + arrays.length * Page.DESCRIPTOR + 36 * Keys.PAGE_REFS, bytes.size());
    String name = FileNames.newSegment();
    try (PageSpool spool = new PageSpool(disk)) {
      spool.add(5, bytes.array(), bytes.size());
      spool.seal(name, STORE);
    }
    try (PageFile file = PageFile.open(disk, name, STORE)) {
      for (int width = 0; width < arrays.length; width++) {
        Refs read = new Refs();
        Page.append(file.address(5), width, 0, Keys.PAGE_REFS, read);
        assertArrayEquals(arrays[width], Arrays.copyOf(read.array(), read.size()));
        assertEquals(arrays[width][255], Page.get(file.address(5), width, 255));
      }
      assertThrows(DamagedFileException.class, () -> file.address(6));
    }
  }

  @Test
  public void keepsEachFormOfColumnThroughAMerge() throws IOException {
    List<LongFunction<Object>> columns =
        List.of(
            ref -> ref * Long.MAX_VALUE,
            ref -> (int) -ref,
            ref -> ref % 2 == 0 ? -0.0 : Double.NaN,
            ref -> (ref % 1000) / -3f,
            ref -> ref % 3 == 0,
            ref -> "s" + ref % 4,
            ref -> ref % 2 == 0 ? null : (Object) (short) ref,
            ref -> ref % 100 == 0 ? "x".repeat(Cells.BLOB_PAGE * 2 - 4 + (int) (ref % 3)) : "");
    long first = (1L << 33) - 300;
    Buffer buffer = new Buffer(List.of());
    for (long ref = first; ref < first + 700; ref++) {
      Prop[] props = new Prop[columns.size()];
      for (int key = 0; key < props.length; key++) {
        props[key] = new Prop(key, null, columns.get(key).apply(ref), Prop.none());
      }
      buffer.create(ElementKind.EDGE, ref, new Row(Keys.MAX_NAMES - 1, -ref, first, ref, 9, props));
    }
    try (Segment sealed = write(buffer);
        Segment merged = write(sealed)) {
      for (long ref = first; ref < first + 700; ref++) {
        for (int key = 0; key < columns.size(); key++) {
          assertEquals(columns.get(key).apply(ref), merged.cell(ElementKind.EDGE, ref, key));
        }
        assertEquals(ref, new LayerStack(new Layer[] {merged}).find(ElementKind.EDGE, -ref));
        assertEquals(ref, merged.end(ref, Side.IN));
        assertEquals(9, merged.revision(ElementKind.EDGE, ref));
      }
      assertEquals(700, merged.degree(Side.OUT, first, Keys.MAX_NAMES - 1));
      assertEquals(Layer.NOT_HELD, merged.label(ElementKind.EDGE, first - 1));
    }
  }
}
