package io.tendrilgraph.spark;

import java.io.IOException;
import java.net.URI;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.spark.TaskContext;

/** Local files under the scheme {@code shared}, which Java cannot open. It notes who reads what. */
public final class SharedStorage extends RawLocalFileSystem {
  static final Queue<String> READ_BY_DRIVER = new ConcurrentLinkedQueue<>();
  static final Queue<String> READ_BY_TASKS = new ConcurrentLinkedQueue<>();

  @Override
  public URI getUri() {
    return URI.create("shared:///");
  }

  @Override
  public FSDataInputStream open(Path file, int bufferSize) throws IOException {
    (TaskContext.get() == null ? READ_BY_DRIVER : READ_BY_TASKS).add(file.getName());
    return super.open(file, bufferSize);
  }
}
