package io.tendrilgraph.suite.bench;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;

/** Each query as a loop written for it, over arrays on the heap: the limit for any engine. */
final class ArrayEngine implements Engine {
  private final RouteArrays a;

  ArrayEngine(RouteArrays arrays) {
    a = arrays;
  }

  @Override
  public List<?> run(Query query, Start start) {
    int from = a.byCode.get(start.code());
    return switch (query) {
      case LOOKUP -> List.of(a.city[from]);
      case TWO_HOPS -> twoHops(from, start.country());
      case REACH ->
          List.of(a.step(a.step(a.step(IntArrayList.of(from), seen()), seen()), seen()).size());
      case REACH_VALUES ->
          within(from, 3)
              .intStream()
              .mapToObj(v -> Map.of("code", a.code[v], "city", a.city[v]))
              .toList();
      case WALKS -> List.of(walks(from));
      case SHORTEST_PATH -> List.of(shortestPath(from, a.byCode.get(start.target())));
      case ALL_PATHS -> paths(new int[] {from, 0, 0, 0}, 1, new ArrayList<>());
      case UNION -> List.of(within(from, 2).size());
      case CHOOSE -> List.of(choose());
      case COALESCE -> coalesce(from);
      case OPTIONAL -> optional(from);
      case BINDINGS -> bindings(from, start.country());
      case GROUP_COUNT -> List.of(groupCount());
      case TOP_TEN -> topTen();
    };
  }

  private BitSet seen() {
    return new BitSet(a.size);
  }

  private List<String> twoHops(int from, String country) {
    List<String> codes = new ArrayList<>();
    for (int e = a.outStart[from]; e < a.outStart[from + 1]; e++) {
      int v = a.outTo[e];
      for (int f = a.outStart[v]; a.runways[v] >= 2 && f < a.outStart[v + 1]; f++) {
        if (a.country[a.outTo[f]].equals(country)) {
          codes.add(a.code[a.outTo[f]]);
        }
      }
    }
    return codes;
  }

  private IntArrayList within(int from, int hops) {
    BitSet seen = seen();
    IntArrayList all = new IntArrayList();
    IntArrayList level = IntArrayList.of(from);
    for (int i = 0; i < hops; i++) {
      level = a.step(level, seen);
      all.addAll(level);
    }
    return all;
  }

  private long walks(int from) {
    long walks = 0;
    for (int e = a.outStart[from]; e < a.outStart[from + 1]; e++) {
      for (int f = a.outStart[a.outTo[e]]; f < a.outStart[a.outTo[e] + 1]; f++) {
        walks += a.outStart[a.outTo[f] + 1] - a.outStart[a.outTo[f]];
      }
    }
    return walks;
  }

  /** Breadth first from both ends, always growing the smaller side. */
  private List<Integer> shortestPath(int from, int to) {
    Int2IntOpenHashMap[] parents = {new Int2IntOpenHashMap(), new Int2IntOpenHashMap()};
    IntArrayList[] levels = {IntArrayList.of(from), IntArrayList.of(to)};
    parents[0].put(from, -1);
    parents[1].put(to, -1);
    while (true) {
      int side = levels[0].size() <= levels[1].size() ? 0 : 1;
      int[] starts = side == 0 ? a.outStart : a.inStart;
      int[] ends = side == 0 ? a.outTo : a.inFrom;
      IntArrayList next = new IntArrayList();
      for (int v : levels[side]) {
        for (int e = starts[v]; e < starts[v + 1]; e++) {
          if (!parents[side].containsKey(ends[e])) {
            parents[side].put(ends[e], v);
            next.add(ends[e]);
            if (parents[1 - side].containsKey(ends[e])) {
              return joinedAt(ends[e], parents);
            }
          }
        }
      }
      levels[side] = next;
    }
  }

  private static List<Integer> joinedAt(int meeting, Int2IntOpenHashMap[] parents) {
    List<Integer> path = new ArrayList<>();
    for (int v = meeting; v >= 0; v = parents[0].get(v)) {
      path.add(0, v);
    }
    for (int v = parents[1].get(meeting); v >= 0; v = parents[1].get(v)) {
      path.add(v);
    }
    return path;
  }

