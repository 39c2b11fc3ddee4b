package io.tendrilgraph.structure;

import io.tendrilgraph.store.StoreSettings;
import io.tendrilgraph.store.codec.ValueCodec;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.configuration2.Configuration;
import org.apache.tinkerpop.gremlin.structure.VertexProperty;

/** A graph's configuration, checked. */
public record GraphSettings(
    Path directory,
    StoreSettings store,
    VertexProperty.Cardinality defaultCardinality,
    boolean allowNullValues,
    boolean integerIds,
    Set<String> serializableClasses) {

  public static final String DIRECTORY = "gremlin.tendril.directory";
  public static final String SYNC = "gremlin.tendril.sync";
  public static final String BUFFER_BYTES = "gremlin.tendril.bufferBytes";
  public static final String IDLE_MILLIS = "gremlin.tendril.idleMillis";
  public static final String MAX_TRANSACTION_BYTES = StoreSettings.MAX_TRANSACTION_BYTES;
  public static final String DEFAULT_CARDINALITY = "gremlin.tendril.defaultCardinality";
  public static final String ALLOW_NULL_VALUES = "gremlin.tendril.allowNullValues";
  public static final String INTEGER_IDS = "gremlin.tendril.integerIds";
  public static final String SERIALIZABLE_CLASSES = "gremlin.tendril.serializableClasses";

  public static GraphSettings from(Configuration configuration) {
    Object directory = configuration.getProperty(DIRECTORY);
    if (directory == null || directory.toString().isBlank()) {
      throw new IllegalArgumentException(
          "Set " + DIRECTORY + " to the folder that holds the graph");
    }
    // A configuration takes a Path apart, as it does any Iterable.
    if (directory instanceof Collection<?>) {
      throw invalid(DIRECTORY, "one folder, given as a string", directory);
    }
    StoreSettings defaults = StoreSettings.DEFAULTS;
    return new GraphSettings(
        Path.of(text(configuration, DIRECTORY, directory)),
        new StoreSettings(
            flag(configuration, SYNC, defaults.sync()),
            number(configuration, BUFFER_BYTES, defaults.bufferBytes(), 1),
            number(configuration, IDLE_MILLIS, defaults.idleMillis(), 0),
            number(configuration, MAX_TRANSACTION_BYTES, defaults.maxTransactionBytes(), 1)),
        cardinality(configuration),
        flag(configuration, ALLOW_NULL_VALUES, true),
        integerIds(configuration),
        classNames(configuration));
  }

  ValueCodec codec() {
    ValueCodec codec = ValueCodec.allowing(serializableClasses);
    return integerIds ? codec.withIntegerIds() : codec;
  }

  private static boolean flag(Configuration configuration, String key, boolean fallback) {
    String text = text(configuration, key, fallback);
    if (!text.equalsIgnoreCase("true") && !text.equalsIgnoreCase("false")) {
      throw invalid(key, "true or false", text);
    }
    return Boolean.parseBoolean(text);
  }

  public static long number(Configuration configuration, String key, long fallback, long least) {
    String text = text(configuration, key, fallback);
    if (!text.matches("[0-9]{1,18}") || Long.parseLong(text) < least) {
      throw invalid(key, "a whole number of at least " + least, text);
    }
    return Long.parseLong(text);
  }

  private static VertexProperty.Cardinality cardinality(Configuration configuration) {
    String text = text(configuration, DEFAULT_CARDINALITY, VertexProperty.Cardinality.single);
    return Arrays.stream(VertexProperty.Cardinality.values())
        .filter(cardinality -> cardinality.name().equalsIgnoreCase(text))
        .findFirst()
        .orElseThrow(() -> invalid(DEFAULT_CARDINALITY, "single, list or set", text));
  }

  public static boolean integerIds(Configuration configuration) {
    return flag(configuration, INTEGER_IDS, false);
  }

  public static Set<String> classNames(Configuration configuration) {
    return configuration.getList(SERIALIZABLE_CLASSES).stream()
        .flatMap(names -> Arrays.stream(names.toString().split(",")))
        .map(String::strip)
        .collect(Collectors.toUnmodifiableSet());
  }

  private static String text(Configuration configuration, String key, Object fallback) {
    return String.valueOf(configuration.get(Object.class, key, fallback));
  }

  private static IllegalArgumentException invalid(String key, String expected, Object found) {
    return new IllegalArgumentException(key + " must be " + expected + ", not '" + found + "'");
  }
}
