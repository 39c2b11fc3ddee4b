package io.tendrilgraph.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.commons.configuration2.BaseConfiguration;
import org.apache.commons.configuration2.Configuration;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.util.Utils;
import org.apache.tinkerpop.gremlin.hadoop.Constants;
import org.apache.tinkerpop.gremlin.hadoop.structure.HadoopGraph;
import org.apache.tinkerpop.gremlin.spark.structure.Spark;
import org.apache.tinkerpop.gremlin.spark.structure.io.PersistedOutputRDD;
import org.apache.tinkerpop.gremlin.spark.structure.io.gryo.GryoRegistrator;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.junit.rules.TemporaryFolder;

/** Spark in this JVM, on loopback, and a folder for it and the tests. */
final class LocalSpark extends TemporaryFolder {
  static final int RANGES = 3;

  private JavaSparkContext context;

  @Override
  protected void before() throws Throwable {
    super.before();
    context = new JavaSparkContext(Spark.create(settings("")));
  }

  @Override
  protected void after() {
    Spark.close();
    super.after();
  }

  JavaSparkContext context() {
    return context;
  }

  Path fresh() {
    return getRoot().toPath().resolve("a folder " + UUID.randomUUID());
  }

  /** The copies of backups that are now in Spark's local folder. */
  List<Path> copies() throws IOException {
    try (Stream<Path> files = Files.list(scratch())) {
      return files.filter(file -> file.getFileName().toString().startsWith("tendril-")).toList();
    }
  }

  private Path scratch() {
    return Path.of(Utils.getLocalDir(context.getConf()));
  }

  static Configuration settings(Object backup) {
    Configuration settings = new BaseConfiguration();
    settings.setProperty(Graph.GRAPH, HadoopGraph.class.getName());
    settings.setProperty(Constants.GREMLIN_HADOOP_GRAPH_READER, TendrilInputRDD.class.getName());
    settings.setProperty(Constants.GREMLIN_HADOOP_GRAPH_WRITER, PersistedOutputRDD.class.getName());
    settings.setProperty(Constants.GREMLIN_HADOOP_INPUT_LOCATION, backup.toString());
    settings.setProperty(Constants.GREMLIN_HADOOP_OUTPUT_LOCATION, "output");
    settings.setProperty(Constants.GREMLIN_HADOOP_JARS_IN_DISTRIBUTED_CACHE, false);
    settings.setProperty(Constants.GREMLIN_SPARK_PERSIST_CONTEXT, true);
    settings.setProperty(Constants.GREMLIN_SPARK_GRAPH_STORAGE_LEVEL, "MEMORY_AND_DISK_SER");
    settings.setProperty(Constants.GREMLIN_SPARK_PERSIST_STORAGE_LEVEL, "MEMORY_AND_DISK_SER");
    settings.setProperty("spark.master", "local[2]");
    settings.setProperty("spark.default.parallelism", RANGES);
    settings.setProperty("spark.driver.host", "127.0.0.1");
    settings.setProperty("spark.driver.bindAddress", "127.0.0.1");
    settings.setProperty("spark.ui.enabled", false);
    settings.setProperty("spark.serializer", "org.apache.spark.serializer.KryoSerializer");
    settings.setProperty("spark.kryo.registrator", GryoRegistrator.class.getName());
    return settings;
  }
}
