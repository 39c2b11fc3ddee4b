package io.tendrilgraph.suite;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.tendrilgraph.JsonSteps;
import io.tendrilgraph.Queries;
import io.tendrilgraph.TendrilGraph;
import io.tendrilgraph.Walk;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.Test;

/** What programs may rely on is listed, documented, and still there. */
public class PublicSurfaceTest {
  private static final Path ROOT = Path.of(System.getProperty("tendril.root"));
  private static final Set<String> PACKAGES = Set.of("io.tendrilgraph", "io.tendrilgraph.error");

  @Test
  public void eachPublicClassIsInTheManualAndHasJavadoc() throws IOException {
    String page = Files.readString(ROOT.resolve("docs/public-api.md"));
    List<JavaClass> classes =
        new ClassFileImporter()
                .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
                .importPackages("io.tendrilgraph")
                .stream()
                .filter(type -> PACKAGES.contains(type.getPackageName()) && type.isTopLevelClass())
                .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC))
                .toList();
    assertTrue(classes.size() > 10);
    for (JavaClass type : classes) {
      assertTrue(type + " is not listed", page.contains("`" + type.getSimpleName() + "`"));
      boolean isError = type.getPackageName().endsWith("error");
      String source =
          Files.readString(
              ROOT.resolve(
                  (isError ? "structure" : "provider")
                      + "/src/main/java/"
                      + type.getName().replace('.', '/')
                      + ".java"));
      // An exception's constructors are not public API.
      Pattern declaration = Pattern.compile(isError ? "(?m)^public " : "(?m)^ *public ");
      declaration
          .matcher(source)
          .results()
          .forEach(
              found -> {
                String before =
                    source
                        .substring(0, found.start())
                        .replaceAll("(?m)^@.*\\n", "")
                        .stripTrailing();
                assertTrue(
                    "No Javadoc on "
                        + source.substring(found.start()).lines().findFirst().orElseThrow(),
                    before.endsWith("*/") || before.endsWith("@Override"));
              });
    }
  }

  /** The file was made by {@link ApiSurface} from the released build, and is never edited. */
  @Test
  public void programsCompiledAgainstTheFirstReleaseStillLink() throws IOException {
    List<String> recorded = lines("api-of-first-release.txt");
    assertTrue(recorded.contains(TendrilGraph.class.getName()));
    assertEquals("", String.join("\n", ApiSurface.broken(recorded)));
  }

  /** The surface can never shrink, so a new method has to be added to the list on purpose. */
  @Test
  public void noMethodIsPublicByAccident() throws IOException {
    List<String> methods =
        Stream.of(TendrilGraph.class, JsonSteps.class, Queries.class, Walk.class)
            .flatMap(type -> Arrays.stream(type.getDeclaredMethods()))
            .filter(method -> Modifier.isPublic(method.getModifiers()) && !method.isBridge())
            .map(Method::toGenericString)
            .map(signature -> signature.replaceAll("(\\b[a-z0-9]+\\.)+", ""))
            .sorted()
            .toList();
    assertEquals(lines("public-methods.txt"), methods);
  }

  private static List<String> lines(String resource) throws IOException {
    try (InputStream text = PublicSurfaceTest.class.getResourceAsStream(resource)) {
      return new String(text.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
    }
  }
}
