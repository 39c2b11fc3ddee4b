package io.tendrilgraph.spark;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import io.tendrilgraph.TendrilGraph;
import io.tendrilgraph.error.StoreException;
import io.tendrilgraph.store.codec.ByteSink;
import io.tendrilgraph.store.disk.FileNames;
import io.tendrilgraph.store.disk.FileStamp;
import io.tendrilgraph.store.disk.LocalDisk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.apache.commons.configuration2.Configuration;
import org.apache.spark.SparkException;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.tinkerpop.gremlin.hadoop.structure.io.VertexWritable;
import org.apache.tinkerpop.gremlin.util.iterator.IteratorUtils;
import org.junit.After;
import org.junit.Before;
import org.junit.ClassRule;
import org.junit.Test;

/** Which folders are read, how, and what is left behind. */
public class StorageTest {
  @ClassRule public static final LocalSpark SPARK = new LocalSpark();

  private final Path own = SPARK.fresh();
  private final Path backup = SPARK.fresh();
  private TendrilGraph graph;

  @Before
  public void backUp() {
    graph = TendrilGraph.open(own);
    graph.addVertex();
    graph.tx().commit();
    graph.checkpoint();
    graph.addVertex();
    graph.tx().commit();
    graph.backup(backup);
  }

  @After
  public void nothingIsLeft() throws IOException {
    graph.close();
    assertEquals(List.of(), SPARK.copies());
    Path maps = Path.of("/proc/self/maps");
    if (Files.exists(maps)) {
      assertFalse(Files.readString(maps).contains("/segment-"));
    }
  }

  @Test
  public void theBackupIsNeitherLockedNorChanged() throws IOException {
    Map<Path, String> before = contents();
    var lock = new LocalDisk(backup).lock();
    try (lock) {
      assertEquals(2, read(backup).count());
    }
    assertEquals(before, contents());
  }

  private Map<Path, String> contents() throws IOException {
    Map<Path, String> contents = new HashMap<>();
    for (String name : new LocalDisk(backup).list()) {
      Path file = backup.resolve(name);
      contents.put(
          file, Files.getLastModifiedTime(file) + Arrays.toString(Files.readAllBytes(file)));
    }
    return contents;
  }

  @Test
  public void onAnotherFileSystemOnlyTasksReadTheData() throws IOException {
    Configuration settings = LocalSpark.settings("shared://" + backup);
    settings.setProperty("fs.shared.impl", SharedStorage.class.getName());
    assertEquals(2, new TendrilInputRDD().readGraphRDD(settings, SPARK.context()).count());
    assertEquals(List.of(FileNames.MANIFEST), List.copyOf(SharedStorage.READ_BY_DRIVER));
    assertTrue(SharedStorage.READ_BY_TASKS.contains(file("segment-").getFileName().toString()));
  }

  @Test
  public void tasksShareOneCopyUntilTheLastEnds() throws IOException {
    var hadoop = SPARK.context().hadoopConfiguration();
    Path scratch = SPARK.fresh();
    Supplier<LocalCopy.Lease> lease =
        () ->
            LocalCopy.lease(
                new LocalCopy.Source(BackupFolder.at(backup.toString(), hadoop), false, Set.of()),
                hadoop,
                scratch);
    LocalCopy.Lease first = lease.get();
    try (LocalCopy.Lease second = lease.get()) {
      assertEquals(1, new LocalDisk(scratch).list().size());
      first.close();
      assertEquals(2, IteratorUtils.count(second.range(0, 1).vertices(second.reader())));
    }
    assertEquals(List.of(), new LocalDisk(scratch).list());
  }

  @Test
  public void aTaskThatStopsEarlyOrFailsLetsGo() {
    assertEquals(1, read(backup).keys().take(1).size());
    assertThrows(
        SparkException.class,
        () ->
            read(backup)
                .coalesce(1)
                .foreach(
                    vertex -> {
                      throw new IllegalStateException();
                    }));
  }

  @Test
  public void whatMayChangeIsRefused() {
    assertDriverRefuses(own, "it is a graph's own folder");
    TendrilGraph.open(backup).close();
    assertDriverRefuses(backup, "a backup that has been opened");
  }

  @Test
  public void whatChangesDuringAJobIsRefused() throws IOException {
    JavaPairRDD<Object, VertexWritable> vertices = read(backup);
    Files.move(backup, SPARK.fresh());
    graph.addVertex();
    graph.tx().commit();
    graph.backup(backup);
    assertTasksRefuse(vertices, "it has changed since the job began");
  }

  @Test
  public void whatIsMissingIsNamed() throws IOException {
    assertDriverRefuses(SPARK.fresh(), "there is no such folder");
    assertDriverRefuses(SPARK.newFolder().toPath(), "it has no manifest");
    Path segment = file("segment-");
    Files.delete(segment);
    assertDriverRefuses(backup, segment.getFileName() + " is damaged: it is missing");
    assertEquals(
        "Set gremlin.hadoop.inputLocation to the folder of a Tendril backup",
        assertThrows(IllegalArgumentException.class, () -> read("")).getMessage());
  }

  @Test
  public void damageIsNamed() throws IOException {
    for (Path file : List.of(file("log-"), file("segment-"))) {
      flipAByte(file);
      assertTasksRefuse(read(backup), file.getFileName() + " is damaged");
      flipAByte(file);
    }
    assertEquals(2, read(backup).count());
    flipAByte(file("manifest"));
    assertDriverRefuses(backup, "manifest is damaged");
  }

  @Test
  public void aNewerFormatIsRefused() throws IOException {
    byte[] manifest = Files.readAllBytes(file("manifest"));
    manifest[Long.BYTES] = FileStamp.VERSION + 1;
    ByteSink stamp = new ByteSink();
    stamp.putRaw(manifest, 0, FileStamp.SIZE - Integer.BYTES);
    stamp.putChecksum();
    System.arraycopy(stamp.array(), 0, manifest, 0, FileStamp.SIZE);
    Files.write(file("manifest"), manifest);
    assertDriverRefuses(backup, "Open it with a newer Tendril");
  }

  private static void flipAByte(Path file) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    bytes[bytes.length * 3 / 4] ^= 1;
    Files.write(file, bytes);
  }

  private Path file(String prefix) throws IOException {
    return backup.resolve(
        new LocalDisk(backup)
            .list().stream().filter(name -> name.startsWith(prefix)).findAny().orElseThrow());
  }

  private static JavaPairRDD<Object, VertexWritable> read(Object folder) {
    return new TendrilInputRDD().readGraphRDD(LocalSpark.settings(folder), SPARK.context());
  }

  private static void assertDriverRefuses(Path folder, String reason) {
    String message = assertThrows(StoreException.class, () -> read(folder)).getMessage();
    assertTrue(message, message.startsWith("Cannot read the backup in " + folder + ": "));
    assertTrue(message, message.contains(reason));
  }

  /** As one task, so that none is still running when the job has failed. */
  private void assertTasksRefuse(JavaPairRDD<Object, VertexWritable> vertices, String reason) {
    String message =
        assertThrows(SparkException.class, () -> vertices.coalesce(1).count())
            .getCause()
            .getMessage();
    assertTrue(
        message, message.startsWith("Cannot read the backup in file:" + backup + ": " + reason));
  }
}
