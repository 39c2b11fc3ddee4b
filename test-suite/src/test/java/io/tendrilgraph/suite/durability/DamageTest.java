package io.tendrilgraph.suite.durability;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import io.tendrilgraph.error.DamagedFileException;
import io.tendrilgraph.service.Folders;
import io.tendrilgraph.store.disk.FileNames;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.junit.rules.Timeout;

/**
 * Damages a folder with two segments and a log, which holds every kind of page but a supernode's.
 */
public class DamageTest {
  private static final int COMMITS = 13;

  @Rule public final TemporaryFolder temporary = new TemporaryFolder();
  @Rule public final Timeout hangGuard = Timeout.seconds(600);

  private final Ledger ledger = new Ledger("ledger");
  private Path folder;
  private List<Path> files;

  @Before
  public void fill() throws IOException {
    folder = temporary.newFolder().toPath();
    SeamGraph graph = SeamGraph.open(new SimulatedDisk(folder), Map.of());
    for (int step = 1; step <= COMMITS; step++) {
      ledger.advance(graph);
      if (step == COMMITS - 3) {
        // Keeps the first segment from being merged with the second.
        IntStream.range(0, 200).forEach(i -> graph.addVertex());
        graph.tx().commit();
      }
      if (step == COMMITS - 3 || step == COMMITS - 2) {
        graph.checkpoint();
      }
    }
    graph.abandon();
    Files.delete(folder.resolve(FileNames.LOCK));
    files = Harness.files(folder);
    assertEquals(files.toString(), 4, files.size());
  }

  private static void flip(Path file, long position, int bits) throws IOException {
    try (RandomAccessFile open = new RandomAccessFile(file.toFile(), "rw")) {
      open.seek(position);
      int old = open.read();
      open.seek(position);
      open.write(old ^ bits);
    }
  }

  private static void assertNames(Path file, Throwable fault) {
    assertTrue(fault.getMessage(), fault.getMessage().startsWith(file + " is damaged"));
  }

  @Test
  public void aCheckFindsEveryFlippedByteButThoseOfChroniclesLock() throws IOException {
    for (Path file : files) {
      int unnoticed = 0;
      for (long position = Files.size(file) - 1; position >= 0; position--) {
        flip(file, position, 1 << (position % 8));
        try {
          Folders.check(folder);
          unnoticed++;
        } catch (DamagedFileException e) {
          assertNames(file, e);
        }
        flip(file, position, 1 << (position % 8));
      }
      assertEquals(file.toString(), file.toString().endsWith(".map") ? Long.BYTES : 0, unnoticed);
    }
  }

  @Test
  public void aFlippedByteGivesTheRightAnswerOrNamesTheFile() throws IOException {
    Random random = Harness.random("DamageTest");
    Map<String, byte[]> sound = Harness.image(folder);
    int refused = 0;
    for (int round = 0; round < 300; round++) {
      Harness.restore(sound, folder);
      Path file = files.get(random.nextInt(files.size()));
      byte[] bytes = Files.readAllBytes(file);
      int position = random.nextInt(bytes.length);
      // Much of a small map is padding.
      while (bytes[position] == 0 && round % 8 != 0) {
        position = random.nextInt(bytes.length);
      }
      flip(file, position, random.nextInt(1, 256));
      try {
        SeamGraph.inspect(
            new SimulatedDisk(folder), graph -> ledger.verify(graph, COMMITS, COMMITS));
        assertTrue(file.toString(), file.toString().endsWith(".map"));
      } catch (DamagedFileException e) {
        assertNames(file, e);
        refused++;
      }
    }
    assertTrue(refused > 200);
  }

  @Test
  public void aCheckNamesEveryDamagedFileAndChangesNothing() throws IOException {
    Path log = files.get(0);
    Files.write(log, Arrays.copyOf(Files.readAllBytes(log), (int) Files.size(log) - 1));
    Files.delete(files.get(3));
    long size = Harness.size(folder);

    Throwable fault = assertThrows(DamagedFileException.class, () -> Folders.check(folder));
    assertNames(log, fault);
    assertEquals(1, fault.getSuppressed().length);
    assertNames(files.get(3), fault.getSuppressed()[0]);
    assertEquals(files.subList(0, 3), Harness.files(folder));
    assertEquals(size, Harness.size(folder));
  }
}
