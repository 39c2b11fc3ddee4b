package io.tendrilgraph.process.language.typeql.runtime.pattern;

import io.tendrilgraph.process.language.typeql.runtime.expr.Owned;
import io.tendrilgraph.process.optimizer.pattern.AccessPath;
import io.tendrilgraph.process.optimizer.pattern.ElementAccess;
import io.tendrilgraph.process.optimizer.pattern.JoinPlanner;
import io.tendrilgraph.process.optimizer.pattern.PlanBuilder;
import io.tendrilgraph.process.optimizer.pattern.ScanPredicate;
import io.tendrilgraph.process.plan.expr.Current;
import io.tendrilgraph.process.plan.pattern.PatternVariable;
import io.tendrilgraph.process.plan.stage.Dedup;
import io.tendrilgraph.process.plan.stage.FirstMatch;
import io.tendrilgraph.store.read.ElementKind;
import java.util.ArrayList;
import java.util.List;

/** Finds each different attribute with a key, by reading it from the elements that may own one. */
final class AttributeAccess implements AccessPath {
  private final String key;
  private final List<ScanPredicate> predicates = new ArrayList<>();
  private final List<ElementAccess> owners = new ArrayList<>();

  AttributeAccess(PatternVariable attribute, String key, JoinPlanner planner) {
    this.key = key;
    if (planner.statistics().isKnownName(key)) {
      ComparisonConstraint.addPredicates(attribute, key, planner, predicates);
      for (ElementKind kind : ElementKind.values()) {
        owners.add(new ElementAccess(kind, null, predicates, planner));
      }
    }
  }

  @Override
  public double cost() {
    return owners.stream().mapToDouble(ElementAccess::cost).sum();
  }

  @Override
  public List<ScanPredicate> predicates() {
    return predicates;
  }

  @Override
  public void addTo(PlanBuilder plan) {
    PlanBuilder each = plan.fork();
    each.unionOf(owners);
    each.add(new Owned(key, /* onlyLists= */ false).each(Current.INSTANCE, null));
    each.add(new Dedup(Current.INSTANCE));
    plan.add(new FirstMatch(List.of(each.build()), FirstMatch.Mode.EACH_COPY, /* orRow= */ false));
  }
}
