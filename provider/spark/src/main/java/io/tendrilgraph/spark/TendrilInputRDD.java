package io.tendrilgraph.spark;

import io.tendrilgraph.error.StoreException;
import io.tendrilgraph.structure.GraphSettings;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.stream.IntStream;
import org.apache.commons.configuration2.Configuration;
import org.apache.spark.SparkEnv;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.util.SerializableConfiguration;
import org.apache.spark.util.TaskCompletionListener;
import org.apache.spark.util.Utils;
import org.apache.tinkerpop.gremlin.hadoop.Constants;
import org.apache.tinkerpop.gremlin.hadoop.structure.io.GraphFilterAware;
import org.apache.tinkerpop.gremlin.hadoop.structure.io.VertexWritable;
import org.apache.tinkerpop.gremlin.hadoop.structure.util.ConfUtil;
import org.apache.tinkerpop.gremlin.process.computer.GraphFilter;
import org.apache.tinkerpop.gremlin.spark.structure.io.InputRDD;
import org.apache.tinkerpop.gremlin.util.iterator.IteratorUtils;
import scala.Tuple2;

/**
 * Reads a Tendril backup into {@code SparkGraphComputer}. Name it in a {@code HadoopGraph}'s
 * configuration:
 *
 * <pre>
 * gremlin.hadoop.graphReader=io.tendrilgraph.spark.TendrilInputRDD
 * gremlin.hadoop.inputLocation=hdfs:///backups/routes
 * </pre>
 *
 * <p>The location is the folder of a backup that has not been opened as a graph, on any file system
 * that Hadoop reads. It is never locked or written to. {@code spark.default.parallelism} sets the
 * number of tasks, each of which reads its own range of vertices. {@code
 * gremlin.tendril.integerIds} and {@code gremlin.tendril.serializableClasses} mean what they do for
 * a graph.
 *
 * <p>The driver reads only the backup's list of files. An executor copies the backup to Spark's
 * local folder, and deletes the copy when the last of its tasks that read it ends.
 */
public final class TendrilInputRDD implements InputRDD, GraphFilterAware {
  private GraphFilter filter = new GraphFilter();

  /** Called by {@code SparkGraphComputer}. */
  public TendrilInputRDD() {}

  /** Narrows what later calls of {@link #readGraphRDD} read. */
  @Override
  public void setGraphFilter(GraphFilter graphFilter) {
    filter = graphFilter.clone();
  }

  /**
   * The backup's vertices by id, each with its properties and edges.
   *
   * @throws IllegalArgumentException if a setting is missing or malformed
   * @throws StoreException if the location holds no unopened backup that this release can read.
   *     Damage inside a log or a segment fails the tasks instead.
   */
  @Override
  public JavaPairRDD<Object, VertexWritable> readGraphRDD(
      Configuration configuration, JavaSparkContext sparkContext) {
    String location = configuration.getString(Constants.GREMLIN_HADOOP_INPUT_LOCATION, "");
    if (location.isBlank()) {
      throw new IllegalArgumentException(
          "Set " + Constants.GREMLIN_HADOOP_INPUT_LOCATION + " to the folder of a Tendril backup");
    }
    var hadoop = new org.apache.hadoop.conf.Configuration(sparkContext.hadoopConfiguration());
    ConfUtil.mergeApacheIntoHadoopConfiguration(configuration, hadoop);
    LocalCopy.Source source =
        new LocalCopy.Source(
            BackupFolder.at(location, hadoop),
            GraphSettings.integerIds(configuration),
            GraphSettings.classNames(configuration));
    int ranges = sparkContext.defaultParallelism();
    Reading reading = new Reading(source, new SerializableConfiguration(hadoop), filter, ranges);
    return sparkContext
        .parallelize(IntStream.range(0, ranges).boxed().toList(), ranges)
        .flatMapToPair(reading::range);
  }

  /** What each task is sent. */
  private record Reading(
      LocalCopy.Source source, SerializableConfiguration hadoop, GraphFilter filter, int ranges)
      implements Serializable {

    Iterator<Tuple2<Object, VertexWritable>> range(int index) {
      Path scratch = Path.of(Utils.getLocalDir(SparkEnv.get().conf()));
      LocalCopy.Lease lease = LocalCopy.lease(source, hadoop.value(), scratch);
      TaskContext.get().addTaskCompletionListener((TaskCompletionListener) task -> lease.close());
      StarReader stars = new StarReader(lease.reader(), filter.clone());
      return IteratorUtils.map(
          stars.read(lease.range(index, ranges)),
          vertex -> new Tuple2<>(vertex.id(), new VertexWritable(vertex)));
    }
  }
}
