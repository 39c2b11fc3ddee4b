package io.tendrilgraph.strategy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.apache.tinkerpop.gremlin.process.traversal.Bytecode;
import org.apache.tinkerpop.gremlin.process.traversal.P;
import org.apache.tinkerpop.gremlin.process.traversal.Step;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.TraversalSideEffects;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversal;
import org.apache.tinkerpop.gremlin.process.traversal.step.TraversalParent;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.HasStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.OrStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.EdgeVertexStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.GraphStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.VertexStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.util.HasContainer;
import org.apache.tinkerpop.gremlin.process.traversal.util.ConnectiveP;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.jspecify.annotations.Nullable;

/**
 * All that decides a query's plan. That is everything about it but its operands: the predicates of
 * {@code has()} on properties, and the ids of {@code V()} and {@code E()}. No strategy looks at
 * those.
 *
 * <p>The arguments come from the bytecode, since steps keep many of theirs private. The steps'
 * classes, labels and directions are taken too, in case a caller has changed them behind the
 * bytecode's back.
 */
final class QueryShape {
  private static final int MOST_TOKENS = 600;
  private static final int LONGEST_TEXT = 200;

  /** From this many ids on, TinkerPop puts a barrier after the start. */
  private static final int MANY_IDS = 5;

  private enum Mark {
    OPEN,
    CLOSE,
    NULL,
    OPERAND
  }

  /** A shape as the key of a map. */
  record Key(long strategies, List<Object> tokens) {}

  private final List<Object> tokens = new ArrayList<>(64);

  /** A predicate or a list of ids, in the order of the steps. */
  private final List<Object> operands = new ArrayList<>();

  /** The steps that hold them. */
  private final List<Step<?, ?>> holders = new ArrayList<>();

  /** There TinkerPop may change a compound predicate in place, which it cannot do to a blank. */
  private boolean insideOr;

  private QueryShape() {}

  /** Null if the query has something that cannot be compared or kept, such as a lambda. */
  static @Nullable QueryShape of(Traversal.Admin<?, ?> root) {
    TraversalSideEffects sideEffects = root.getSideEffects();
    // A traversal without a source is some program's own, which may well have edited its steps.
    if (root.getTraversalSource().isEmpty()
        || root.getBytecode().getStepInstructions().isEmpty()
        || !sideEffects.isEmpty()
        || sideEffects.getSackInitialValue() != null) {
      return null;
    }
    QueryShape shape = new QueryShape();
    return shape.addSteps(root) && shape.addBytecode(root.getBytecode()) ? shape : null;
  }

  Key key(long strategies) {
    return new Key(strategies, tokens);
  }

  List<Object> operands() {
    return operands;
  }

  /** A copy of the query, with a {@link PlanTemplate.Blank} for each operand. */
  Traversal.Admin<?, ?> copyWithBlanks(Traversal.Admin<?, ?> root) {
    List<Object> blanks = new ArrayList<>();
    for (Object operand : operands) {
      PlanTemplate.Blank blank = new PlanTemplate.Blank(blanks.size());
      blanks.add(
          operand instanceof List<?> ids ? Collections.nCopies(ids.size(), blank) : P.eq(blank));
    }
    // A copy may list its children in another order, so the blanks go into the original.
    try {
      putOperands(blanks.iterator());
      return root.clone();
    } finally {
      putOperands(operands.iterator());
    }
  }

  private void putOperands(Iterator<Object> next) {
    for (Step<?, ?> holder : holders) {
      if (holder instanceof HasStep<?> has) {
        for (HasContainer container : List.copyOf(has.getHasContainers())) {
          has.removeHasContainer(container);
          has.addHasContainer(
              isOperand(container)
                  ? new HasContainer(container.getKey(), (P<?>) next.next())
                  : container);
        }
      } else {
        ((GraphStep<?, ?>) holder).clearIds();
        ((GraphStep<?, ?>) holder).addIds(next.next());
      }
    }
  }

  private boolean addSteps(Traversal.Admin<?, ?> traversal) {
    List<?> steps = traversal.getSteps();
    tokens.add(Mark.OPEN);
    for (int i = 0; i < steps.size(); i++) {
      if (!addStep((Step<?, ?>) steps.get(i))) {
        return false;
      }
    }
    tokens.add(Mark.CLOSE);
    return tokens.size() <= MOST_TOKENS;
  }

