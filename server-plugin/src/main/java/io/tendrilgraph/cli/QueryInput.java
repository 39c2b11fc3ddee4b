package io.tendrilgraph.cli;

import io.tendrilgraph.process.error.QueryException;
import io.tendrilgraph.process.value.JsonText;
import io.tendrilgraph.process.value.Nesting;
import io.tendrilgraph.process.value.PlainValues;
import io.tendrilgraph.server.config.SetupException;
import io.tendrilgraph.transfer.file.Encodings;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The options that give a query's text and its parameters. */
final class QueryInput {
  private static final String STANDARD_INPUT = "-";
  private static final Nesting PARAMETER_NESTING = new Nesting(100);

  @Parameters(
      paramLabel = "TEXT",
      arity = "0..1",
      description = "The query. Default: standard input.")
  private @Nullable String text;

  @Option(names = "--file", paramLabel = "FILE", description = "Read the query from a file.")
  private @Nullable Path file;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      converter = ImportFlags.Encoding.class,
      description = "Of a file or standard input without a byte-order mark. Default: UTF-8.")
  private Charset encoding = StandardCharsets.UTF_8;

  @Option(
      names = "--param",
      paramLabel = "NAME=TEXT",
      description = "A parameter that is a string. May be repeated.")
  private List<String> strings = new ArrayList<>();

  @Option(
      names = "--param-json",
      paramLabel = "NAME=JSON",
      description = "A parameter of any type, such as n=3 or 'xs=[1,2]'.")
  private List<String> values = new ArrayList<>();

  @Spec(Spec.Target.MIXEE)
  @SuppressWarnings("NullAway.Init") // Set by picocli.
  private CommandSpec spec;

  String text() {
    if (text != null && file != null) {
      throw mistake("Give the query as TEXT or with --file, not both");
    }
    String query = text == null || text.equals(STANDARD_INPUT) ? read() : intact(text);
    query = query.startsWith("\uFEFF") ? query.substring(1) : query;
    if (query.isBlank()) {
      throw mistake("The query is empty: give it as TEXT, with --file or on standard input");
    }
    return query;
  }

  private String read() {
    if (file == null || file.toString().equals(STANDARD_INPUT)) {
      if (Terminal.console() != null) {
        Terminal.report(
            spec.commandLine().getErr(), "note", "Type the query, and end it with Ctrl-D.");
      }
      try {
        return decode(System.in.readAllBytes(), "Standard input");
      } catch (IOException e) {
        throw SetupException.unreadable("Standard input", e);
      }
    }
    try {
      return decode(Files.readAllBytes(file), file.toString());
    } catch (IOException e) {
      throw SetupException.unreadable("The query file " + file, e);
    }
  }

  private String decode(byte[] content, String source) {
    ByteBuffer bytes = ByteBuffer.wrap(content);
    Charset charset = Objects.requireNonNullElse(Encodings.marked(bytes), encoding);
    try {
      // Line ends are a matter of the editor, also inside a string or after a comment.
      return charset.newDecoder().decode(bytes).toString().replaceAll("\r\n?", "\n");
    } catch (CharacterCodingException e) {
      int line = new String(content, 0, bytes.position(), charset).split("\r\n?|\n", -1).length;
      throw new SetupException(
          "%s, line %d: the text is not %s; name its encoding, such as with --encoding windows-1252"
              .formatted(source, line, charset),
          e);
    }
  }

  Map<String, @Nullable Object> parameters() {
    Map<String, @Nullable Object> parameters = new LinkedHashMap<>();
    for (String given : strings) {
      String[] pair = pair("--param", given, parameters);
      parameters.put(pair[0], pair[1]);
    }
    for (String given : values) {
      String[] pair = pair("--param-json", given, parameters);
      if (pair[1].isBlank()) {
        throw mistake("--param-json " + pair[0] + " has no value");
      }
      try {
        parameters.put(pair[0], PlainValues.ofJson(JsonText.parse(pair[1], PARAMETER_NESTING)));
      } catch (QueryException e) {
        throw mistake("--param-json " + pair[0] + ": " + e.getMessage());
      }
    }
    return parameters;
  }

  private String[] pair(String option, String given, Map<String, ?> earlier) {
    String[] pair = intact(given).split("=", 2);
    if (pair.length < 2 || pair[0].isEmpty()) {
      throw mistake(option + " takes NAME=VALUE, not '" + given + "'");
    }
    if (earlier.containsKey(pair[0])) {
      throw mistake("The parameter '" + pair[0] + "' is given twice");
    }
    return pair;
  }

  /** Java puts U+FFFD for what the locale cannot decode, and a write would store that. */
  private String intact(String argument) {
    if (argument.contains("\uFFFD")) {
      throw mistake(
          "An argument is not in the locale's encoding: set LC_ALL, or put the query in a file");
    }
    return argument;
  }

  private ParameterException mistake(String message) {
    return new ParameterException(spec.commandLine(), message);
  }
}
