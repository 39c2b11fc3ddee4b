package io.tendrilgraph.suite.bench.workload;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;

/**
 * Makes a seeded graph with the schema of LDBC's Social Network Benchmark, at about 450 elements a
 * person. Friends, members, replies and likes have long tails. Countries, names and tags are skewed
 * by rank. Most friends share a country, people with many friends write more, and people write
 * about their interests. It is not LDBC's generator.
 */
final class SocialGenerator {
  private static final long SEED = 3;
  private static final long START = Instant.parse("2010-01-01T00:00:00Z").toEpochMilli();
  private static final long END = Instant.parse("2013-01-01T00:00:00Z").toEpochMilli();
  private static final long DAY = Duration.ofDays(1).toMillis();
  private static final List<String> BROWSERS =
      List.of("Firefox", "Chrome", "Internet Explorer", "Safari", "Opera");
  private static final List<String> LANGUAGES = List.of("en", "zh", "es", "hi", "de", "pt", "ar");
  private static final List<String> SHORT_REPLIES =
      List.of("yes", "thanks", "ok", "no way!", "maybe", "great");

  private record Person(
      int node,
      int country,
      long joined,
      String ip,
      List<Integer> interests,
      List<Person> friends) {}

  private final Random random = new Random(SEED);
  private final GraphData data = new GraphData();
  private final Map<String, Long> lastIds = new HashMap<>();
  private final List<Integer> countries = new ArrayList<>();
  private final List<Integer> tags = new ArrayList<>();
  private final List<Person> persons = new ArrayList<>();

  // By country.
  private final Map<Integer, List<Integer>> cities = new HashMap<>();
  private final Map<Integer, List<Integer>> universities = new HashMap<>();
  private final Map<Integer, List<Integer>> companies = new HashMap<>();
  private final Map<Integer, List<Person>> residents = new HashMap<>();

  private SocialGenerator() {}

  static GraphData generate(int persons) {
    SocialGenerator generator = new SocialGenerator();
    generator.addPlaces(Math.min(110, 4 + persons / 20));
    generator.addTags(4 * persons);
    for (int i = 0; i < persons; i++) {
      generator.addPerson(10 + persons / 5);
    }
    generator.addFriendships();
    generator.persons.forEach(generator::addForums);
    return generator.data;
  }

  private void addPlaces(int countryCount) {
    List<Integer> continents =
        IntStream.range(0, 6).mapToObj(i -> addNamed("place", "continent")).toList();
    for (int i = 0; i < countryCount; i++) {
      int country = addNamed("place", "country");
      countries.add(country);
      data.addLink(country, "isPartOf", any(continents));
      cities.put(
          country, several(12, () -> linked(addNamed("place", "city"), "isPartOf", country)));
      universities.put(
          country,
          several(
              20,
              () ->
                  linked(
                      addNamed("organisation", "university"),
                      "isLocatedIn",
                      any(cities.get(country)))));
      companies.put(
          country,
          several(14, () -> linked(addNamed("organisation", "company"), "isLocatedIn", country)));
    }
  }

  private void addTags(int count) {
    List<Integer> classes = new ArrayList<>(List.of(addNamed("tagclass", "class")));
    while (classes.size() < 70) {
      classes.add(linked(addNamed("tagclass", "class"), "isSubclassOf", popular(classes)));
    }
    tags.addAll(several(count, () -> linked(addNamed("tag", "topic"), "hasType", any(classes))));
  }