  private boolean addStep(Step<?, ?> step) {
    tokens.add(step.getClass());
    Set<String> labels = step.getLabels();
    if (!labels.isEmpty()) {
      tokens.addAll(labels);
    }
    if (step instanceof VertexStep<?> hop) {
      tokens.add(hop.getDirection());
    } else if (step instanceof EdgeVertexStep end) {
      tokens.add(end.getDirection());
    }
    if (step instanceof HasStep<?> has) {
      return addContainers(has);
    }
    if (step instanceof GraphStep<?, ?> source) {
      return addIds(source);
    }
    if (Rewrites.PARENTS.contains(step.getClass())) {
      TraversalParent parent = (TraversalParent) step;
      boolean wasInsideOr = insideOr;
      insideOr |= step.getClass() == OrStep.class;
      boolean added =
          addChildren(parent.getGlobalChildren()) && addChildren(parent.getLocalChildren());
      insideOr = wasInsideOr;
      return added;
    }
    return Rewrites.mayVanish(step);
  }

  private boolean addChildren(List<? extends Traversal.Admin<?, ?>> children) {
    for (int i = 0; i < children.size(); i++) {
      if (!addSteps(children.get(i))) {
        return false;
      }
    }
    return true;
  }

  private boolean addContainers(HasStep<?> has) {
    if (!HasRewrite.accepts(has)) {
      return false;
    }
    holders.add(has);
    List<HasContainer> containers = has.getHasContainers();
    for (int i = 0; i < containers.size(); i++) {
      HasContainer container = containers.get(i);
      tokens.add(container.getKey());
      if (insideOr && container.getPredicate() instanceof ConnectiveP) {
        return false;
      }
      if (isOperand(container)) {
        operands.add(container.getPredicate());
      } else if (!addPredicate(container.getPredicate())) {
        return false;
      }
    }
    return true;
  }

  private static boolean isOperand(HasContainer container) {
    return !Graph.Hidden.isHidden(container.getKey());
  }

  private boolean addIds(GraphStep<?, ?> source) {
    if (!ScanRewrite.accepts(source)) {
      return false;
    }
    Object[] ids = source.getIds();
    tokens.add(Math.min(ids.length, MANY_IDS));
    if (ids.length > 0) {
      holders.add(source);
      operands.add(Arrays.asList(ids.clone()));
    }
    return true;
  }

  private boolean addBytecode(Bytecode bytecode) {
    List<Bytecode.Instruction> instructions = bytecode.getStepInstructions();
    tokens.add(Mark.OPEN);
    for (int i = 0; i < instructions.size(); i++) {
      String operator = instructions.get(i).getOperator();
      Object[] arguments = instructions.get(i).getArguments();
      int fixed = fixedArguments(operator, arguments);
      tokens.add(operator);
      tokens.add(fixed < arguments.length ? Mark.OPERAND : fixed);
      for (int j = 0; j < fixed; j++) {
        if (!addArgument(arguments[j])) {
          return false;
        }
      }
    }
    tokens.add(Mark.CLOSE);
    return tokens.size() <= MOST_TOKENS;
  }

  /** The steps have already told all that matters of the other arguments. */
  private static int fixedArguments(String operator, Object[] arguments) {
    return switch (operator) {
      case GraphTraversal.Symbols.V, GraphTraversal.Symbols.E -> 0;
      case GraphTraversal.Symbols.has ->
          arguments.length < 2 || arguments[arguments.length - 1] instanceof Bytecode
              ? arguments.length
              : 0;
      default -> arguments.length;
    };
  }

  private boolean addArgument(@Nullable Object argument) {
    if (argument instanceof Bytecode child) {
      return addBytecode(child);
    }
    if (argument instanceof P<?> predicate) {
      return addPredicate(predicate);
    }
    tokens.add(argument == null ? Mark.NULL : argument);
    return argument instanceof String text
        ? text.length() <= LONGEST_TEXT
        : argument == null
            || argument instanceof Integer
            || argument instanceof Long
            || argument instanceof Double
            || argument instanceof Boolean
            || (argument instanceof Enum<?>
                && argument.getClass().getName().startsWith("org.apache.tinkerpop."));
  }

  /** A collection may be the caller's own, and change after the plan is kept. */
  private boolean addPredicate(P<?> predicate) {
    return predicate.getClass() == P.class
        && addArgument(predicate.getBiPredicate())
        && !(predicate.getValue() instanceof P)
        && addArgument(predicate.getValue());
  }
}
