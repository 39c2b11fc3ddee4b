package io.tendrilgraph.language;

import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import io.tendrilgraph.Queries;
import io.tendrilgraph.process.error.QueryException;
import io.tendrilgraph.process.value.JsonText;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.tinkerpop.gremlin.process.traversal.util.TraversalInterruptedException;
import org.apache.tinkerpop.gremlin.structure.Graph;

/**
 * Damages valid queries word by word. Each must then give an answer or a {@link QueryException}. A
 * damaged query may rightly be endless, but must stop when it is interrupted, as by a time-out.
 */
public final class Mutations {
  private static final Pattern WORD = Pattern.compile("\"[^\"]*\"|'[^']*'|[$@]*\\w+|\\s+|(?s:.)");
  private static final List<String> ODD_WORDS =
      List.of(
          "0",
          "-1",
          "1.5",
          "9223372036854775807",
          "99999999999999999999",
          "1e999",
          "\"\"",
          "\"",
          "\\",
          "[]",
          "{}",
          "null",
          "true",
          "\u0000",
          "é",
          "𝄞");
  private static final int PATIENCE_MILLIS = 1500;

  private final Random random;
  private final List<String> words = new ArrayList<>();

  private Mutations(long seed, List<Cases.Case> cases) {
    random = new Random(seed);
    cases.forEach(each -> words.addAll(split(each.query())));
    words.removeIf(String::isBlank);
  }

  /** Runs this many mutations of each case on its graph. */
  public static void check(Graph graph, List<Cases.Case> cases, int each) {
    long seed = Long.getLong("tendril.seed", 20261220);
    System.out.println("Mutating " + cases.get(0).language() + " with seed " + seed);
    Mutations mutations = new Mutations(seed, cases);
    Queries queries = Queries.on(graph.traversal());
    ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();
    int answered = 0;
    try {
      for (Cases.Case original : cases) {
        original.load(graph);
        original
            .example()
            .path("setup")
            .forEach(query -> queries.run(original.language(), query.asText()));
        for (int i = 0; i < each; i++) {
          String query = mutations.of(original.query());
          ScheduledFuture<?> timeOut =
              clock.schedule(
                  Thread.currentThread()::interrupt, PATIENCE_MILLIS, TimeUnit.MILLISECONDS);
          try {
            graph.tx().open();
            JsonText.write(queries.run(original.language(), query, original.parameters()));
            answered++;
          } catch (QueryException refused) {
            assertFalse(query, refused.getMessage().isBlank());
          } catch (TraversalInterruptedException endless) {
            System.out.println("Interrupted: " + query);
          } catch (RuntimeException | StackOverflowError internal) {
            throw new AssertionError("Seed " + seed + ": " + query, internal);
          } finally {
            timeOut.cancel(false);
            Thread.interrupted();
            graph.tx().rollback();
          }
        }
      }
    } finally {
      clock.shutdownNow();
    }
    assertTrue("Too few mutations ran: " + answered, answered * 50 > cases.size() * each);
  }

  private String of(String query) {
    List<String> parts = split(query);
    for (int edits = 1 + random.nextInt(2); edits > 0 && !parts.isEmpty(); edits--) {
      int at = random.nextInt(parts.size());
      switch (random.nextInt(7)) {
        case 0 -> parts.remove(at);
        case 1 -> parts.add(at, " " + any(words) + " ");
        case 2 -> parts.set(at, any(ODD_WORDS));
        case 3 -> Collections.swap(parts, at, random.nextInt(parts.size()));
        case 4 ->
            parts.addAll(
                at,
                List.copyOf(parts.subList(at, Math.min(parts.size(), at + random.nextInt(12)))));
        default -> parts.set(at, alike(parts.get(at)));
      }
    }
    return String.join("", parts);
  }

  /** A word of the same kind, which mostly leaves the query parsable. */
  private String alike(String word) {
    for (int tries = 0; tries < 50; tries++) {
      String other = any(words);
      if (Character.getType(other.charAt(0)) == Character.getType(word.charAt(0))) {
        return other;
      }
    }
    return word;
  }

  private String any(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static List<String> split(String query) {
    return WORD.matcher(query)
        .results()
        .map(MatchResult::group)
        .collect(Collectors.toCollection(ArrayList::new));
  }
}
