package io.tendrilgraph.suite.bench.workload;

import it.unimi.dsi.fastutil.HashCommon;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The reads and inserts of LDBC's Social Network Benchmark, with arguments drawn from the data. */
final class SocialWorkload implements Workload {
  static final int FULL_SIZE = 2_600;

  private static final long SEED = 4;
  private static final int READ_SETS = 7;
  private static final long FIRST_NEW_ID = 1L << 50;
  private static final long MONTH = Duration.ofDays(30).toMillis();

  private final GraphData data;
  private final Map<String, List<Integer>> byLabel = new HashMap<>();

  /** By the label of an edge, a node's neighbours at its head and at its tail. */
  private final Map<String, Map<Integer, List<Integer>>> heads = new HashMap<>();

  private final Map<String, Map<Integer, List<Integer>>> tails = new HashMap<>();

  private final long[] postDates;
  private final List<Map<String, Object>> readArguments = new ArrayList<>();

  SocialWorkload(GraphData data) {
    this.data = data;
    for (int node = 0; node < data.nodes().size(); node++) {
      byLabel
          .computeIfAbsent(data.nodes().get(node).label(), unused -> new ArrayList<>())
          .add(node);
    }
    for (GraphData.Link link : data.links()) {
      add(heads, link.label(), link.from(), link.to());
      add(tails, link.label(), link.to(), link.from());
    }
    postDates = byLabel.get("post").stream().mapToLong(this::date).sorted().toArray();
    // The starts are spread over the more sociable half of the people, short of the few hubs.
    List<Integer> persons =
        byLabel.get("person").stream()
            .sorted(Comparator.comparingLong(person -> friends(person).count()))
            .toList();
    Random random = new Random(SEED);
    for (int set = 0; set < READ_SETS; set++) {
      readArguments.add(
          forReads(persons.get(persons.size() * (READ_SETS + set) / (2 * READ_SETS)), random));
    }
  }

  private static void add(
      Map<String, Map<Integer, List<Integer>>> ends, String label, int node, int end) {
    ends.computeIfAbsent(label, unused -> new HashMap<>())
        .computeIfAbsent(node, unused -> new ArrayList<>())
        .add(end);
  }

  static List<Query> cypher() {
    return Query.read("social/complex.cypher", "social/short.cypher", "social/inserts.cypher");
  }

  @Override
  public GraphData data() {
    return data;
  }

  @Override
  public List<String> indexedKeys() {
    return List.of("id", "name", "firstName");
  }

  @Override
  public List<Query> queries() {
    return Query.read("social/complex.gremlin", "social/short.gremlin", "social/inserts.gremlin");
  }

  @Override
  public int argumentSets() {
    return READ_SETS;
  }

  @Override
  public Map<String, Object> arguments(Query query, int run) {
    return query.writes() ? forInserts(query, run) : readArguments.get(run % READ_SETS);
  }

  private Map<String, Object> forReads(int person, Random random) {
    List<Integer> circle =
        friends(person)
            .flatMap(friend -> Stream.concat(Stream.of(friend), friends(friend)))
            .filter(other -> other != person)
            .distinct()
            .toList();
    List<Integer> beyond =
        circle.stream().flatMap(this::friends).filter(other -> other != person).distinct().toList();
    List<Integer> messages =
        circle.stream().flatMap(other -> in("hasCreator", other).stream()).toList();
    List<Integer> tags =
        messages.stream()
            .filter(message -> data.nodes().get(message).label().equals("post"))
            .flatMap(post -> out("hasTag", post).stream())
            .toList();
    List<Integer> employers =
        circle.stream().flatMap(other -> out("workAt", other).stream()).toList();
    long date = postDates[random.nextInt(postDates.length / 4, postDates.length * 3 / 4)];
    LocalDate firstBirthday = LocalDate.of(2003, 1 + random.nextInt(12), 21);
    Map<String, Object> values = trip(circle, random);
    values.put("personId", id(person));
    values.put("otherId", id(any(beyond, random)));
    values.put("firstName", data.value(any(beyond, random), "firstName"));
    values.put(
        "messageId",
        id(
            any(
                messages.stream().filter(message -> !in("replyOf", message).isEmpty()).toList(),
                random)));
    values.put("date", date);
    values.put("monthLater", date + MONTH);
    values.put("recently", postDates[postDates.length * 9 / 10]);
    values.put("tagName", data.value(any(tags, random), "name"));
    values.put("tagClass", data.value(out("hasType", any(tags, random)).get(0), "name"));
    values.put(
        "workCountry", data.value(out("isLocatedIn", any(employers, random)).get(0), "name"));
    values.put("year", random.nextInt(2006, 2013));
    values.put(
        "birthdays",
        firstBirthday
            .datesUntil(firstBirthday.plusMonths(1).plusDays(1))
            .map(day -> day.toString().substring(5))
            .toList());
    return values;
  }

