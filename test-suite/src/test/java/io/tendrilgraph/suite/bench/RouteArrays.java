package io.tendrilgraph.suite.bench;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The airports and routes of a dataset as columns and compressed rows. */
final class RouteArrays {
  final int size;
  final String[] code;
  final String[] city;
  final String[] country;
  final int[] runways;
  final int[] elev;
  final int[] airports;
  final Map<String, Integer> byCode = new HashMap<>();

  /** The routes that leave vertex v are at {@code outStart[v]} up to {@code outStart[v + 1]}. */
  final int[] outStart;

  final int[] outTo;
  final int[] outDist;
  final int[] inStart;
  final int[] inFrom;

  RouteArrays(Dataset data) {
    size = data.nodes().size();
    code = new String[size];
    city = new String[size];
    country = new String[size];
    runways = new int[size];
    elev = new int[size];
    airports =
        IntStream.range(0, size)
            .filter(v -> data.nodes().get(v).label().equals(Dataset.AIRPORT))
            .toArray();
    for (int v : airports) {
      Map<String, Object> properties = data.nodes().get(v).properties();
      code[v] = (String) properties.get("code");
      city[v] = (String) properties.get("city");
      country[v] = ((String) properties.get("country")).intern();
      runways[v] = (Integer) properties.get("runways");
      elev[v] = (Integer) properties.get("elev");
      byCode.put(code[v], v);
    }
    outStart = new int[size + 1];
    inStart = new int[size + 1];
    routes(data)
        .forEach(
            route -> {
              outStart[route.from()]++;
              inStart[route.to()]++;
            });
    Arrays.parallelPrefix(outStart, Integer::sum);
    Arrays.parallelPrefix(inStart, Integer::sum);
    outTo = new int[outStart[size]];
    outDist = new int[outTo.length];
    inFrom = new int[outTo.length];
    routes(data)
        .forEach(
            route -> {
              outTo[--outStart[route.from()]] = route.to();
              outDist[outStart[route.from()]] = route.dist();
              inFrom[--inStart[route.to()]] = route.from();
            });
  }

  private static Stream<Dataset.Link> routes(Dataset data) {
    return data.links().stream().filter(link -> link.label().equals(Dataset.ROUTE));
  }

  /** The same random starts for every engine: airports from which three hops lead somewhere new. */
  List<Start> starts(int count) {
    Random random = new Random(count);
    List<Start> starts = new ArrayList<>();
    while (starts.size() < count) {
      int from = airports[random.nextInt(airports.length)];
      List<IntArrayList> levels = levels(from);
      if (levels.size() > 3) {
        IntArrayList near = levels.get(2);
        // The largest level sets the cost of a search through it, so a dense graph gets nearer
        // targets.
        IntArrayList far = levels.get(outTo.length / airports.length > 12 ? 3 : levels.size() - 1);
        starts.add(
            new Start(
                code[from],
                country[near.getInt(random.nextInt(near.size()))],
                code[far.getInt(random.nextInt(far.size()))]));
      }
    }
    return starts;
  }

  private List<IntArrayList> levels(int from) {
    BitSet seen = new BitSet();
    seen.set(from);
    List<IntArrayList> levels = new ArrayList<>();
    IntArrayList level = IntArrayList.of(from);
    while (!level.isEmpty() && levels.size() <= Start.TARGET_HOPS) {
      levels.add(level);
      level = step(level, seen);
    }
    return levels;
  }

  /** The vertices one route beyond a level that are not in {@code seen}, which gains them. */
  IntArrayList step(IntArrayList level, BitSet seen) {
    IntArrayList next = new IntArrayList();
    for (int i = 0; i < level.size(); i++) {
      int v = level.getInt(i);
      for (int e = outStart[v]; e < outStart[v + 1]; e++) {
        if (!seen.get(outTo[e])) {
          seen.set(outTo[e]);
          next.add(outTo[e]);
        }
      }
    }
    return next;
  }
}
