package io.tendrilgraph.service;

import io.tendrilgraph.process.language.Parameters;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.util.TraversalHelper;
import org.apache.tinkerpop.gremlin.structure.service.Service;
import org.apache.tinkerpop.gremlin.structure.util.CloseableIterator;

/** A service that starts a traversal, and refuses parameters that it does not know. */
@SuppressWarnings("rawtypes") // TinkerPop declares the parameters as a raw Map.
public final class StartService
    implements Service.ServiceFactory<Object, Object>, Service<Object, Object> {
  private final String name;
  private final Map<String, String> described;
  private final BiFunction<Parameters, Traversal.Admin<?, ?>, List<?>> action;

  /** {@code described} says what each parameter means. */
  public StartService(
      String name, Map<String, String> described, Function<Parameters, List<?>> action) {
    this(name, described, (parameters, caller) -> action.apply(parameters));
  }

  /** For an action that also needs the root of the traversal that called it. */
  public StartService(
      String name,
      Map<String, String> described,
      BiFunction<Parameters, Traversal.Admin<?, ?>, List<?>> action) {
    this.name = name;
    this.described = new TreeMap<>(described);
    this.action = action;
  }

  @Override
  public String getName() {
    return name;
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
  public Map describeParams() {
    return Collections.unmodifiableMap(described);
  }

  @Override
  public Service<Object, Object> createService(boolean isStart, Map params) {
    if (!isStart) {
      throw new UnsupportedOperationException(Service.Exceptions.cannotUseMidTraversal);
    }
    return this;
  }

  @Override
  public CloseableIterator<Object> execute(ServiceCallContext context, Map params) {
    Parameters parameters = new Parameters(name, params);
    parameters.refuseOtherThan(described.keySet());
    Traversal.Admin<?, ?> caller = TraversalHelper.getRootTraversal(context.getTraversal());
    return CloseableIterator.of(new ArrayList<Object>(action.apply(parameters, caller)).iterator());
  }

  @Override
  public void close() {}
}
