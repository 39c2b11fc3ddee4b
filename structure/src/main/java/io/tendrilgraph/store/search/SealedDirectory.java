package io.tendrilgraph.store.search;

import io.tendrilgraph.store.layer.SealedFile;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.util.Collection;
import java.util.Map;
import java.util.Set;
import org.apache.lucene.store.BaseDirectory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.store.NoLockFactory;

/** The files of a part, as a directory that can only be read. */
final class SealedDirectory extends BaseDirectory {
  private final Map<String, SealedFile> files;

  SealedDirectory(Map<String, SealedFile> files) {
    super(NoLockFactory.INSTANCE);
    this.files = files;
  }

  @Override
  public String[] listAll() {
    return files.keySet().stream().sorted().toArray(String[]::new);
  }

  @Override
  public long fileLength(String name) throws IOException {
    return file(name).length();
  }

  @Override
  public IndexInput openInput(String name, IOContext context) throws IOException {
    return new SealedInput(name, file(name), 0, fileLength(name));
  }

  private SealedFile file(String name) throws NoSuchFileException {
    SealedFile file = files.get(name);
    if (file == null) {
      throw new NoSuchFileException(name);
    }
    return file;
  }

  @Override
  public Set<String> getPendingDeletions() {
    return Set.of();
  }

  @Override
  public void close() {}

  @Override
  public IndexOutput createOutput(String name, IOContext context) {
    throw sealed();
  }

  @Override
  public IndexOutput createTempOutput(String prefix, String suffix, IOContext context) {
    throw sealed();
  }

  @Override
  public void deleteFile(String name) {
    throw sealed();
  }

  @Override
  public void rename(String source, String target) {
    throw sealed();
  }

  @Override
  public void sync(Collection<String> names) {
    throw sealed();
  }

  @Override
  public void syncMetaData() {
    throw sealed();
  }

  private static UnsupportedOperationException sealed() {
    return new UnsupportedOperationException("A sealed index never changes");
  }
}