  private void addPerson(int names) {
    int country = popular(countries);
    long joined = START + random.nextLong((END - START) * 2 / 3);
    String ip =
        "10.%d.%d.%d".formatted(random.nextInt(256), random.nextInt(256), random.nextInt(256));
    int node =
        add(
            "person",
            Map.of(
                "firstName",
                "First" + rank(names),
                "lastName",
                "Last" + rank(names),
                "gender",
                random.nextBoolean() ? "female" : "male",
                "birthday",
                DAY * random.nextInt(3650, 7300),
                "creationDate",
                joined,
                "locationIP",
                ip,
                "browserUsed",
                popular(BROWSERS),
                "language",
                popular(LANGUAGES),
                "email",
                "person" + persons.size() + "@example.org"));
    data.addLink(node, "isLocatedIn", popular(cities.get(country)));
    List<Integer> interests = several(1 + longTail(20, 80), () -> popular(tags));
    interests.forEach(tag -> data.addLink(node, "hasInterest", tag));
    if (chance(0.8)) {
      data.addLink(
          node,
          "studyAt",
          popular(universities.get(country)),
          Map.of("classYear", random.nextInt(2000, 2012)));
    }
    for (int company :
        several(
            random.nextInt(5),
            () -> any(companies.get(chance(0.9) ? country : popular(countries))))) {
      data.addLink(node, "workAt", company, Map.of("workFrom", random.nextInt(2000, 2013)));
    }
    Person person = new Person(node, country, joined, ip, interests, new ArrayList<>());
    persons.add(person);
    residents.computeIfAbsent(country, unused -> new ArrayList<>()).add(person);
  }

  /**
   * A friend is a compatriot, a friend's friend, or anyone. The second kind makes hubs and
   * triangles.
   */
  private void addFriendships() {
    Set<List<Integer>> pairs = new HashSet<>();
    for (Person person : persons) {
      for (int left = longTail(Math.min(12, persons.size() / 12), persons.size() / 8);
          left > 0;
          left--) {
        Person other = chance(0.7) ? any(residents.get(person.country())) : any(persons);
        if (chance(0.3) && !person.friends().isEmpty()) {
          other = any(any(person.friends()).friends());
        }
        if (other.node() != person.node()
            && pairs.add(
                List.of(
                    Math.min(person.node(), other.node()),
                    Math.max(person.node(), other.node())))) {
          person.friends().add(other);
          other.friends().add(person);
          data.addLink(
              person.node(),
              "knows",
              other.node(),
              Map.of("creationDate", after(Math.max(person.joined(), other.joined()))));
        }
      }
    }
  }

  /** A wall for all friends, albums of photos for some of them, and groups that anyone may join. */
  private void addForums(Person owner) {
    int activity = owner.friends().size();
    int wall = addForum("Wall", owner, owner.friends());
    for (int left = longTail(0.45 * activity, 300); left > 0; left--) {
      addPost(wall, owner, owner.friends());
    }
    for (int albums = longTail(0.15 * activity, 30); albums > 0; albums--) {
      List<Person> members = owner.friends().stream().filter(friend -> chance(0.2)).toList();
      int album = addForum("Album", owner, members);
      for (int left = 1 + random.nextInt(10); left > 0; left--) {
        Map<String, Object> photo =
            Map.of("imageFile", "photo" + data.nodes().size() + ".jpg", "length", 0);
        data.addLink(
            album, "containerOf", addMessage("post", photo, owner, after(owner.joined()), members));
      }
    }
    if (chance(0.3) && activity > 0) {
      List<Person> members =
          several(
                  1 + longTail(Math.min(50, persons.size() / 8), 600),
                  () -> chance(0.3) ? any(owner.friends()).node() : any(persons).node())
              .stream()
              .map(node -> persons.get(node - persons.get(0).node()))
              .toList();
      int group = addForum("Group", owner, members);
      for (int left = longTail(0.3 * members.size(), 500); left > 0; left--) {
        addPost(group, popular(members), members);
      }
    }
  }

  private int addForum(String kind, Person owner, List<Person> members) {
    int forum =
        add(
            "forum",
            Map.of("title", kind + " " + data.nodes().size(), "creationDate", owner.joined()));
    data.addLink(forum, "hasModerator", owner.node());
    addTagsOf(owner, forum, 1 + random.nextInt(3));
    for (Person member : members) {
      data.addLink(
          forum,
          "hasMember",
          member.node(),
          Map.of("joinDate", after(Math.max(owner.joined(), member.joined()))));
    }
    return forum;
  }

