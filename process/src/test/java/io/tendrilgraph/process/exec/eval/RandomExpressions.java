package io.tendrilgraph.process.exec.eval;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.function.RelationFunction;
import io.tendrilgraph.process.function.ScalarFunction;
import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Slot;
import io.tendrilgraph.process.plan.expr.BinaryTest;
import io.tendrilgraph.process.plan.expr.ByKey;
import io.tendrilgraph.process.plan.expr.Case;
import io.tendrilgraph.process.plan.expr.Compose;
import io.tendrilgraph.process.plan.expr.Constant;
import io.tendrilgraph.process.plan.expr.Current;
import io.tendrilgraph.process.plan.expr.Failure;
import io.tendrilgraph.process.plan.expr.FirstNotNull;
import io.tendrilgraph.process.plan.expr.FunctionCall;
import io.tendrilgraph.process.plan.expr.HasLabel;
import io.tendrilgraph.process.plan.expr.HasProperty;
import io.tendrilgraph.process.plan.expr.HasResult;
import io.tendrilgraph.process.plan.expr.IsTrue;
import io.tendrilgraph.process.plan.expr.Junction;
import io.tendrilgraph.process.plan.expr.KeyOf;
import io.tendrilgraph.process.plan.expr.LabelRef;
import io.tendrilgraph.process.plan.expr.Let;
import io.tendrilgraph.process.plan.expr.ListOf;
import io.tendrilgraph.process.plan.expr.MapOf;
import io.tendrilgraph.process.plan.expr.Not;
import io.tendrilgraph.process.plan.expr.ShortCircuit;
import io.tendrilgraph.process.plan.expr.SlotRef;
import io.tendrilgraph.process.plan.expr.Token;
import io.tendrilgraph.process.plan.expr.Truth;
import io.tendrilgraph.process.plan.expr.Truthy;
import io.tendrilgraph.process.plan.expr.ValueMap;
import io.tendrilgraph.process.plan.expr.ValueMatches;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.GraphContext;
import io.tendrilgraph.process.value.GremlinTest;
import io.tendrilgraph.process.value.PathNode;
import io.tendrilgraph.process.value.Relation;
import io.tendrilgraph.process.value.RelationTest;
import io.tendrilgraph.process.value.ValueTest;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.structure.StoreGraph;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.apache.tinkerpop.gremlin.process.traversal.Compare;
import org.apache.tinkerpop.gremlin.process.traversal.P;
import org.apache.tinkerpop.gremlin.process.traversal.Pop;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.structure.VertexProperty.Cardinality;

/** Random pure expressions, and mixed data and rows to run them on. */
final class RandomExpressions {
  static final List<String> KEYS =
      List.of("int", "long", "double", "text", "mixed", "multi", "none");

  static final List<Object> NUMBERS =
      List.of(
          0,
          1,
          -1,
          3,
          0L,
          1L,
          -1L,
          3L,
          7L,
          Integer.MAX_VALUE,
          Long.MIN_VALUE,
          Long.MAX_VALUE,
          (1L << 53) + 1,
          0x1p53,
          0x1p63,
          0.0,
          -0.0,
          1.0,
          2.5,
          -2.5,
          Double.MAX_VALUE,
          Double.NaN,
          Double.POSITIVE_INFINITY,
          1f,
          (short) 3);

  private static final List<Object> OTHERS = List.of("a", "b", "", true, false, List.of(1));
  private static final int VERTICES = 700;

  private final Random random;
  private final Slot slot = new Slot("s", 0);
  private final Slot inner = new Slot("inner", 1);

  RandomExpressions(Random random) {
    this.random = random;
  }

  /** Leaves some vertices in a segment, some in a buffer, and a few changed or removed. */
  void fill(StoreGraph graph) {
    List<Vertex> vertices = new ArrayList<>();
    for (int i = 0; i < VERTICES; i++) {
      Vertex vertex = graph.addVertex(pick(List.of("a", "b")));
      vertex.property("int", random.nextInt(9) - 4);
      vertex.property("long", random.nextInt(9) - 4L);
      vertex.property("text", pick(List.of("a", "b", "c")));
      if (random.nextInt(4) > 0) {
        vertex.property("double", pick(List.of(0.0, -0.0, 1.0, 2.5, -7.25, Double.NaN)));
        vertex.property("mixed", value());
      }
      for (int count = random.nextInt(20) == 0 ? 2 : 1; count > 0; count--) {
        vertex.property(Cardinality.list, "multi", random.nextInt(4));
      }
      vertices.add(vertex);
      vertex.addEdge("e", pick(vertices), "int", random.nextInt(5));
      if (i == VERTICES - 100) {
        graph.tx().commit();
        graph.checkpoint();
      }
    }
    graph.tx().commit();
    for (int i = 0; i < VERTICES; i += 50) {
      vertices.get(i).property(Cardinality.single, "int", value());
      vertices.get(i + 1).remove();
    }
  }

