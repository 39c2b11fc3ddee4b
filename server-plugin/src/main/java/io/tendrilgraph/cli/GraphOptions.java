package io.tendrilgraph.cli;

import io.tendrilgraph.TendrilGraph;
import io.tendrilgraph.server.config.SetupException;
import io.tendrilgraph.server.query.Fault;
import io.tendrilgraph.service.SettingNames;
import io.tendrilgraph.structure.GraphSettings;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.configuration2.MapConfiguration;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options that choose a graph, shared by the commands that open one. */
final class GraphOptions {
  private static final String DIRECTORY = GraphSettings.DIRECTORY;

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "The graph's folder, created if missing. Default: a temporary one.")
  private @Nullable Path data;

  @Option(
      names = "--sample",
      paramLabel = AirRoutes.NAME,
      converter = KnownSample.class,
      description = "Load the sample graph, unless the folder already holds it.")
  private @Nullable String sample;

  boolean hasSample() {
    return sample != null;
  }

  /** Opens the graph, gives it to {@code shutdown} to close, and loads the sample if asked to. */
  Graph open(Map<String, Object> graphSettings, Shutdown shutdown, PrintWriter out) {
    Map<String, Object> settings = new HashMap<>(graphSettings);
    if (data != null) {
      settings.put(DIRECTORY, data.toString());
    }
    boolean temporary = !settings.containsKey(DIRECTORY);
    Graph graph;
    try {
      // Unlike an application's configuration, these hold no keys of other software.
      graphSettings.keySet().stream()
          .filter(key -> !key.equals(Graph.GRAPH))
          .forEach(SettingNames::requireKnown);
      if (temporary) {
        Path folder = Files.createTempDirectory("tendril-");
        shutdown.closes(() -> delete(folder));
        settings.put(DIRECTORY, folder.toString());
      }
      MapConfiguration configuration = new MapConfiguration(settings);
      // A folder's name may hold "${" or end in a space.
      configuration.setInterpolator(null);
      configuration.setTrimmingDisabled(true);
      graph = TendrilGraph.open(configuration);
    } catch (IOException e) {
      throw new SetupException("Cannot create a temporary folder: " + e.getMessage(), e);
    } catch (RuntimeException e) {
      throw new SetupException(Fault.describe(e), e);
    }
    shutdown.closes(graph);
    if (hasSample()) {
      AirRoutes.ensureLoaded(graph, out);
    }
    out.println(
        temporary
            ? "The graph is in a temporary folder, removed on exit. Use --data DIR to keep it."
            : "The graph is in " + settings.get(DIRECTORY));
    return graph;
  }

  private static void delete(Path folder) throws IOException {
    try (Stream<Path> tree = Files.walk(folder)) {
      for (Path path : tree.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
  }

  static final class KnownSample implements ITypeConverter<String> {
    @Override
    public String convert(String name) {
      if (!name.equals(AirRoutes.NAME)) {
        throw new TypeConversionException(
            "there is no sample '" + name + "', only " + AirRoutes.NAME);
      }
      return name;
    }
  }
}
