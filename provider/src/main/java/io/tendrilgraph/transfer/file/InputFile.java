package io.tendrilgraph.transfer.file;

import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.LongConsumer;
import java.util.zip.GZIPInputStream;
import org.apache.tinkerpop.gremlin.structure.io.gryo.GryoMapper;

/** A file to import, which may be gzipped and is read more than once. */
public final class InputFile {
  private static final int BUFFER = 1 << 16;
  private static final byte[] GZIP = {0x1f, (byte) 0x8b};
  private static final byte[] ZIP = {'P', 'K', 3, 4};
  private static final byte[] OLD_WORKBOOK = {(byte) 0xd0, (byte) 0xcf, 0x11, (byte) 0xe0};

  private final Path path;
  private final ImportOptions options;
  private final Notes notes;
  private final LongConsumer progress;

  /** {@code progress} is told of each run of the file's bytes that is imported. */
  public InputFile(Path path, ImportOptions options, Notes notes, LongConsumer progress) {
    this.path = path;
    this.options = options;
    this.notes = notes;
    this.progress = progress;
  }

  public ImportOptions options() {
    return options;
  }

  public long size() {
    try {
      if (Files.exists(path) && !Files.isRegularFile(path)) {
        throw error(
            Files.isDirectory(path)
                ? "it is a folder; name the files in it"
                : "it is not a regular file, and an import reads its files more than once");
      }
      return Files.size(path);
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** The format that the content shows. */
  public Format format() {
    try (InputStream in = open(unused -> {})) {
      byte[] start = in.readNBytes(GryoMapper.HEADER.length);
      if (startsWith(start, GryoMapper.HEADER)) {
        return Format.GRYO;
      }
      if (startsWith(start, ZIP) || startsWith(start, OLD_WORKBOOK)) {
        throw error("it is a zip archive or a workbook; unpack it, or save the sheet as CSV");
      }
    } catch (IOException e) {
      throw failure(e);
    }
    String text = firstChars(BUFFER).stripLeading();
    Format named = Format.ofName(path);
    // That is how an empty graph is saved in these two.
    if (text.isEmpty() && (named == Format.GRAPHSON || named == Format.GRYO)) {
      note("the file is empty");
      return Format.GRAPHSON;
    }
    if (text.isEmpty()) {
      throw error("the file is empty");
    }
    if (text.startsWith("<?xml") || (text.startsWith("<") && named != Format.CSV)) {
      return Format.GRAPHML;
    }
    if (text.startsWith("{\"")
        || (named != Format.CSV && (text.startsWith("{") || text.startsWith("[")))) {
      return Format.GRAPHSON;
    }
    return named == null || named == Format.GRYO ? Format.CSV : named;
  }

  private static boolean startsWith(byte[] bytes, byte[] prefix) {
    return bytes.length >= prefix.length
        && Arrays.equals(bytes, 0, prefix.length, prefix, 0, prefix.length);
  }

  /** Up to {@code count} characters from the start. */
  public String firstChars(int count) {
    char[] chars = new char[count];
    int size = 0;
    try (Reader text = preview()) {
      while (size < count) {
        int read = text.read(chars, size, count - size);
        if (read < 0) {
          break;
        }
        size += read;
      }
    } catch (IOException e) {
      throw failure(e);
    }
    return new String(chars, 0, size);
  }

  public InputStream bytes() throws IOException {
    return open(progress);
  }

  public Reader text() throws IOException {
    return new DecodedText(this, bytes());
  }

  /** As {@link #text}, for a reading that does not count as progress. */
  public Reader preview() throws IOException {
    return new DecodedText(this, open(unused -> {}));
  }

  private InputStream open(LongConsumer counter) throws IOException {
    InputStream file =
        new BufferedInputStream(
            new FilterInputStream(Files.newInputStream(path)) {
              @Override
              public int read(byte[] into, int from, int length) throws IOException {
                int read = super.read(into, from, length);
                counter.accept(Math.max(0, read));
                return read;
              }
            },
            BUFFER);
    try {
      file.mark(GZIP.length);
      boolean gzipped = startsWith(file.readNBytes(GZIP.length), GZIP);
      file.reset();
      return gzipped ? new GZIPInputStream(file, BUFFER) : file;
    } catch (IOException e) {
      file.close();
      throw e;
    }
  }

  public void note(String note) {
    notes.add(path + ": " + note);
  }

  /** Notes one more case of something. */
  public void count(String note) {
    notes.count(path + ": " + note);
  }

  public TransferException error(String cause) {
    return new TransferException(path + ": " + cause);
  }

  public TransferException error(long line, String cause) {
    return new TransferException(path + ", line " + line + ": " + cause);
  }

  public TransferException failure(IOException cause) {
    return TransferException.of(path, cause);
  }
}