  /** Mostly vertices alone, since those take the typed paths. */
  Batch rows(int count) {
    int kind = random.nextInt(8);
    long first = random.nextInt(VERTICES);
    Batch rows = new Batch();
    for (int row = 0; row < count; row++) {
      long ref = kind % 2 == 0 ? (first + row) % VERTICES : random.nextInt(VERTICES);
      PathNode path =
          switch (random.nextInt(kind < 3 ? 1 : 3)) {
            case 0 -> slot.bind(null, random.nextInt(VERTICES), null);
            case 1 -> slot.bind(null, Cells.VALUE, value());
            default -> null;
          };
      int form = kind == 7 ? random.nextInt(8) : kind;
      long cell = form < 5 ? ref : form == 5 ? Cells.of(ElementKind.EDGE, ref) : Cells.VALUE;
      rows.add(cell, cell == Cells.VALUE ? value() : null, 1 + random.nextInt(5) / 4, path);
    }
    return rows;
  }

  Expr expr(int depth) {
    int below = depth - 1;
    return switch (random.nextInt(depth == 0 ? 7 : 20)) {
      case 0 -> Current.INSTANCE;
      case 1 -> new Constant(random.nextInt(6) == 0 ? null : value());
      case 2 ->
          pick(
              List.of(
                  new SlotRef(slot),
                  new SlotRef(inner),
                  new LabelRef("s#0", pick(List.of(Pop.last, Pop.all)))));
      case 3 ->
          pick(List.of(Token.ID, Token.LABEL, new ValueMap(List.of(pick(KEYS), "int"), List.of())));
      case 4, 5, 6 -> new ByKey(pick(KEYS));
      case 7 -> new Compose(expr(below), expr(below), random.nextBoolean());
      case 8 -> new Compose(new SlotRef(slot), expr(below), random.nextBoolean());
      case 9, 10 ->
          new Case(
              List.of(condition(below), condition(below)),
              List.of(expr(below), random.nextInt(4) == 0 ? new Failure("taken") : expr(below)),
              expr(below));
      case 11 -> new ShortCircuit(expr(below), Number.class::isInstance, expr(below), "or");
      case 12 -> new FirstNotNull(exprs(below));
      case 13 -> new Truth(condition(below));
      case 14 -> new ListOf(exprs(below));
      case 15 ->
          new MapOf(List.of("x", "y"), exprs(below), pick(List.of(MapOf.WhenMissing.values())));
      case 16 -> new KeyOf(exprs(below));
      case 17 -> new Let(inner, expr(below), expr(below));
      default -> new FunctionCall(function(), exprs(below));
    };
  }

  Condition condition(int depth) {
    int below = Math.max(0, depth - 1);
    return switch (random.nextInt(depth == 0 ? 4 : 12)) {
      case 0, 1 -> new HasProperty(pick(KEYS), test());
      case 2 -> new HasLabel(new GremlinTest(P.eq("a")));
      case 3 -> new ValueMatches(expr(below), test());
      case 4, 5, 6 ->
          new Junction(
              random.nextBoolean(), List.of(condition(below), condition(below), condition(below)));
      case 7 -> new Not(condition(below));
      case 8 -> new BinaryTest(expr(below), pick(List.of(Compare.values())), expr(below));
      case 9 -> new HasResult(expr(below));
      case 10 -> new IsTrue(new FunctionCall(function(), exprs(below)));
      default -> new Truthy(expr(below), String.class::isInstance);
    };
  }

  private List<Expr> exprs(int depth) {
    return List.of(expr(depth), expr(depth));
  }

  private ScalarFunction function() {
    return random.nextInt(3) == 0
        ? new Divide()
        : new RelationFunction(pick(List.of(Relation.EQ, Relation.LT, Relation.GTE)));
  }

  private ValueTest test() {
    Object operand = random.nextBoolean() ? random.nextInt(5) - 2L : value();
    return switch (random.nextInt(5)) {
      case 0 -> new GremlinTest(P.eq(operand));
      case 1 -> new GremlinTest(P.gt(operand));
      case 2 -> new GremlinTest(P.neq(operand));
      case 3 -> new GremlinTest(P.between(-1, operand));
      default -> new RelationTest(Relation.LTE, List.of(operand));
    };
  }

  private Object value() {
    return pick(random.nextInt(3) == 0 ? OTHERS : NUMBERS);
  }

  <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** Fails on a zero divisor, with a message that tells one row from another. */
  record Divide() implements ScalarFunction {
    @Override
    public Object apply(Object[] operands, GraphContext context) {
      if (!(operands[0] instanceof Number a && operands[1] instanceof Number b)) {
        return Expr.NOTHING;
      }
      if (b.longValue() == 0) {
        throw new ArithmeticException(a + " / " + b);
      }
      return a.longValue() / b.longValue();
    }

    @Override
    public boolean isDeterministic() {
      return true;
    }
  }
}
