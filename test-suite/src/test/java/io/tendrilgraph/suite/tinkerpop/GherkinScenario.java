package io.tendrilgraph.suite.tinkerpop;

import io.cucumber.gherkin.GherkinParser;
import io.cucumber.messages.types.Pickle;
import io.cucumber.messages.types.PickleStep;
import io.cucumber.messages.types.PickleStepArgument;
import java.io.IOException;
import java.lang.reflect.Field;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.tinkerpop.gremlin.features.StepDefinition;
import org.apache.tinkerpop.gremlin.features.World;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;

/** One of TinkerPop's scenarios, read so that its traversal can be built without being run. */
record GherkinScenario(Pickle pickle) {
  private static final String TRAVERSAL = "the traversal of";
  private static final Pattern GRAPH = Pattern.compile("the (\\w+) graph");
  private static final Pattern DEFINITION =
      Pattern.compile("using the (parameter|side effect) (\\w+) defined as \"(.*)\"");

  static List<GherkinScenario> all() throws IOException, URISyntaxException {
    Path jar = Path.of(World.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    GherkinParser parser = GherkinParser.builder().build();
    List<GherkinScenario> scenarios = new ArrayList<>();
    try (FileSystem contents = FileSystems.newFileSystem(jar);
        Stream<Path> files =
            Files.walk(contents.getPath(ScenarioObjects.FEATURES.replace("classpath:", "")))) {
      for (Path file : files.filter(f -> f.toString().endsWith(".feature")).sorted().toList()) {
        parser
            .parse(file)
            .flatMap(message -> message.getPickle().stream())
            .forEach(pickle -> scenarios.add(new GherkinScenario(pickle)));
      }
    }
    return scenarios;
  }

  String name() {
    return pickle.getName();
  }

  /** The traversal's text, on one line. It is empty if the scenario has none. */
  String gremlin() {
    return pickle.getSteps().stream()
        .filter(step -> step.getText().equals(TRAVERSAL))
        .map(step -> script(step).replaceAll("\\s*\n\\s*", ""))
        .findFirst()
        .orElse("");
  }

  boolean hasTag(String tag) {
    return pickle.getTags().stream().anyMatch(own -> own.getName().equals(tag));
  }

  /** Whether some line of the scenario contains a text. */
  boolean says(String text) {
    return pickle.getSteps().stream().anyMatch(step -> step.getText().contains(text));
  }

  /** Builds the traversal as TinkerPop's own steps do. It is empty if they cannot. */
  Optional<Traversal.Admin<?, ?>> build(World world) {
    StepDefinition steps = new StepDefinition(world);
    for (PickleStep step : pickle.getSteps()) {
      Matcher graph = GRAPH.matcher(step.getText());
      Matcher definition = DEFINITION.matcher(step.getText());
      if (step.getText().equals(TRAVERSAL)) {
        steps.theTraversalOf(script(step));
        break;
      } else if (graph.matches()) {
        steps.givenTheXGraph(graph.group(1));
      } else if (definition.matches()) {
        String value = definition.group(3).replace("\\\"", "\"");
        if (definition.group(1).equals("parameter")) {
          steps.usingTheParameterXDefinedAsX(definition.group(2), value);
        } else {
          steps.usingTheSideEffectXDefinedAsX(definition.group(2), value);
        }
      } else if (!step.getText().equals("the graph initializer of")) {
        throw new IllegalStateException(name() + " has an unknown step: " + step.getText());
      } else if (says(" defined as ")) {
        // Only a definition reads the data before the traversal runs.
        steps.theGraphInitializerOf(script(step));
      }
    }
    try {
      Field built = StepDefinition.class.getDeclaredField("traversal");
      built.setAccessible(true);
      return Optional.ofNullable((Traversal<?, ?>) built.get(steps)).map(Traversal::asAdmin);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("StepDefinition keeps its traversal elsewhere", e);
    }
  }

  private static String script(PickleStep step) {
    return step.getArgument().flatMap(PickleStepArgument::getDocString).orElseThrow().getContent();
  }
}
