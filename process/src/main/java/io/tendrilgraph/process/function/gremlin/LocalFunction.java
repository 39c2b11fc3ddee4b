package io.tendrilgraph.process.function.gremlin;

import io.tendrilgraph.process.function.UnaryFunction;
import io.tendrilgraph.process.value.GraphContext;
import io.tendrilgraph.store.read.GraphReader;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.IndexStep;
import org.apache.tinkerpop.gremlin.util.NumberHelper;
import org.jspecify.annotations.Nullable;

/** The steps that work on the items of one value, and take no argument. */
public enum LocalFunction implements UnaryFunction {
  COUNT("count(local)"),
  SUM("sum(local)"),
  MEAN("mean(local)"),
  MIN("min(local)"),
  MAX("max(local)"),
  DEDUP("dedup(local)"),
  REVERSE("reverse"),
  INDEX_AS_LIST("index(list)"),
  INDEX_AS_MAP("index(map)");

  private final String text;

  LocalFunction(String text) {
    this.text = text;
  }

  @Override
  public @Nullable Object apply(@Nullable Object value, GraphContext context) {
    return switch (this) {
      case COUNT -> Items.count(value);
      case SUM, MEAN -> total(Items.of(value));
      case MIN, MAX -> extreme(Items.of(value));
      case DEDUP -> distinct(Items.of(value));
      case REVERSE -> reversed(value);
      case INDEX_AS_LIST -> IndexStep.ListIndexFunction.instance().apply(Items.of(value));
      case INDEX_AS_MAP -> IndexStep.MapIndexFunction.instance().apply(Items.of(value));
    };
  }

  @Override
  public boolean canFail() {
    return !alwaysGivesResult();
  }

  @Override
  public boolean alwaysGivesResult() {
    return this != SUM && this != MEAN && this != MIN && this != MAX;
  }

  private @Nullable Object total(Iterator<?> items) {
    if (!items.hasNext()) {
      return GraphReader.ABSENT;
    }
    RunningSum total = new RunningSum();
    long count = 0;
    while (items.hasNext()) {
      Number item = (Number) items.next();
      total.add(item);
      count += item == null ? 0 : 1;
    }
    Number sum = total.sum();
    return this == MEAN && sum != null ? NumberHelper.div(sum, count, true) : sum;
  }

  private @Nullable Object extreme(Iterator<?> items) {
    if (!items.hasNext()) {
      return GraphReader.ABSENT;
    }
    Comparable<?> best = (Comparable<?>) items.next();
    while (items.hasNext()) {
      best = ExtremeAccumulator.pick(this == MAX, (Comparable<?>) items.next(), best);
    }
    return best;
  }

  private static Set<?> distinct(Iterator<?> items) {
    Set<@Nullable Object> distinct = new LinkedHashSet<>();
    items.forEachRemaining(distinct::add);
    return distinct;
  }

  private static @Nullable Object reversed(@Nullable Object value) {
    if (value instanceof String string) {
      return new StringBuilder(string).reverse().toString();
    }
    if (!Items.isSequence(value)) {
      return value;
    }
    List<?> items = Items.listOf(value);
    Collections.reverse(items);
    return items;
  }

  @Override
  public String toString() {
    return text;
  }
}
