package io.tendrilgraph.process.computer;

import org.apache.tinkerpop.gremlin.process.computer.GraphComputer;

/** A program may write its compute keys, and nothing else. */
final class ComputerFeatures implements GraphComputer.Features {
  @Override
  public int getMaxWorkers() {
    return Runtime.getRuntime().availableProcessors();
  }

  @Override
  public boolean supportsVertexAddition() {
    return false;
  }

  @Override
  public boolean supportsVertexRemoval() {
    return false;
  }

  @Override
  public boolean supportsEdgeAddition() {
    return false;
  }

  @Override
  public boolean supportsEdgeRemoval() {
    return false;
  }

  @Override
  public boolean supportsEdgePropertyAddition() {
    return false;
  }

  @Override
  public boolean supportsEdgePropertyRemoval() {
    return false;
  }
}
