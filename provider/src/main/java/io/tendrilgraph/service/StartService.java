package io.tendrilgraph.service;

import io.tendrilgraph.process.language.Parameters;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.structure.service.Service;
import org.apache.tinkerpop.gremlin.structure.util.CloseableIterator;

/** A service that starts a traversal, and refuses parameters that it does not know. */
@SuppressWarnings("rawtypes") // TinkerPop declares the parameters as a raw Map.
final class StartService extends TendrilService implements Service<Object, Object> {
  private final BiFunction<Parameters, Traversal.Admin<?, ?>, List<?>> action;
  private final Set<Restriction> obeyed;

  StartService(String name, Map<String, String> described, Function<Parameters, List<?>> action) {
    this(name, described, (parameters, caller) -> action.apply(parameters));
  }

  /** For an action that also needs the root of the traversal that called it. */
  StartService(
      String name,
      Map<String, String> described,
      BiFunction<Parameters, Traversal.Admin<?, ?>, List<?>> action) {
    this(name, described, action, Set.of());
  }

  private StartService(
      String name,
      Map<String, String> described,
      BiFunction<Parameters, Traversal.Admin<?, ?>, List<?>> action,
      Set<Restriction> obeyed) {
    super(name, described);
    this.action = action;
    this.obeyed = obeyed;
  }

  StartService obeying(Restriction... restrictions) {
    return new StartService(getName(), described, action, Set.of(restrictions));
  }

  @Override
  Set<Restriction> obeyed() {
    return obeyed;
  }

  @Override
  public Type getType() {
    return Type.Start;
  }

  @Override
  public Set<Type> getSupportedTypes() {
    return Set.of(Type.Start);
  }

  @Override
  Service<Object, Object> create(boolean isStart) {
    if (!isStart) {
      throw new UnsupportedOperationException(Service.Exceptions.cannotUseMidTraversal);
    }
    return this;
  }

  @Override
  public CloseableIterator<Object> execute(ServiceCallContext context, Map params) {
    Parameters parameters = new Parameters(getName(), params);
    parameters.refuseOtherThan(described.keySet());
    List<Object> results = new ArrayList<>(action.apply(parameters, caller(context)));
    return CloseableIterator.of(results.iterator());
  }

  @Override
  public void close() {}
}