  /** Adds a post, and a tree of comments below it. */
  private void addPost(int forum, Person author, List<Person> audience) {
    long date = after(author.joined());
    String content = sentence();
    int post =
        addMessage(
            "post",
            Map.of("content", content, "length", content.length(), "language", popular(LANGUAGES)),
            author,
            date,
            audience);
    data.addLink(forum, "containerOf", post);
    addTagsOf(author, post, 1 + longTail(1.5, 12));
    List<Integer> thread = new ArrayList<>(List.of(post));
    for (int left = longTail(3, 60); left > 0; left--) {
      date += 1 + random.nextLong(DAY);
      boolean brief = chance(0.65);
      String reply = brief ? any(SHORT_REPLIES) : sentence();
      Person replier = chance(0.1) ? author : popular(audience);
      int comment =
          addMessage(
              "comment",
              Map.of("content", reply, "length", reply.length()),
              replier,
              date,
              brief ? List.of() : audience);
      data.addLink(comment, "replyOf", popular(thread));
      addTagsOf(replier, comment, brief ? 0 : 1 + random.nextInt(4));
      thread.add(comment);
    }
  }

  private int addMessage(
      String label, Map<String, Object> body, Person author, long date, List<Person> audience) {
    Map<String, Object> properties = new HashMap<>(body);
    properties.putAll(
        Map.of(
            "creationDate",
            date,
            "locationIP",
            author.ip(),
            "browserUsed",
            data.value(author.node(), "browserUsed")));
    int message = add(label, properties);
    data.addLink(message, "hasCreator", author.node());
    data.addLink(message, "isLocatedIn", chance(0.95) ? author.country() : popular(countries));
    for (int liker :
        several(chance(0.15) ? longTail(7, audience.size()) : 0, () -> any(audience).node())) {
      data.addLink(
          liker, "likes", message, Map.of("creationDate", date + 1 + random.nextLong(7 * DAY)));
    }
    return message;
  }

  private void addTagsOf(Person author, int node, int count) {
    several(count, () -> chance(0.7) ? popular(author.interests()) : popular(tags))
        .forEach(tag -> data.addLink(node, "hasTag", tag));
  }

  private int addNamed(String label, String type) {
    String name = type + "_" + data.nodes().size();
    return add(label, Map.of("name", name, "type", type, "url", "https://example.org/" + name));
  }

  /** As in LDBC's data, ids repeat between labels, except between posts and comments. */
  private int add(String label, Map<String, Object> given) {
    Map<String, Object> properties = new TreeMap<>(given);
    properties.put("id", lastIds.merge(label.equals("comment") ? "post" : label, 1L, Long::sum));
    return data.addNode(label, properties);
  }

  private int linked(int from, String label, int to) {
    data.addLink(from, label, to);
    return from;
  }

  private String sentence() {
    StringBuilder text = new StringBuilder("About");
    for (int left = 10 + longTail(6, 200); left > 0; left--) {
      text.append(" w").append(rank(5000));
    }
    return text.toString();
  }

  /** The different values among so many draws. */
  private static List<Integer> several(int draws, IntSupplier draw) {
    return IntStream.generate(draw).limit(draws).distinct().boxed().toList();
  }

  /** A log-normal count with about that mean. */
  private int longTail(double mean, int most) {
    return (int) Math.min(most, Math.round(mean * Math.exp(random.nextGaussian() - 0.5)));
  }

  /** Zipf's law: rank r comes about 1/r as often as the first. */
  private int rank(int count) {
    return (int) Math.pow(count + 1, random.nextDouble()) - 1;
  }

  private <X> X popular(List<X> items) {
    return items.get(rank(items.size()));
  }

  private <X> X any(List<X> items) {
    return items.get(random.nextInt(items.size()));
  }

  private boolean chance(double probability) {
    return random.nextDouble() < probability;
  }

  private long after(long date) {
    return random.nextLong(date, END);
  }
}
