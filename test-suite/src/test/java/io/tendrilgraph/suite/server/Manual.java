package io.tendrilgraph.suite.server;

import static org.junit.Assert.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;

/** Finds the examples on a page of the manual. */
final class Manual {
  private Manual() {}

  /** A block of code, and the output shown in the {@code text} block right after it. */
  record Example(String code, String output) {}

  /** The examples in a language that show their output, aimed at {@code port} in place of 8182. */
  static List<Example> examples(String page, String language, int port) throws IOException {
    List<Example> examples =
        Pattern.compile("```" + language + "\n([^`]*)```\n\n```text\n([^`]*)```")
            .matcher(read(page, port))
            .results()
            .map(match -> new Example(match.group(1), match.group(2).strip()))
            .toList();
    assertFalse(page + " has no example in " + language, examples.isEmpty());
    return examples;
  }

  /** The lines of a page's console transcripts. */
  static List<String> transcript(String page, int port) throws IOException {
    return Pattern.compile("```groovy\n([^`]*)```")
        .matcher(read(page, port))
        .results()
        .flatMap(match -> match.group(1).lines())
        .toList();
  }

  private static String read(String page, int port) throws IOException {
    return Files.readString(Command.CHECKOUT.resolve("docs").resolve(page))
        .replace("8182", String.valueOf(port));
  }
}
