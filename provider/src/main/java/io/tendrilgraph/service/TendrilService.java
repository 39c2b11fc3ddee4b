package io.tendrilgraph.service;

import io.tendrilgraph.process.error.QueryException;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.TraversalStrategy;
import org.apache.tinkerpop.gremlin.process.traversal.Traverser;
import org.apache.tinkerpop.gremlin.process.traversal.traverser.util.TraverserSet;
import org.apache.tinkerpop.gremlin.process.traversal.util.TraversalHelper;
import org.apache.tinkerpop.gremlin.structure.service.Service;
import org.apache.tinkerpop.gremlin.structure.util.CloseableIterator;

/**
 * A service of Tendril's. It refuses to run under each {@link Restriction} that it does not obey.
 */
@SuppressWarnings("rawtypes") // TinkerPop declares the parameters as a raw Map.
abstract class TendrilService implements Service.ServiceFactory<Object, Object> {
  /** What each parameter means. */
  final Map<String, String> described;

  private final String name;

  TendrilService(String name, Map<String, String> described) {
    this.name = name;
    this.described = Collections.unmodifiableMap(new TreeMap<>(described));
  }

  /** The restrictions that this service keeps by itself, or cannot break. */
  Set<Restriction> obeyed() {
    return Set.of();
  }

  /** The service for one {@code call()} step. */
  abstract Service<Object, Object> create(boolean isStart);

  /** The root of the traversal that made a call, which alone has its strategies. */
  static Traversal.Admin<?, ?> caller(Service.ServiceCallContext context) {
    return TraversalHelper.getRootTraversal(context.getTraversal());
  }

  @Override
  public final String getName() {
    return name;
  }

  @Override
  public final Map describeParams() {
    return described;
  }

  @Override
  public final Service<Object, Object> createService(boolean isStart, Map params) {
    return new Guarded(create(isStart));
  }

  private final class Guarded implements Service<Object, Object> {
    private final Service<Object, Object> service;

    Guarded(Service<Object, Object> service) {
      this.service = service;
    }

    private Service<Object, Object> checked(ServiceCallContext context) {
      for (TraversalStrategy<?> strategy : caller(context).getStrategies()) {
        Restriction restriction = Restriction.of(strategy);
        if (restriction != null && !obeyed().contains(restriction)) {
          throw QueryException.invalid(
              name + " cannot run under " + strategy.getClass().getSimpleName() + ".");
        }
      }
      return service;
    }

    @Override
    public Type getType() {
      return service.getType();
    }

    @Override
    public CloseableIterator<Object> execute(ServiceCallContext context, Map params) {
      return checked(context).execute(context, params);
    }

    @Override
    public CloseableIterator<Object> execute(
        ServiceCallContext context, Traverser.Admin<Object> in, Map params) {
      return checked(context).execute(context, in, params);
    }

    @Override
    public CloseableIterator<Object> execute(
        ServiceCallContext context, TraverserSet<Object> in, Map params) {
      return checked(context).execute(context, in, params);
    }
  }
}
