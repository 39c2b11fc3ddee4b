package io.tendrilgraph.suite.bench.workload;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A named query in a text file. An entry is {@code name: text} or {@code name (mark, ...): text},
 * and goes on over indented lines. A line that starts with {@code #} is a comment.
 *
 * @param name the file's topic, a slash, and the entry's name
 */
record Query(String name, Set<Mark> marks, String text) {
  private static final Pattern ENTRY = Pattern.compile("([\\w-]+)(?: \\(([a-z, ]+)\\))?:\\s+(.+)");

  enum Mark {
    /** No order is compared, though the query sorts: it leaves ties, or sorts only a part. */
    BAG,
    /** The order of the results is compared, but none within a result. */
    ROWS,
    /** Gremlin allows several answers, so only the number and types of the results are compared. */
    SHAPE,
    /** The number of results is random too, so only their types are compared. */
    TYPES,
    /** The query changes the graph. */
    WRITE,
    /** The query writes many elements. */
    BATCH
  }

  String topic() {
    return name.substring(0, name.indexOf('/'));
  }

  boolean is(Mark mark) {
    return marks.contains(mark);
  }

  boolean writes() {
    return is(Mark.WRITE) || is(Mark.BATCH);
  }

  /** Reads resources beside this class. A file's name, without its extension, is its topic. */
  static List<Query> read(String... resources) {
    List<Query> queries = new ArrayList<>();
    for (String resource : resources) {
      try (InputStream in =
          Objects.requireNonNull(Query.class.getResourceAsStream(resource), resource)) {
        String topic = resource.substring(resource.lastIndexOf('/') + 1, resource.lastIndexOf('.'));
        queries.addAll(parse(topic, new String(in.readAllBytes(), StandardCharsets.UTF_8)));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return queries;
  }

  static List<Query> parse(String topic, String file) {
    return file.replaceAll("(?m)^\\s*#.*\\R?", "")
        .replaceAll("\\R +", " ")
        .lines()
        .filter(line -> !line.isBlank())
        .map(line -> entry(topic, line))
        .toList();
  }

  private static Query entry(String topic, String line) {
    Matcher entry = ENTRY.matcher(line);
    if (!entry.matches()) {
      throw new IllegalArgumentException("Expected \"name: query\" in " + topic + ": " + line);
    }
    Set<Mark> marks = EnumSet.noneOf(Mark.class);
    if (entry.group(2) != null) {
      for (String mark : entry.group(2).split(", ")) {
        marks.add(Mark.valueOf(mark.toUpperCase(Locale.ROOT)));
      }
    }
    return new Query(topic + "/" + entry.group(1), marks, entry.group(3));
  }
}
