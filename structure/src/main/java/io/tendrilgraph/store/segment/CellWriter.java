package io.tendrilgraph.store.segment;

import io.tendrilgraph.store.codec.ByteSink;
import io.tendrilgraph.store.codec.StoredValues;
import io.tendrilgraph.store.layer.Prop;
import io.tendrilgraph.store.layer.Props;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Gathers the cells of one page at a time. Large ones go to blobs at once, to bound the heap. */
final class CellWriter {
  private static final int MAX_INLINE = 1024;

  private final PageOutput output;
  private final PageBuilder builder;
  private final ByteSink scratch = new ByteSink();

  /** Packable values as they are, and all others as a ByteBuffer of their cell. */
  private final List<Object> cells = new ArrayList<>();

  private int form;

  CellWriter(PageOutput output, PageBuilder builder) {
    this.output = output;
    this.builder = builder;
  }

  /** Adds a stored value or a {@code Prop[]}. */
  void add(@Nullable Object cell) throws IOException {
    int cellForm = formOf(cell);
    form = cells.isEmpty() || form == cellForm ? cellForm : Cells.DICTIONARY;
    cells.add(cell == null || cellForm == Cells.DICTIONARY ? encode(cell) : cell);
  }

  /** Puts the cells in the builder. */
  void finish() throws IOException {
    builder.setForm(form);
    if (form == Cells.DICTIONARY) {
      finishDictionary();
    } else {
      for (Object cell : cells) {
        builder.array(Cells.CODES).add(bitsOf(cell));
      }
    }
    cells.clear();
  }

  private void finishDictionary() throws IOException {
    Map<ByteBuffer, Integer> codes = new HashMap<>();
    ByteSink bytes = new ByteSink();
    builder.array(Cells.STARTS).add(0);
    for (Object cell : cells) {
      ByteBuffer encoded = cell instanceof ByteBuffer buffer ? buffer : encode(cell);
      Integer code = codes.putIfAbsent(encoded, codes.size());
      builder.array(Cells.CODES).add(code == null ? codes.size() - 1 : code);
      if (code == null) {
        bytes.putRaw(encoded.array(), encoded.arrayOffset(), encoded.remaining());
        builder.array(Cells.STARTS).add(bytes.size());
      }
    }
    builder.setBytes(Cells.BYTES, bytes.toArray());
  }

  private ByteBuffer encode(@Nullable Object cell) throws IOException {
    scratch.clear();
    if (cell instanceof Prop[] props) {
      scratch.putByte(Cells.PROPERTIES_TAG);
      Props.write(scratch, props, IntUnaryOperator.identity());
    } else {
      StoredValues.write(scratch, cell);
    }
    if (scratch.size() > MAX_INLINE) {
      moveToBlob();
    }
    return ByteBuffer.wrap(scratch.toArray());
  }

  private void moveToBlob() throws IOException {
    long first = output.nextNumber(PageKind.BLOB);
    int length = scratch.size();
    for (long done = 0; done < length; done += Cells.BLOB_PAGE) {
      byte[] part =
          Arrays.copyOfRange(
              scratch.array(), (int) done, (int) Math.min(length, done + Cells.BLOB_PAGE));
      output.add(PageKind.BLOB.series(0), first + done / Cells.BLOB_PAGE, part);
    }
    builder.markSpilling();
    scratch.clear();
    scratch.putByte(Cells.BLOB_TAG);
    scratch.putCount(first);
    scratch.putCount(length);
  }

  private static int formOf(@Nullable Object cell) {
    if (cell instanceof Long) {
      return Cells.LONGS;
    }
    if (cell instanceof Integer) {
      return Cells.INTS;
    }
    if (cell instanceof Double) {
      return Cells.DOUBLES;
    }
    if (cell instanceof Float) {
      return Cells.FLOATS;
    }
    return cell instanceof Boolean ? Cells.BOOLEANS : Cells.DICTIONARY;
  }

  private static long bitsOf(Object cell) {
    if (cell instanceof Double number) {
      return Double.doubleToRawLongBits(number);
    }
    if (cell instanceof Float number) {
      return Float.floatToRawIntBits(number);
    }
    if (cell instanceof Boolean truth) {
      return truth ? 1 : 0;
    }
    return ((Number) cell).longValue();
  }
}
