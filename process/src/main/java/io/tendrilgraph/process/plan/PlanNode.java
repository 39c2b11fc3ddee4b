package io.tendrilgraph.process.plan;

import java.io.Serializable;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * An immutable part of a query: a plan, a stage, an expression or a condition.
 *
 * <p>A node with children is a record. Its children are the components that are nodes or lists of
 * nodes, so no node has to list them, and none can forget one.
 */
public interface PlanNode extends Serializable {
  /** What this node itself reads and does, apart from its children. */
  default Set<Trait> traits() {
    return Trait.UNKNOWN;
  }

  /**
   * What this node itself reads and changes in the graph and in side effects. Unless it says
   * otherwise, a node that reads its row's element may read any of the graph from there.
   */
  default Footprint footprint() {
    Set<Trait> own = traits();
    if (own.contains(Trait.WRITES)) {
      return Footprint.ANYTHING;
    }
    return own.contains(Trait.READS_CURRENT) ? Footprint.READS_GRAPH : Footprint.NONE;
  }

  /** The nodes directly inside this one. */
  default List<? extends PlanNode> children() {
    return NodeShape.of(this).children(this);
  }

  /** This node with each child replaced by the function's result; itself if none changes. */
  default PlanNode mapChildren(UnaryOperator<PlanNode> function) {
    return NodeShape.of(this).map(this, function);
  }

  /** Whether this node, or one at any depth inside it, has a trait. */
  default boolean has(Trait trait) {
    if (traits().contains(trait)) {
      return true;
    }
    List<? extends PlanNode> children = children();
    for (int i = 0; i < children.size(); i++) {
      if (children.get(i).has(trait)) {
        return true;
      }
    }
    return false;
  }

  /** A new set of the traits of this node and of all those inside it. */
  default Set<Trait> allTraits() {
    Set<Trait> all = EnumSet.noneOf(Trait.class);
    addTraits(this, all);
    return all;
  }

  private static void addTraits(PlanNode node, Set<Trait> all) {
    Set<Trait> own = node.traits();
    if (!own.isEmpty()) {
      all.addAll(own);
    }
    List<? extends PlanNode> children = node.children();
    for (int i = 0; i < children.size(); i++) {
      addTraits(children.get(i), all);
    }
  }

  /** Whether any two rows on the same element give the same results, and nothing else happens. */
  default boolean dependsOnlyOnCurrent() {
    return !has(Trait.READS_PATH)
        && !has(Trait.READS_LOOP_DEPTH)
        && !has(Trait.VOLATILE)
        && !has(Trait.WRITES);
  }

  /** Whether this node, or one at any depth inside it, is of a class. */
  default boolean contains(Class<? extends PlanNode> type) {
    if (type.isInstance(this)) {
      return true;
    }
    for (PlanNode child : children()) {
      if (child.contains(type)) {
        return true;
      }
    }
    return false;
  }

  /** How the rows of the plans directly inside this node are used, given how its own are. */
  default Usage nestedUsage(Usage own) {
    return Usage.UNKNOWN;
  }

  /** Whether nobody can tell if it was run: it ends, and cannot fail, write or be noticed. */
  default boolean isHarmless() {
    Set<Trait> own = traits();
    if (own.contains(Trait.MAY_FAIL)
        || own.contains(Trait.MAY_NOT_END)
        || own.contains(Trait.VOLATILE)
        || own.contains(Trait.WRITES)) {
      return false;
    }
    for (PlanNode child : children()) {
      if (!child.isHarmless()) {
        return false;
      }
    }
    return true;
  }

  /** Whether later stages may find a slot bound anew by this node. */
  default boolean mayBind(Slot slot) {
    if (traits().contains(Trait.BINDS)) {
      return true;
    }
    for (PlanNode child : children()) {
      if (child.mayBind(slot)) {
        return true;
      }
    }
    return false;
  }
}
