package io.tendrilgraph.cli;

import com.fasterxml.jackson.databind.JsonNode;
import io.tendrilgraph.process.language.Sources;
import io.tendrilgraph.process.language.Transactions;
import io.tendrilgraph.process.value.JsonText;
import io.tendrilgraph.server.config.Safeguards;
import io.tendrilgraph.server.config.SetupException;
import io.tendrilgraph.server.query.Fault;
import io.tendrilgraph.server.query.TextQueries;
import io.tendrilgraph.service.Folders;
import io.tendrilgraph.structure.GraphSettings;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.apache.tinkerpop.gremlin.structure.Graph;

/** Runs a query on a folder, as one transaction. */
final class FolderQuery {
  private final TextQueries.Request request;
  private final Map<String, Object> settings;

  FolderQuery(TextQueries.Request request, Map<String, Object> settings) {
    this.request = request;
    this.settings = settings;
  }

  /** Gives what {@code /v1/run} would. Only a query that writes may create the graph. */
  JsonNode run(Path folder, PrintWriter err) {
    boolean creates = !Folders.hasGraph(folder);
    if (creates && !writesToAnEmptyGraph()) {
      throw new SetupException(
          "There is no graph in " + folder + ", and only a query that writes creates one.");
    }
    try (Shutdown shutdown = Shutdown.onExit()) {
      JsonNode answer = answer(openFolder(folder, shutdown));
      if (creates) {
        Terminal.report(err, "note", "Created a graph in " + folder);
      }
      return answer;
    }
  }

  private Graph openFolder(Path folder, Shutdown shutdown) {
    try {
      return open(Map.of(GraphSettings.DIRECTORY, folder.toString()), shutdown);
    } catch (SetupException e) {
      if (Folders.saysInUse(e)) {
        throw new SetupException(
            e.getMessage() + ". If that is a server, query it with --server.", e);
      }
      throw e;
    }
  }

  /** Tries the query on a temporary graph, which tells for every language. */
  private boolean writesToAnEmptyGraph() {
    try (Shutdown shutdown = Shutdown.onExit()) {
      Graph trial = open(Map.of(), shutdown);
      long before = commits(trial);
      answer(trial);
      return commits(trial) > before;
    }
  }

  private static long commits(Graph graph) {
    return Sources.readable(graph.traversal()).statistics().commits();
  }

  private Graph open(Map<String, Object> place, Shutdown shutdown) {
    Map<String, Object> all = new HashMap<>(settings);
    all.remove(GraphSettings.DIRECTORY);
    all.putAll(place);
    all.putIfAbsent(GraphSettings.IDLE_MILLIS, 0);
    return new GraphOptions().open(all, shutdown, new PrintWriter(Writer.nullWriter()));
  }

  private JsonNode answer(Graph graph) {
    Safeguards ownFiles = new Safeguards();
    ownFiles.allowIo = true;
    ownFiles.maxResultSize = Integer.MAX_VALUE;
    try {
      return Transactions.committing(
          graph,
          () ->
              AnswerJson.read(
                  JsonText.write(
                      new TextQueries(ownFiles).answer(graph.traversal(), request).body())));
    } catch (RuntimeException | StackOverflowError e) {
      throw new SetupException(Fault.of(e).getMessage(), e);
    }
  }
}
