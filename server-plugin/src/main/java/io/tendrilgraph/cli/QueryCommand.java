package io.tendrilgraph.cli;

import com.fasterxml.jackson.databind.JsonNode;
import io.tendrilgraph.server.config.SetupException;
import io.tendrilgraph.server.query.TextQueries;
import io.tendrilgraph.service.SettingNames;
import java.io.BufferedWriter;
import java.io.PrintWriter;
import java.net.URI;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Runs one query, on a folder or a server, and prints its result. */
@Command(
    name = "query",
    description = "Run a query on a folder or a server, as one transaction.",
    sortOptions = false,
    customSynopsis = "tendril query (--data=DIR | --server=URL) [OPTION...] [TEXT]",
    footerHeading = "%nExamples:%n",
    footer = {
      "  tendril query --data my-graph 'g.V().groupCount().by(label)'",
      "  tendril query --server 127.0.0.1:8182 --language c8ql --file report.c8ql"
    })
final class QueryCommand implements Callable<Integer> {
  enum Output {
    TABLE,
    JSON
  }

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description =
          "The graph's folder. No server may be using it. Only a query that writes creates it.")
  private @Nullable Path data;

  @Option(
      names = "--server",
      paramLabel = "URL",
      description = "A running server, such as http://127.0.0.1:8182.")
  private @Nullable String server;

  @Option(
      names = "--language",
      paramLabel = "L",
      completionCandidates = LanguageNames.class,
      description = "One of ${COMPLETION-CANDIDATES}. Default: gremlin.")
  private String language = TextQueries.GREMLIN;

  @Option(
      names = "--format",
      paramLabel = "table|json",
      description = "Default: table. JSON is one value on one line.")
  private Output format = Output.TABLE;

  @Option(names = "--explain", description = "Print the plan, and change nothing.")
  private boolean explain;

  @Mixin private final QueryInput input = new QueryInput();

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "With --data: a setting of the graph, such as maxQueryMemory=1000000000.")
  private Map<String, String> settings = new HashMap<>();

  @Option(
      names = "--user",
      paramLabel = "NAME",
      description =
          "With --server: whose password is in "
              + ServerQuery.PASSWORD
              + ", or is asked for. Without it, any token in "
              + ServerQuery.TOKEN
              + " is sent.")
  private @Nullable String user;

  @Option(
      names = "--ca-cert",
      paramLabel = "FILE",
      description = "With --server: the certificates to trust, in place of the JDK's.")
  private @Nullable Path certificates;

  @Spec
  @SuppressWarnings("NullAway.Init") // Set by picocli.
  private CommandSpec spec;

  @Override
  public Integer call() throws InterruptedException {
    PrintWriter err = spec.commandLine().getErr();
    String chosen = language.toLowerCase(Locale.ROOT);
    Map<String, Object> graphSettings = new HashMap<>();
    settings.forEach(
        (name, value) ->
            graphSettings.put(name.contains(".") ? name : SettingNames.PREFIX + name, value));
    URI address;
    try {
      TextQueries.requireLanguage(chosen);
      graphSettings.keySet().forEach(SettingNames::requireKnown);
      address = server == null ? null : ServerQuery.address(server);
      checkCombination(address);
    } catch (IllegalArgumentException e) {
      throw new ParameterException(spec.commandLine(), e.getMessage(), e);
    }
    Map<String, ?> parameters = input.parameters();
    TextQueries.Request request =
        new TextQueries.Request(chosen, input.text(), parameters, explain);
    JsonNode answer =
        address == null
            ? new FolderQuery(request, graphSettings).run(Objects.requireNonNull(data), err)
            : new ServerQuery(address, user, certificates).run(request, err);
    answer
        .path("warnings")
        .forEach(warning -> Terminal.report(err, "warning", warning.path("message").asText()));
    print(answer.path("result"));
    return ExitCode.OK;
  }

  private void checkCombination(@Nullable URI address) {
    if ((data == null) == (address == null)) {
      throw new IllegalArgumentException("Give either --data DIR or --server URL");
    }
    if (address == null && (user != null || certificates != null)) {
      throw new IllegalArgumentException("--user and --ca-cert need --server");
    }
    if (address != null && !settings.isEmpty()) {
      throw new IllegalArgumentException("--set needs --data: a server has its own settings");
    }
    if (address != null && certificates != null && !address.getScheme().equals("https")) {
      throw new IllegalArgumentException("--ca-cert needs an address that begins with https://");
    }
  }

  private void print(JsonNode result) {
    // Buffered, where the command's own writer is flushed at every line.
    PrintWriter out = new PrintWriter(new BufferedWriter(spec.commandLine().getOut()));
    if (format == Output.JSON) {
      out.println(Terminal.escape(result.toString()));
    } else {
      new Table(out).print(result);
    }
    out.flush();
    if (spec.commandLine().getOut().checkError()) {
      throw new SetupException("The query ran, but its result could not be written whole.");
    }
  }

  static final class LanguageNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return TextQueries.languages().iterator();
    }
  }
}
