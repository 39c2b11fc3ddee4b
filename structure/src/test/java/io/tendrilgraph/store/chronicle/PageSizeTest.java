package io.tendrilgraph.store.chronicle;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import io.tendrilgraph.error.DamagedFileException;
import io.tendrilgraph.structure.GraphRule;
import io.tendrilgraph.structure.TestGraph;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.openhft.chronicle.core.Jvm;
import net.openhft.chronicle.core.OS;
import org.junit.After;
import org.junit.Rule;
import org.junit.Test;

/** Moves a folder between machines, which are emulated by setting the page size Chronicle sees. */
public class PageSizeTest {
  private static final List<Integer> SIZES = List.of(4 << 10, 16 << 10, 64 << 10);
  private static final int VERTICES = 300;

  @Rule public final GraphRule rule = new GraphRule();

  private static void emulate(int pageSize) throws IllegalAccessException {
    Jvm.getField(OS.class, "pageSize").setInt(null, pageSize);
    Jvm.getField(OS.class, "mapAlignment").setInt(null, pageSize);
  }

  @After
  public void askTheSystemAgain() throws IllegalAccessException {
    emulate(0);
  }

  /** Leaves one segment. */
  private Path write() throws IOException {
    try (TestGraph graph = rule.open()) {
      graph.traversal().V().drop().iterate();
      for (int i = 0; i < VERTICES; i++) {
        graph.addVertex("name", "v" + i);
      }
      graph.tx().commit();
      graph.compact();
    }
    assertEquals(1, rule.files("segment").size());
    return rule.files("segment").get(0);
  }

  private void assertOpensUnchanged(Path segment) throws IOException {
    byte[] before = Files.readAllBytes(segment);
    try (TestGraph graph = rule.open()) {
      assertEquals(VERTICES, graph.traversal().V().values("name").toSet().size());
      graph.verify();
    }
    assertArrayEquals(before, Files.readAllBytes(segment));
  }

  @Test
  public void aFolderOpensUnchangedUnderEveryPageSize() throws Exception {
    for (int writer : SIZES) {
      emulate(writer);
      Path segment = write();
      for (int reader : SIZES) {
        emulate(reader);
        assertOpensUnchanged(segment);
      }
    }
  }

  /** Opens the segment as the first release did. */
  private static void grow(Path segment, int pageSize) throws Exception {
    long before = Files.size(segment);
    emulate(pageSize);
    PageFile.builder().createPersistedTo(segment.toFile()).close();
    assertTrue(Files.size(segment) > before);
    emulate(SIZES.get(0));
  }

  @Test
  public void aSegmentThatTheFirstReleaseGrewStillOpens() throws Exception {
    emulate(SIZES.get(0));
    Path segment = write();
    for (int larger : SIZES.subList(1, SIZES.size())) {
      grow(segment, larger);
      assertOpensUnchanged(segment);
    }
  }

  @Test
  public void onlyZerosMayFollowTheFooter() throws Exception {
    emulate(SIZES.get(0));
    Path segment = write();
    long end = Files.size(segment);
    grow(segment, SIZES.get(2));
    try (RandomAccessFile file = new RandomAccessFile(segment.toFile(), "rw")) {
      for (long place : List.of(end, file.length() - SIZES.get(0), file.length() - 1)) {
        file.seek(place);
        file.write(1);
        assertThrows(DamagedFileException.class, rule::open);
        file.seek(place);
        file.write(0);
      }
    }
  }
}
