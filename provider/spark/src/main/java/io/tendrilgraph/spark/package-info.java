/**
 * Whole-graph jobs on Apache Spark. Programs may rely on {@link
 * io.tendrilgraph.spark.TendrilInputRDD}.
 */
package io.tendrilgraph.spark;
