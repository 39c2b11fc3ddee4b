package io.tendrilgraph.service;

import io.tendrilgraph.structure.StoreGraph;
import java.util.ArrayList;
import java.util.List;
import org.apache.tinkerpop.gremlin.structure.service.ServiceRegistry;

/**
 * The list of Tendril's services. A new one extends {@link TendrilService} and gets a line here.
 */
public final class Services {
  private Services() {}

  public static ServiceRegistry of(StoreGraph graph) {
    List<TendrilService> all = new ArrayList<>(StoreServices.of(graph));
    all.add(QueryService.of(graph));
    all.addAll(SearchService.of(graph));
    all.add(new WalkService(graph));
    ServiceRegistry registry = new ServiceRegistry();
    all.forEach(registry::registerService);
    return registry;
  }
}
