package io.tendrilgraph.language;

import static org.junit.Assert.assertThrows;

import io.tendrilgraph.Queries;
import io.tendrilgraph.TendrilGraph;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.apache.tinkerpop.gremlin.process.traversal.util.TraversalInterruptedException;
import org.junit.AfterClass;
import org.junit.BeforeClass;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;

/** Work on text that would take many minutes ends when the thread is interrupted. */
@RunWith(Parameterized.class)
public class TextInterruptionTest {
  private static final String TEXT = "a".repeat(4_000_000);
  private static final String PART = "a".repeat(2_000_000) + "b";
  private static final String UNCLOSED_COMMENTS = "RETURN 1 " + "/* ".repeat(500_000);
  private static final String ON_TEXT = "match $n isa note, has text $t; ";

  private static TendrilGraph graph;
  private static ScheduledExecutorService clock;

  private final String language;
  private final String query;

  public TextInterruptionTest(String language, String unusedName, String query) {
    this.language = language;
    this.query = query;
  }

  @Parameterized.Parameters(name = "{0} {1}")
  public static List<Object[]> queries() {
    return List.of(
        new Object[] {"c8ql", "lexer", UNCLOSED_COMMENTS},
        new Object[] {"c8ql", "LIKE", "RETURN @text LIKE CONCAT('%', @part)"},
        new Object[] {"c8ql", "CONTAINS", "RETURN CONTAINS(@text, @part)"},
        new Object[] {"surrealql", "lexer", UNCLOSED_COMMENTS},
        new Object[] {"surrealql", "CONTAINS", "RETURN $text CONTAINS $part"},
        new Object[] {"surrealql", "contains", "RETURN string::contains($text, $part)"},
        new Object[] {"surrealql", "split", "RETURN string::split($text, $part)"},
        new Object[] {"surrealql", "replace", "RETURN string::replace($text, $part, '')"},
        new Object[] {"typeql", "backtracking", ON_TEXT + "$t like 'a*a*a*a*b';"},
        new Object[] {
          "typeql", "long pattern", ON_TEXT + "$t like '" + "a".repeat(500_000) + "b';"
        },
        new Object[] {"typeql", "contains", ON_TEXT + "$t contains '" + PART + "';"},
        new Object[] {
          "helixql",
          "CONTAINS",
          "QUERY Q(part: String) => RETURN N<note>::WHERE(_::{text}::CONTAINS(part))::COUNT"
        },
        new Object[] {
          "json-steps",
          "Contains",
          "[{'NWhere': {'Eq': ['$label', {'String': 'note'}]}}, {'Where': {'Contains': ['text', '%s']}}, 'Count']"
              .replace('\'', '"')
              .replace("%s", PART)
        });
  }

  @BeforeClass
  public static void open() {
    clock = Executors.newSingleThreadScheduledExecutor();
    graph = TendrilGraph.open();
    graph.addVertex("note").property("text", TEXT);
    graph.tx().commit();
  }

  @AfterClass
  public static void close() {
    clock.shutdownNow();
    graph.close();
  }

  /** The time-out only keeps a failure from hanging the build. */
  @Test(timeout = 20_000)
  public void anInterruptEndsIt() {
    var interrupt = clock.schedule(Thread.currentThread()::interrupt, 500, TimeUnit.MILLISECONDS);
    try {
      assertThrows(
          TraversalInterruptedException.class,
          () ->
              Queries.on(graph.traversal())
                  .run(language, query, Map.of("text", TEXT, "part", PART)));
    } finally {
      interrupt.cancel(false);
      graph.tx().rollback();
    }
  }
}
