package io.tendrilgraph.process.value;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.apache.tinkerpop.gremlin.process.traversal.util.TraversalInterruptedException;
import org.junit.After;
import org.junit.Test;

/** Long searches take a path of their own, which gives the JDK's answers and can be interrupted. */
public class TextSearchTest {
  private static final String LONG = "a".repeat(5000);

  @After
  public void clearInterrupt() {
    Thread.interrupted();
  }

  @Test
  public void aLongSubstringIsFoundWhereTheJdkFindsIt() {
    String part = LONG + "b";
    for (String text :
        new String[] {
          part + LONG + LONG,
          LONG + LONG + part,
          LONG + part + LONG + part,
          LONG.repeat(3),
          "b".repeat(20_000)
        }) {
      for (int from : new int[] {0, 1, 5001}) {
        assertEquals(text.indexOf(part, from), TextSearch.indexOf(text, part, from));
      }
    }
  }

  @Test
  public void aLongSubstringSearchPolls() {
    Thread.currentThread().interrupt();
    assertThrows(
        TraversalInterruptedException.class, () -> TextSearch.contains(LONG.repeat(3), LONG + "b"));
  }

  @Test
  public void aLongPatternKeepsItsMeaning() {
    Pattern pattern = TextSearch.compile(LONG + "|^b");
    assertTrue(TextSearch.finds(pattern, "c" + LONG));
    assertTrue(TextSearch.finds(pattern, "bc"));
    assertFalse(TextSearch.finds(pattern, "cb"));
    assertThrows(PatternSyntaxException.class, () -> TextSearch.compile("*" + LONG));
  }
}