  /**
   * Two countries that someone in the circle wrote from while abroad, and a time that covers both.
   */
  private Map<String, Object> trip(List<Integer> circle, Random random) {
    List<List<Integer>> trips = new ArrayList<>();
    for (int person : circle) {
      List<Integer> home = out("isPartOf", out("isLocatedIn", person).get(0));
      List<Integer> abroad =
          in("hasCreator", person).stream()
              .filter(message -> !out("isLocatedIn", message).equals(home))
              .sorted(Comparator.comparingLong(this::date))
              .toList();
      IntStream.range(1, abroad.size())
          .mapToObj(i -> abroad.subList(i - 1, i + 1))
          .filter(pair -> !country(pair.get(0)).equals(country(pair.get(1))))
          .forEach(trips::add);
    }
    List<Integer> trip = trips.isEmpty() ? byLabel.get("post").subList(0, 2) : any(trips, random);
    return new HashMap<>(
        Map.of(
            "countryX",
            country(trip.get(0)),
            "countryY",
            country(trip.get(1)),
            "tripStart",
            date(trip.get(0)),
            "tripEnd",
            date(trip.get(1)) + MONTH));
  }

  private Map<String, Object> forInserts(Query query, int run) {
    long number = (long) query.name().hashCode() << 16 ^ run;
    Random random = new Random(HashCommon.murmurHash3(number));
    int person = any("person", random);
    int city = out("isLocatedIn", person).get(0);
    Map<String, Object> values = new HashMap<>();
    values.put("newId", FIRST_NEW_ID + number);
    values.put("personId", id(person));
    values.put("otherId", id(any("person", random)));
    values.put("firstName", data.value(person, "firstName"));
    values.put("date", data.value(person, "birthday"));
    values.put("now", postDates[postDates.length - 1] + run);
    values.put("year", 2012);
    values.put("cityId", id(city));
    values.put("countryId", id(out("isPartOf", city).get(0)));
    values.put("universityId", id(any("organisation", random)));
    values.put("companyId", id(any("organisation", random)));
    values.put("forumId", id(any("forum", random)));
    values.put("postId", id(any("post", random)));
    values.put("commentId", id(any("comment", random)));
    values.put("messageId", values.get(run % 2 == 0 ? "postId" : "commentId"));
    List<Object> tags = Stream.generate(() -> id(any("tag", random))).distinct().limit(2).toList();
    values.put("tagId", tags.get(0));
    values.put("otherTagId", tags.get(1));
    return values;
  }

  private List<Integer> out(String label, int node) {
    return heads.get(label).getOrDefault(node, List.of());
  }

  private List<Integer> in(String label, int node) {
    return tails.get(label).getOrDefault(node, List.of());
  }

  private Stream<Integer> friends(int person) {
    return Stream.concat(out("knows", person).stream(), in("knows", person).stream());
  }

  private Object id(int node) {
    return data.value(node, "id");
  }

  private long date(int message) {
    return (Long) data.value(message, "creationDate");
  }

  private Object country(int message) {
    return data.value(out("isLocatedIn", message).get(0), "name");
  }

  private int any(String label, Random random) {
    return any(byLabel.get(label), random);
  }

  private static <X> X any(List<X> items, Random random) {
    return items.get(random.nextInt(items.size()));
  }
}
