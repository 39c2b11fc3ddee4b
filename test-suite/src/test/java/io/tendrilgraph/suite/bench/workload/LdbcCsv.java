package io.tendrilgraph.suite.bench.workload;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Reads the Social Network Benchmark's data as LDBC's CsvComposite serialiser writes it, with dates
 * in milliseconds. A file is {@code LABEL_0_0.csv} or {@code FROM_LABEL_TO_0_0.csv}.
 */
final class LdbcCsv {
  private static final String SUFFIX = "_\\d+_\\d+\\.csv";
  private static final Set<String> LONGS = Set.of("id", "creationDate", "joinDate", "birthday");
  private static final Set<String> INTEGERS = Set.of("length", "classYear", "workFrom");

  private final GraphData data = new GraphData();
  private final Map<String, Integer> places = new HashMap<>();

  private LdbcCsv() {}

  static GraphData read(Path folder) throws IOException {
    List<Path> files;
    try (Stream<Path> all = Files.walk(folder)) {
      files = all.filter(file -> file.toString().matches(".*" + SUFFIX)).sorted().toList();
    }
    if (files.isEmpty()) {
      throw new IllegalArgumentException(folder + " has no file with a name like person_0_0.csv");
    }
    LdbcCsv reader = new LdbcCsv();
    for (int labelsInName : List.of(1, 3)) {
      for (Path file : files) {
        String[] labels = file.getFileName().toString().replaceFirst(SUFFIX, "").split("_");
        if (labels.length == labelsInName) {
          reader.readFile(file, labels);
        }
      }
    }
    return reader.data;
  }

  private void readFile(Path file, String[] labels) throws IOException {
    List<String> lines = Files.readAllLines(file);
    String[] header = lines.get(0).split("\\|");
    for (int line = 1; line < lines.size(); line++) {
      String[] cells = lines.get(line).split("\\|", -1);
      try {
        if (labels.length == 1) {
          places.put(
              labels[0] + " " + cells[0], data.addNode(labels[0], properties(header, cells, 0)));
        } else {
          data.addLink(
              place(labels[0], cells[0]),
              labels[1],
              place(labels[2], cells[1]),
              properties(header, cells, 2));
        }
      } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
        throw new IllegalArgumentException(
            file + ", line " + (line + 1) + ": " + e.getMessage(), e);
      }
    }
  }

  private int place(String label, String id) {
    Integer place = places.get(label + " " + id);
    if (place == null) {
      throw new IllegalArgumentException("no " + label + " has the id " + id);
    }
    return place;
  }

  private static Map<String, Object> properties(String[] header, String[] cells, int first) {
    Map<String, Object> properties = new TreeMap<>();
    for (int i = first; i < header.length; i++) {
      if (LONGS.contains(header[i])) {
        properties.put(header[i], Long.valueOf(cells[i]));
      } else if (INTEGERS.contains(header[i])) {
        properties.put(header[i], Integer.valueOf(cells[i]));
      } else if (!cells[i].isEmpty()) {
        properties.put(header[i], cells[i]);
      }
    }
    return properties;
  }
}
