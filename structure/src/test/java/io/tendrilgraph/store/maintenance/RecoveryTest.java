package io.tendrilgraph.store.maintenance;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import io.tendrilgraph.error.DamagedFileException;
import io.tendrilgraph.error.NewerFormatException;
import io.tendrilgraph.store.codec.ByteSource;
import io.tendrilgraph.store.codec.Checksums;
import io.tendrilgraph.store.disk.FileNames;
import io.tendrilgraph.store.disk.FileStamp;
import io.tendrilgraph.structure.GraphRule;
import io.tendrilgraph.structure.TestGraph;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.tinkerpop.gremlin.structure.T;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;

public class RecoveryTest {
  @Rule public final GraphRule rule = new GraphRule();

  /** Leaves one vertex in a segment, and two more in two commits of the log. */
  @Before
  public void fill() {
    TestGraph graph = rule.open();
    for (String name : List.of("sealed", "first", "second")) {
      graph.addVertex(T.label, name, "name", name);
      graph.tx().commit();
      if (name.equals("sealed")) {
        graph.checkpoint();
      }
    }
    graph.abandon();
  }

  private List<Object> names() {
    TestGraph graph = rule.open();
    try {
      return graph.traversal().V().values("name").toList();
    } finally {
      graph.abandon();
    }
  }

  private Path file(String prefix) throws IOException {
    return rule.files(prefix).get(0);
  }

  private void assertRefused(Path file) {
    String message = assertThrows(DamagedFileException.class, this::names).getMessage();
    assertTrue(message, message.contains(file.toString()));
  }

  private static byte[] flipped(byte[] bytes, int at) {
    byte[] copy = bytes.clone();
    copy[at] = (byte) ~copy[at];
    return copy;
  }

  @Test
  public void replaysTheLogAndGoesOn() {
    TestGraph graph = rule.open();
    assertEquals(2, graph.statistics().bufferedRows());
    assertEquals(List.of("sealed", "first", "second"), graph.traversal().V().label().toList());
    assertEquals(3L, graph.addVertex("name", "third").id());
    graph.tx().commit();
    graph.abandon();
    assertEquals(List.of("sealed", "first", "second", "third"), names());
  }

  @Test
  public void cutsOffATornTail() throws IOException {
    Path log = file("log");
    byte[] before = Files.readAllBytes(log);
    TestGraph graph = rule.open();
    graph.addVertex("name", "torn");
    graph.tx().commit();
    graph.abandon();
    byte[] after = Files.readAllBytes(log);
    // A crash before the sync leaves the header as it was.
    System.arraycopy(before, 0, after, 0, before.length);
    for (int end = before.length + 1; end < after.length - 1; end += 5) {
      // The file may also have grown over blocks that were never written.
      Files.write(log, Arrays.copyOf(Arrays.copyOf(after, end), end % 2 == 0 ? end : end + 4096));
      assertEquals(List.of("sealed", "first", "second"), names());
      assertArrayEquals(before, Files.readAllBytes(log));
    }
  }

  @Test
  public void refusesAnyFlippedByteOfTheManifestOrTheSyncedLog() throws IOException {
    for (Path file : List.of(file("manifest"), file("log"))) {
      byte[] whole = Files.readAllBytes(file);
      for (int at = 0; at < whole.length; at++) {
        Files.write(file, flipped(whole, at));
        assertRefused(file);
        assertEquals(whole.length, Files.size(file));
      }
      Files.write(file, whole);
    }
    assertEquals(3, names().size());
  }

  @Test
  public void aFlippedByteOfASegmentNeverGivesAWrongAnswer() throws IOException {
    Path segment = file("segment");
    byte[] whole = Files.readAllBytes(segment);
    int content = whole.length - 100;
    while (whole[content] == 0) {
      content--;
    }
    int refused = 0;
    for (int at = 0;
        at < whole.length;
        at += (at > content - 600 && at < content) || at > whole.length - 150 ? 3 : 67) {
      Files.write(segment, flipped(whole, at));
      try {
        assertEquals(List.of("sealed", "first", "second"), names());
        TestGraph graph = rule.open();
        assertThrows(DamagedFileException.class, graph::verify);
        graph.abandon();
      } catch (DamagedFileException e) {
        assertTrue(e.getMessage(), e.getMessage().contains(segment.toString()));
        refused++;
      }
    }
    assertTrue(refused > 150);
  }

  @Test
  public void freesTheLockThatAKilledReaderHeld() throws IOException {
    Path segment = file("segment");
    byte[] bytes = Files.readAllBytes(segment);
    int lock = (int) new ByteSource(bytes, bytes.length - FileStamp.SIZE - 24).getLong();
    Arrays.fill(bytes, lock, lock + Long.BYTES, (byte) -1);
    Files.write(segment, bytes);
    assertEquals(3, names().size());
  }

  @Test
  public void refusesAFileThatIsMissingOrCutShort() throws IOException {
    for (Path file : List.of(file("manifest"), file("log"), file("segment"))) {
      byte[] whole = Files.readAllBytes(file);
      for (int length = whole.length - 1; length >= 0; length -= 1 + length / 200) {
        Files.write(file, Arrays.copyOf(whole, length));
        assertRefused(file);
      }
      Files.delete(file);
      assertRefused(file);
      Files.write(file, whole);
    }
    assertEquals(3, names().size());
  }

  @Test
  public void refusesANewerFormatUntouched() throws IOException {
    Files.createFile(rule.folder().resolve("manifest.next"));
    for (Path file : List.of(file("manifest"), file("log"), file("segment"))) {
      byte[] whole = Files.readAllBytes(file);
      int stamp = file.equals(file("segment")) ? whole.length - FileStamp.SIZE : 0;
      ByteBuffer newer =
          ByteBuffer.wrap(whole.clone())
              .order(ByteOrder.LITTLE_ENDIAN)
              .putInt(stamp + 8, FileStamp.VERSION + 1);
      Files.write(file, newer.putInt(stamp + 28, Checksums.of(newer.array(), stamp, 28)).array());
      Map<Path, ByteBuffer> before = contents();
      assertTrue(
          assertThrows(NewerFormatException.class, this::names)
              .getMessage()
              .contains(file.toString()));
      assertEquals(before, contents());
      Files.write(file, whole);
    }
  }

  private Map<Path, ByteBuffer> contents() throws IOException {
    Map<Path, ByteBuffer> contents = new HashMap<>();
    for (Path file : rule.files("")) {
      contents.put(file, ByteBuffer.wrap(Files.readAllBytes(file)));
    }
    return contents;
  }

  @Test
  public void removesItsOwnLeftoversOnly() throws IOException {
    Files.createFile(rule.folder().resolve("notes.txt"));
    List<Path> expected = rule.files("");
    for (String name :
        List.of(
            FileNames.newSegment(),
            FileNames.log(1),
            FileNames.log(9),
            "manifest.next",
            "scratch-" + "a".repeat(32))) {
      Files.createFile(rule.folder().resolve(name));
    }
    assertEquals(3, names().size());
    assertEquals(expected, rule.files(""));
  }
}
