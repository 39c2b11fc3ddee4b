package io.tendrilgraph.suite.bench.workload;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.tinkerpop.gremlin.structure.Direction;
import org.apache.tinkerpop.gremlin.structure.T;

/**
 * Lookups, single writes and batches, on users who follow each other and ten times as many items.
 */
final class WritesWorkload implements Workload {
  /** Enough users and items that every run of a drop finds something to drop. */
  static final int FULL_SIZE = 20_000;

  private static final long SEED = 2;
  private static final int ITEMS_PER_USER = 10;
  private static final int RANDOM_FOLLOWS = 3;
  private static final int BATCH = 100;
  private static final int PRICES = 10_000;

  private final int users;
  private final GraphData data = new GraphData();

  /** Each user follows the next and a few others. One more, the hub, follows them all. */
  WritesWorkload(int users) {
    this.users = users;
    Random random = new Random(SEED);
    for (int user = 0; user <= users; user++) {
      data.addNode(
          "user",
          Map.of("email", email(user), "name", "User " + user, "age", 18 + random.nextInt(60)));
    }
    for (int item = 0; item < users * ITEMS_PER_USER; item++) {
      data.addNode("item", Map.of("sku", "SKU-" + item, "price", random.nextInt(PRICES)));
    }
    for (int user = 0; user < users; user++) {
      data.addLink(users, "follows", user);
      data.addLink(user, "follows", (user + 1) % users);
      for (int i = 0; i < RANDOM_FOLLOWS; i++) {
        data.addLink(user, "follows", random.nextInt(users));
      }
    }
  }

  private static String email(Object user) {
    return user + "@example.org";
  }

  private long itemId(int item) {
    return users + 1L + item;
  }

  @Override
  public GraphData data() {
    return data;
  }

  @Override
  public List<String> indexedKeys() {
    return List.of("email");
  }

  @Override
  public List<Query> queries() {
    return Query.read("starts.gremlin", "single.gremlin", "batch.gremlin");
  }

  @Override
  public int argumentSets() {
    return 3;
  }

  @Override
  public Map<String, Object> arguments(Query query, int run) {
    // Two runs in a row have one user, so that the second finds the edge that the first has merged.
    int user = scatter(query.text().contains("$someId") ? run / 2 : run);
    int other = scatter(users / 2 + run);
    String fresh = query.name() + "-" + run;
    Map<String, Object> values = new HashMap<>();
    values.put("email", email(user));
    values.put("userId", (long) user);
    values.put("next", email((user + 1) % users));
    values.put("other", email(other));
    values.put("otherId", (long) other);
    values.put("someId", (long) scatter(user + 1));
    values.put("hub", email(users));
    values.put("hubId", (long) users);
    values.put("newEmail", email(fresh));
    values.put("someEmail", email(run % 2 == 0 ? user : fresh));
    values.put("name", "Name " + run);
    values.put("age", 18 + run % 60);
    values.put("itemId", itemId(run));
    values.put("topPrice", 200 + run);
    if (!query.is(Query.Mark.WRITE)) {
      addBatches(values, run * BATCH, fresh);
    }
    return values;
  }

  /** Half of the vertices to merge are there already, and half of the edges come twice. */
  private void addBatches(Map<String, Object> values, int first, String fresh) {
    values.put("emails", batch(i -> email(scatter(first + i))));
    values.put("prices", batch(i -> (first + 97 * i) % PRICES));
    values.put("userIds", batch(i -> (long) scatter(first + i)));
    values.put("itemIds", batch(i -> itemId(users + first + i)));
    values.put("rows", batch(i -> Map.of("email", email(fresh + "-" + i), "name", "Name " + i)));
    values.put(
        "vertexMaps",
        batch(
            i ->
                Map.of(
                    T.label,
                    "user",
                    "email",
                    email(i % 2 == 0 ? scatter(first + i) : fresh + "-" + i))));
    values.put(
        "edgeMaps",
        batch(
            i ->
                Map.of(
                    T.label,
                    "met",
                    Direction.OUT,
                    (long) scatter(first + i / 2),
                    Direction.IN,
                    (long) scatter(first / BATCH))));
  }

  /** Visits every user once, out of order. */
  private int scatter(int number) {
    return (int) (number * 7_919L % users);
  }

  private static List<?> batch(IntFunction<?> item) {
    return IntStream.range(0, BATCH).mapToObj(item).toList();
  }
}
