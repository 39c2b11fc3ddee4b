package io.tendrilgraph.suite.durability;

import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;

/** What the durability tests and the soak share. */
final class Harness {
  private Harness() {}

  static Random random(String test) {
    long seed = Long.getLong("tendril.seed", 20260101L);
    System.out.println(test + " runs with -Dtendril.seed=" + seed);
    return new Random(seed);
  }

  /** A JVM like this one, whose errors go where this one's do. */
  static ProcessBuilder java(List<String> options, Class<?> main, Object... arguments) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.add("@" + Path.of(System.getProperty("tendril.root"), "conf", "jvm.options"));
    command.add("-Dorg.slf4j.simpleLogger.defaultLogLevel=warn");
    command.addAll(options);
    Collections.addAll(command, "-cp", System.getProperty("java.class.path"), main.getName());
    Arrays.stream(arguments).map(String::valueOf).forEach(command::add);
    return new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
  }

  /** Runs a program that must succeed, and returns its output. */
  static String outputOf(ProcessBuilder program) throws IOException, InterruptedException {
    Process process = program.start();
    try {
      String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      assertEquals(output, 0, process.waitFor());
      return output.strip();
    } finally {
      process.destroyForcibly();
    }
  }

  static List<Path> files(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }

  static long size(Path folder) throws IOException {
    return files(folder).stream().mapToLong(file -> file.toFile().length()).sum();
  }

  /** Makes {@code target} a folder of exactly these files. */
  static Path restore(Map<String, byte[]> image, Path target) throws IOException {
    delete(target);
    Files.createDirectories(target);
    for (Map.Entry<String, byte[]> file : image.entrySet()) {
      Files.write(target.resolve(file.getKey()), file.getValue());
    }
    return target;
  }

  /** The files of a folder that nothing is using. */
  static Map<String, byte[]> image(Path folder) throws IOException {
    Map<String, byte[]> image = new TreeMap<>();
    for (Path file : files(folder)) {
      image.put(file.getFileName().toString(), Files.readAllBytes(file));
    }
    return image;
  }

  static void delete(Path path) throws IOException {
    if (Files.isDirectory(path)) {
      for (Path file : files(path)) {
        delete(file);
      }
    }
    Files.deleteIfExists(path);
  }

  /** Runs the tasks at once, and throws what any of them throws. */
  static void together(List<? extends Callable<?>> tasks)
      throws InterruptedException, ExecutionException {
    ExecutorService threads = Executors.newCachedThreadPool();
    try {
      CompletionService<Object> results = new ExecutorCompletionService<>(threads);
      for (Callable<?> task : tasks) {
        Future<Object> unused = results.submit(task::call);
      }
      for (int left = tasks.size(); left > 0; left--) {
        results.take().get();
      }
    } finally {
      threads.shutdownNow();
    }
  }
}
