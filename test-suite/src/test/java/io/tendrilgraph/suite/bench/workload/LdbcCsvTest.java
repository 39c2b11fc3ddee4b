package io.tendrilgraph.suite.bench.workload;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

public class LdbcCsvTest {
  @Rule public final TemporaryFolder temporary = new TemporaryFolder();

  @Before
  public void writeNodes() throws IOException {
    write("person_0_0.csv", "id|firstName\n7|Ada\n");
    write("post_0_0.csv", "id|content|length\n7||0\n");
  }

  @Test
  public void anIdIsLookedUpWithinItsLabelAndAnEmptyCellIsNoProperty() throws IOException {
    write("person_likes_post_0_0.csv", "Person.id|Post.id|creationDate\n7|7|1000\n");
    assertEquals(
        new GraphData(
            List.of(
                new GraphData.Node("person", Map.of("id", 7L, "firstName", "Ada")),
                new GraphData.Node("post", Map.of("id", 7L, "length", 0))),
            List.of(new GraphData.Link(0, "likes", 1, Map.of("creationDate", 1000L)))),
        LdbcCsv.read(temporary.getRoot().toPath()));
  }

  @Test
  public void anEdgeToNothingIsNamedWithItsLine() throws IOException {
    Path file = write("post_hasCreator_person_0_0.csv", "Post.id|Person.id\n7|8\n");
    assertEquals(
        file + ", line 2: no person has the id 8",
        assertThrows(IllegalArgumentException.class, () -> LdbcCsv.read(file.getParent()))
            .getMessage());
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(temporary.getRoot().toPath().resolve(name), text);
  }
}
