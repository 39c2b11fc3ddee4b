package io.tendrilgraph.server.query;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.configuration2.Configuration;
import org.apache.tinkerpop.gremlin.process.traversal.Bytecode;
import org.apache.tinkerpop.gremlin.process.traversal.P;
import org.apache.tinkerpop.gremlin.process.traversal.step.util.BulkSet;
import org.apache.tinkerpop.gremlin.process.traversal.step.util.Tree;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.TraversalStrategyProxy;
import org.jspecify.annotations.Nullable;

/** Readies the values of a request, which have passed {@link ValueGuard}, for one run. */
final class ClientValues {
  private ClientValues() {}

  /**
   * Puts {@link InterruptibleRegex} in place of the stock predicate, and copies collections, since
   * a run that is to be retried may have added to them. Bytecode is changed in place.
   */
  static @Nullable Object prepare(@Nullable Object value) {
    if (value instanceof Bytecode bytecode) {
      for (Bytecode.Instruction step : bytecode.getInstructions()) {
        Object[] arguments = step.getArguments();
        Arrays.setAll(arguments, i -> prepare(arguments[i]));
      }
    } else if (value instanceof P<?> predicate) {
      return InterruptibleRegex.within(predicate);
    } else if (value instanceof Bytecode.Binding<?> binding) {
      return new Bytecode.Binding<>(binding.variable(), prepare(binding.value()));
    } else if (value instanceof TraversalStrategyProxy<?> strategy) {
      // Only child traversals can hold a predicate here, and they change in place.
      Configuration settings = strategy.getConfiguration();
      settings.getKeys().forEachRemaining(key -> prepare(settings.getProperty(key)));
    } else if (value instanceof Map<?, ?> map && !(value instanceof Tree)) {
      Map<@Nullable Object, @Nullable Object> copy = new LinkedHashMap<>();
      map.forEach((key, item) -> copy.put(prepare(key), prepare(item)));
      return copy;
    } else if (value instanceof BulkSet<?> bulked) {
      BulkSet<@Nullable Object> copy = new BulkSet<>();
      bulked.asBulk().forEach((item, bulk) -> copy.add(prepare(item), bulk));
      return copy;
    } else if (value instanceof Set<?> set) {
      return prepareAll(set, new LinkedHashSet<>());
    } else if (value instanceof List<?> list) {
      return prepareAll(list, new ArrayList<>(list.size()));
    }
    return value;
  }

  private static Object prepareAll(Collection<?> items, Collection<@Nullable Object> copy) {
    items.forEach(item -> copy.add(prepare(item)));
    return copy;
  }
}
