package io.tendrilgraph.process.plan.stage;

import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Trait;
import java.util.Set;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.apache.tinkerpop.gremlin.structure.util.Attachable;

/** Puts this graph's own element in the place of a detached one or a reference. */
public enum Attach implements Stage {
  INSTANCE;

  private static <V> V attach(Attachable<V> detached, Graph graph) {
    return detached.attach(Attachable.Method.get(graph));
  }

  @Override
  public Set<Trait> traits() {
    return Trait.ONLY_CURRENT;
  }

  @Override
  public String toString() {
    return "attach";
  }
}
