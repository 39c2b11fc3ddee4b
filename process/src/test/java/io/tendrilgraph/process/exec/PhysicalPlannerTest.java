package io.tendrilgraph.process.exec;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import io.tendrilgraph.process.EngineRule;
import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Tracking;
import io.tendrilgraph.process.plan.expr.ParameterRef;
import io.tendrilgraph.process.plan.pattern.Match;
import io.tendrilgraph.process.plan.stage.Scan;
import java.io.File;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.Rule;
import org.junit.Test;

public class PhysicalPlannerTest {
  @Rule public final EngineRule engine = new EngineRule();

  @Test
  public void everyLogicalNodeHasAnOperator() throws Exception {
    Path classes = Path.of(Plan.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    List<String> names;
    try (Stream<Path> files =
        Files.walk(classes.resolve(Plan.class.getPackageName().replace('.', '/')))) {
      names =
          files
              .map(file -> classes.relativize(file).toString())
              .filter(name -> name.endsWith(".class"))
              .map(name -> name.replace(".class", "").replace(File.separatorChar, '.'))
              .toList();
    }
    List<String> lacking = new ArrayList<>();
    for (String name : names) {
      Class<?> type = Class.forName(name);
      boolean runs =
          Stream.of(Stage.class, Expr.class, Condition.class)
              .anyMatch(kind -> kind.isAssignableFrom(type));
      // Patterns and parameters are replaced before a plan runs.
      if (runs
          && type != Match.class
          && type != ParameterRef.class
          && !Modifier.isAbstract(type.getModifiers())
          && !PhysicalPlanner.supports(type)) {
        lacking.add(name);
      }
    }
    assertTrue(names.contains(Scan.class.getName()));
    assertEquals(List.of(), lacking);
  }

  @Test
  public void aNodeThatNobodyHandlesIsAnError() {
    String message =
        assertThrows(
                IllegalStateException.class,
                () -> engine.run(Plan.of(new Stage() {}), Tracking.NOTHING))
            .getMessage();
    assertTrue(message, message.startsWith("No operator is registered for"));
  }
}
