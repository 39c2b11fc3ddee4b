package io.tendrilgraph.store.bulk;

import io.tendrilgraph.store.codec.ByteSink;
import io.tendrilgraph.store.codec.ByteSource;
import io.tendrilgraph.store.disk.Disk;
import io.tendrilgraph.store.disk.ScratchFile;
import java.io.Closeable;
import java.io.IOException;

/** A scratch file of blocks, each a count of items and their bytes. */
final class BlockFile implements Closeable {
  private static final int BLOCK_BYTES = 1 << 15;

  private final ScratchFile file;
  private final ByteSink block = new ByteSink();
  private int items;

  BlockFile(Disk disk) {
    file = new ScratchFile(disk);
  }

  /** Starts an item, and returns the sink to write it to. */
  ByteSink nextItem() throws IOException {
    if (block.size() >= BLOCK_BYTES) {
      end();
    }
    items++;
    return block;
  }

  /** Ends the current block, and returns the position of the next. */
  long end() throws IOException {
    if (items > 0) {
      file.append((long) items << Integer.SIZE | block.size());
      file.append(block.array(), block.size());
      block.clear();
      items = 0;
    }
    return file.size();
  }

  /** Reads on from a position that {@link #end} gave, or from zero. */
  Items read(long position) throws IOException {
    end();
    return new Items(file.readFrom(position));
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  /** A cursor over the items. The caller must know how many there are. */
  static final class Items {
    private final ScratchFile.Reader reader;
    private ByteSource source = new ByteSource(new byte[0]);
    private int left;

    private Items(ScratchFile.Reader reader) {
      this.reader = reader;
    }

    /** Returns the source of the next item, which the caller must read in full. */
    ByteSource next() throws IOException {
      if (left == 0) {
        long header = reader.getLong();
        left = (int) (header >>> Integer.SIZE);
        source = new ByteSource(reader.getBytes((int) header));
      }
      left--;
      return source;
    }
  }
}
