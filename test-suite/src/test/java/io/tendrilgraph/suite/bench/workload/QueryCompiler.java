package io.tendrilgraph.suite.bench.workload;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.apache.commons.configuration2.Configuration;
import org.apache.commons.io.FileUtils;
import org.apache.tinkerpop.gremlin.language.translator.GremlinTranslator;
import org.apache.tinkerpop.gremlin.language.translator.Translator;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;

/**
 * Translates Gremlin text to Java and compiles it, so that a timed run makes the fluent calls of an
 * embedded program, with no parser or reflection. {@code $name} in the text is a variable.
 */
final class QueryCompiler {
  private static final Pattern VARIABLE = Pattern.compile("\\$(\\w+)");
  private static final Pattern QUOTED_VARIABLE = Pattern.compile('"' + VARIABLE.pattern() + '"');
  private static final String HEAD =
      """
      import java.time.*;
      import java.util.*;
      import java.util.function.BiFunction;
      import org.apache.tinkerpop.gremlin.process.traversal.*;
      import org.apache.tinkerpop.gremlin.process.traversal.SackFunctions.Barrier;
      import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.*;
      import org.apache.tinkerpop.gremlin.process.traversal.step.util.WithOptions;
      import org.apache.tinkerpop.gremlin.process.traversal.strategy.decoration.*;
      import org.apache.tinkerpop.gremlin.process.traversal.strategy.optimization.*;
      import org.apache.tinkerpop.gremlin.process.traversal.strategy.verification.*;
      import org.apache.tinkerpop.gremlin.structure.*;
      import org.apache.tinkerpop.gremlin.structure.VertexProperty.Cardinality;
      public class Queries extends ArrayList<BiFunction<GraphTraversalSource, Map, Traversal>> {{
      """;

  private QueryCompiler() {}

  static List<CompiledQuery> compile(List<Query> queries, Workload workload) throws IOException {
    StringBuilder source = new StringBuilder(HEAD);
    List<Set<String>> variables = new ArrayList<>();
    for (Query query : queries) {
      Set<String> used = new TreeSet<>();
      VARIABLE.matcher(query.text()).results().forEach(match -> used.add(match.group(1)));
      variables.add(used);
      source.append("add((g, arguments) -> { ");
      for (String variable : used) {
        Object sample = workload.arguments(query, 0).get(variable);
        if (sample == null) {
          throw new IllegalArgumentException(
              query.name() + " has an unknown variable: " + variable);
        }
        source.append(
            "var %s = (%s) arguments.get(\"%s\"); ".formatted(variable, typeOf(sample), variable));
      }
      source
          .append("return ")
          .append(translate(query))
          .append("; }); // ")
          .append(query.name())
          .append('\n');
    }
    var builders = load(source + "}}");
    List<CompiledQuery> compiled = new ArrayList<>();
    for (int i = 0; i < queries.size(); i++) {
      compiled.add(new CompiledQuery(queries.get(i), variables.get(i), builders.get(i)));
    }
    return compiled;
  }

  private static String translate(Query query) {
    // The grammar takes a variable in few places, so each goes through it as a string.
    String quoted = VARIABLE.matcher(query.text()).replaceAll("'$0'");
    try {
      String java = GremlinTranslator.translate(quoted, Translator.JAVA).getTranslated();
      // Gremlin text is untyped, so children and lists get raw types, which fit anywhere.
      return QUOTED_VARIABLE
          .matcher(java)
          .replaceAll("$1")
          .replace("__.", "(GraphTraversal) __.")
          .replace("ArrayList<Object>", "ArrayList");
    } catch (RuntimeException e) {
      throw new IllegalArgumentException(query.name() + " is not Gremlin: " + e.getMessage(), e);
    }
  }

  private static String typeOf(Object value) {
    if (value instanceof List) {
      return "List";
    }
    return value instanceof Map ? "Map" : value.getClass().getName();
  }

  @SuppressWarnings("unchecked") // HEAD declares the class as such a list.
  private static List<BiFunction<GraphTraversalSource, Map<String, Object>, Traversal<?, ?>>> load(
      String source) throws IOException {
    Path folder = Files.createTempDirectory("tendril-queries");
    try {
      Path file = Files.writeString(folder.resolve("Queries.java"), source);
      ByteArrayOutputStream errors = new ByteArrayOutputStream();
      String[] options = {
        "-proc:none", "-nowarn", "-encoding", "UTF-8", "-cp", classPath(), file.toString()
      };
      if (ToolProvider.getSystemJavaCompiler().run(null, errors, errors, options) != 0) {
        throw new IllegalArgumentException(errors.toString(StandardCharsets.UTF_8));
      }
      try (URLClassLoader loader =
          new URLClassLoader(
              new URL[] {folder.toUri().toURL()}, QueryCompiler.class.getClassLoader())) {
        // Each list or map literal is a class of its own, and must be loaded before the files go.
        for (String name : folder.toFile().list((unused, name) -> name.endsWith(".class"))) {
          loader.loadClass(name.replace(".class", ""));
        }
        return (List<BiFunction<GraphTraversalSource, Map<String, Object>, Traversal<?, ?>>>)
            loader.loadClass("Queries").getConstructor().newInstance();
      }
    } catch (ReflectiveOperationException | URISyntaxException e) {
      throw new IllegalStateException(e);
    } finally {
      FileUtils.deleteDirectory(folder.toFile());
    }
  }

  /** Only the jars that the code needs, since the compiler opens every one that it is given. */
  private static String classPath() throws URISyntaxException {
    List<String> jars = new ArrayList<>();
    for (Class<?> type : List.of(Traversal.class, Configuration.class)) {
      jars.add(
          Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI()).toString());
    }
    return String.join(File.pathSeparator, jars);
  }
}
