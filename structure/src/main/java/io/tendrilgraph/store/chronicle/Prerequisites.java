package io.tendrilgraph.store.chronicle;

import io.tendrilgraph.error.StoreException;
import java.lang.invoke.MethodHandles;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import net.openhft.chronicle.core.io.BackgroundResourceReleaser;

/**
 * What Chronicle needs of the JVM. It is checked first, as Chronicle fails obscurely without it.
 */
public final class Prerequisites {
  private record Access(String verb, String module, String packageName) {
    boolean isGranted() {
      Module self = Prerequisites.class.getModule();
      return ModuleLayer.boot()
          .findModule(module)
          .filter(
              found ->
                  verb.equals("opens")
                      ? found.isOpen(packageName, self)
                      : found.isExported(packageName, self))
          .isPresent();
    }

    String flag() {
      return "--add-" + verb + "=" + module + "/" + packageName + "=ALL-UNNAMED";
    }
  }

  private static final List<Access> NEEDED =
      List.of(
          new Access("opens", "java.base", "java.lang"),
          new Access("opens", "java.base", "java.lang.reflect"),
          new Access("exports", "java.base", "sun.nio.ch"),
          new Access("exports", "java.base", "jdk.internal.ref"),
          new Access("exports", "jdk.compiler", "com.sun.tools.javac.file"),
          new Access("opens", "jdk.compiler", "com.sun.tools.javac"));

  private Prerequisites() {}

  /** Fails with one message that says what the JVM lacks, and turns Chronicle's reporting off. */
  public static void ensure() {
    List<String> advice = new ArrayList<>();
    if (ModuleLayer.boot().findModule("jdk.compiler").isEmpty()) {
      advice.add(
          "Run it on a full JDK: Chronicle Map loads the Java compiler, and this Java has no jdk.compiler module.");
    }
    List<String> flags =
        NEEDED.stream().filter(access -> !access.isGranted()).map(Access::flag).toList();
    if (!flags.isEmpty()) {
      advice.add(
          "Start Java with @conf/jvm.options, or add these flags: " + String.join(" ", flags));
    }
    if (ByteOrder.BIG_ENDIAN.equals(ByteOrder.nativeOrder())) {
      advice.add("Run it on a little-endian processor.");
    }
    if (!advice.isEmpty()) {
      throw new StoreException("Tendril cannot run in this JVM. " + String.join(" ", advice));
    }
    System.setProperty("chronicle.analytics.disable", "true");
    System.setProperty("chronicle.announcer.disable", "true");
    // This class adds a shutdown hook as it loads. That would fail if a graph's first segment were
    // written by a close that is itself part of the JVM's shutdown.
    try {
      MethodHandles.lookup().ensureInitialized(BackgroundResourceReleaser.class);
    } catch (IllegalAccessException e) {
      throw new LinkageError("Chronicle's resource releaser is not public", e);
    }
  }
}