  private List<List<String>> paths(int[] path, int length, List<List<String>> found) {
    for (int e = a.outStart[path[length - 1]]; e < a.outStart[path[length - 1] + 1]; e++) {
      path[length] = a.outTo[e];
      String[] codes = new String[length + 1];
      boolean simple = true;
      for (int i = 0; i <= length; i++) {
        simple &= i == length || path[i] != path[length];
        codes[i] = a.code[path[i]];
      }
      if (simple) {
        found.add(Arrays.asList(codes));
        if (length + 1 < path.length) {
          paths(path, length + 1, found);
        }
      }
    }
    return found;
  }

  private long choose() {
    long count = 0;
    for (int v : a.airports) {
      int[] starts = a.runways[v] >= 3 ? a.outStart : a.inStart;
      count += starts[v + 1] - starts[v];
    }
    return count;
  }

  private List<String> coalesce(int from) {
    List<String> codes = new ArrayList<>();
    for (int e = a.outStart[from]; e < a.outStart[from + 1]; e++) {
      int v = a.outTo[e];
      int before = codes.size();
      for (int attempt = 0; attempt < 2 && codes.size() == before; attempt++) {
        for (int f = a.outStart[v]; f < a.outStart[v + 1]; f++) {
          if (attempt == 0 ? a.outDist[f] > 4000 : a.outDist[f] < 300) {
            codes.add(a.code[a.outTo[f]]);
          }
        }
      }
    }
    return codes;
  }

  private List<String> optional(int from) {
    List<String> codes = new ArrayList<>();
    for (int e = a.outStart[from]; e < a.outStart[from + 1]; e++) {
      for (int v : largeNeighboursOrSelf(a.outTo[e], 4)) {
        codes.add(a.code[v]);
      }
    }
    return codes;
  }

  private IntArrayList largeNeighboursOrSelf(int v, int runways) {
    IntArrayList found = new IntArrayList();
    for (int e = a.outStart[v]; e < a.outStart[v + 1]; e++) {
      if (a.runways[a.outTo[e]] >= runways) {
        found.add(a.outTo[e]);
      }
    }
    return found.isEmpty() ? IntArrayList.of(v) : found;
  }

  private List<Map<String, String>> bindings(int from, String country) {
    Set<Long> seen = new LongOpenHashSet();
    List<Map<String, String>> rows = new ArrayList<>();
    for (int e = a.outStart[from]; e < a.outStart[from + 1]; e++) {
      int b = a.outTo[e];
      IntArrayList ends = new IntArrayList();
      for (int v : largeNeighboursOrSelf(b, 5)) {
        for (int f = a.outStart[v]; f < a.outStart[v + 1]; f++) {
          if (a.country[a.outTo[f]].equals(country)) {
            ends.add(a.outTo[f]);
          }
        }
        for (int f = a.inStart[v]; f < a.inStart[v + 1]; f++) {
          if (a.runways[a.inFrom[f]] >= 5) {
            ends.add(a.inFrom[f]);
          }
        }
      }
      for (int c : ends) {
        if (c != from && seen.add((long) b << 32 | c)) {
          rows.add(Map.of("a", a.code[from], "b", a.code[b], "c", a.code[c]));
        }
      }
    }
    return rows;
  }

  private Map<String, Long> groupCount() {
    IdentityHashMap<String, long[]> counters = new IdentityHashMap<>();
    for (int v : a.airports) {
      if (a.runways[v] >= 2) {
        counters.computeIfAbsent(a.country[v], country -> new long[1])[0]++;
      }
    }
    Map<String, Long> counts = new HashMap<>();
    counters.forEach((country, count) -> counts.put(country, count[0]));
    return counts;
  }

  private List<String> topTen() {
    Comparator<Integer> order =
        Comparator.<Integer>comparingInt(v -> -a.elev[v]).thenComparing(v -> a.code[v]);
    PriorityQueue<Integer> best = new PriorityQueue<>(order.reversed());
    for (int v : a.airports) {
      if (a.runways[v] >= 2 && (best.size() < 10 || a.elev[v] >= a.elev[best.peek()])) {
        best.add(v);
        if (best.size() > 10) {
          best.poll();
        }
      }
    }
    return best.stream().sorted(order).map(v -> a.code[v]).toList();
  }

  @Override
  public void close() {}
}
