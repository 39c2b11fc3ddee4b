package io.tendrilgraph.spark;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.lang.reflect.Method;
import org.apache.commons.configuration2.Configuration;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.tinkerpop.gremlin.hadoop.structure.io.GraphFilterAware;
import org.apache.tinkerpop.gremlin.process.computer.GraphFilter;
import org.apache.tinkerpop.gremlin.spark.structure.io.InputRDD;
import org.junit.Test;

/** The test suite checks the other public classes, but has no Spark on its class path. */
public class PublicSurfaceTest {
  @Test
  public void theInputKeepsItsReleasedSignatures() throws ReflectiveOperationException {
    Class<?> type = Class.forName("io.tendrilgraph.spark.TendrilInputRDD");
    assertTrue(InputRDD.class.isAssignableFrom(type));
    assertTrue(GraphFilterAware.class.isAssignableFrom(type));
    assertEquals(0, type.getConstructor().getExceptionTypes().length);
    assertEquals(void.class, type.getMethod("setGraphFilter", GraphFilter.class).getReturnType());
    Method read = type.getMethod("readGraphRDD", Configuration.class, JavaSparkContext.class);
    assertEquals(
        "org.apache.spark.api.java.JavaPairRDD<java.lang.Object, "
            + "org.apache.tinkerpop.gremlin.hadoop.structure.io.VertexWritable>",
        read.getGenericReturnType().getTypeName());
  }
}
