package io.tendrilgraph.json;

import static org.junit.Assert.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tendrilgraph.JsonSteps;
import io.tendrilgraph.TendrilGraph;
import io.tendrilgraph.language.Cases;
import io.tendrilgraph.process.error.QueryException;
import io.tendrilgraph.process.exec.operator.MemoryBudget;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import org.apache.commons.configuration2.BaseConfiguration;
import org.apache.commons.configuration2.Configuration;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** A valid request that has been damaged is answered or refused, and never fails in another way. */
public class MutatedRequestTest {
  private static final long SEED = Long.getLong("tendril.seed", 20_260_102L);
  private static final int REQUESTS = 250 * Integer.getInteger("tendril.rounds", 12);

  private static final JsonNode ODD_VALUES =
      Cases.parse(
          CaseFiles.json(
              "[null,true,0,1,-1,2.5,9223372036854775807,-9223372036854775808,18446744073709551615,"
                  + "1e300,'','$id','$from.','~x','a.b','.','\\ud800','context',[],{},[[]],[null]]"));

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private final Random random = new Random(SEED);
  private final List<JsonNode> requests = new ArrayList<>();

  /** Every part of every request, by the key that it stands under. */
  private final Map<String, List<JsonNode>> parts = new HashMap<>();

  private record Slot(
      String kind,
      JsonNode value,
      Consumer<JsonNode> replace,
      Runnable remove,
      Consumer<JsonNode> insert) {}

  @Test
  public void isAnsweredOrRefused() {
    System.out.println("MutatedRequestTest: tendril.seed=" + SEED);
    CaseFiles.NAMES.forEach(
        name ->
            requests.addAll(
                CaseFiles.read(name).findValues("cases").get(0).findParents("request_type")));
    for (JsonNode request : requests) {
      slots(request)
          .forEach(
              slot -> parts.computeIfAbsent(slot.kind, kind -> new ArrayList<>()).add(slot.value));
    }
    Configuration settings = new BaseConfiguration();
    settings.setProperty("gremlin.tendril.directory", folder.getRoot().toString());
    settings.setProperty(MemoryBudget.SETTING, 1 << 20);
    int answered = 0;
    try (TendrilGraph graph = TendrilGraph.open(settings)) {
      CaseFiles.load(graph, "town");
      for (int i = 0; i < REQUESTS; i++) {
        answered += isAnswered(graph, damaged()) ? 1 : 0;
      }
    }
    assertTrue("Answered: " + answered, answered > REQUESTS / 10 && answered < REQUESTS * 9 / 10);
  }

  private static boolean isAnswered(Graph graph, String request) {
    graph.tx().open();
    try {
      return Cases.parse(JsonSteps.on(graph.traversal()).run(request)).isObject();
    } catch (QueryException refused) {
      return false;
    } catch (RuntimeException | StackOverflowError e) {
      throw new AssertionError("Seed " + SEED + ": " + request, e);
    } finally {
      graph.tx().rollback();
    }
  }

  private String damaged() {
    JsonNode request = pick(requests).deepCopy();
    // Steps from other requests are well formed, and so reach further than other damage does.
    boolean splices = random.nextBoolean() && request.findValue("steps") != null;
    for (int added = splices ? 1 + random.nextInt(4) : 0; added > 0; added--) {
      ArrayNode steps = (ArrayNode) pick(request.findValues("steps"));
      steps.insert(
          1 + random.nextInt(Math.max(1, steps.size() - 1)),
          pick(parts.get("steps[]")).<JsonNode>deepCopy());
      ((ObjectNode) request).put("request_type", "write");
    }
    for (int changes = splices ? 0 : 1 + random.nextInt(3);
        changes > 0 && !request.isEmpty();
        changes--) {
      Slot slot = pick(slots(request));
      JsonNode alike = pick(parts.getOrDefault(slot.kind, requests)).deepCopy();
      switch (random.nextInt(8)) {
        case 0 -> slot.remove.run();
        case 1 -> slot.replace.accept(ODD_VALUES.get(random.nextInt(ODD_VALUES.size())).deepCopy());
        case 2, 3, 4 -> slot.insert.accept(alike);
        default -> slot.replace.accept(alike);
      }
    }
    // A loop may be as long as a request asks, and only a server has a time-out to end it.
    String text = request.toString().replaceAll("(\"max_depth\":\\d{3})\\d+", "$1");
    return random.nextInt(50) == 0 ? text.substring(0, random.nextInt(text.length())) : text;
  }

  private static List<Slot> slots(JsonNode request) {
    List<Slot> slots = new ArrayList<>();
    collect("", request, slots);
    return slots;
  }

  private static void collect(String kind, JsonNode node, List<Slot> slots) {
    if (node instanceof ObjectNode object) {
      for (Map.Entry<String, JsonNode> field : object.properties()) {
        String key = field.getKey();
        Consumer<JsonNode> set = value -> object.set(key, value);
        slots.add(new Slot(key, field.getValue(), set, () -> object.remove(key), set));
        collect(key, field.getValue(), slots);
      }
    } else if (node instanceof ArrayNode array) {
      for (int i = 0; i < array.size(); i++) {
        int at = i;
        slots.add(
            new Slot(
                kind + "[]",
                array.get(at),
                value -> array.set(at, value),
                () -> array.remove(at),
                value -> array.insert(at + 1, value)));
        collect(kind + "[]", array.get(at), slots);
      }
    }
  }

  private <V> V pick(List<V> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
