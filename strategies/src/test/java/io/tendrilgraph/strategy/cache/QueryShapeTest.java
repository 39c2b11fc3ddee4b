package io.tendrilgraph.strategy.cache;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotNull;
import static org.junit.Assert.assertThrows;

import io.tendrilgraph.process.value.GremlinTest;
import io.tendrilgraph.strategy.lower.StaysStock;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.tinkerpop.gremlin.process.traversal.P;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.__;
import org.apache.tinkerpop.gremlin.structure.T;
import org.junit.Test;

public class QueryShapeTest {
  private static QueryShape shape(Traversal<?, ?> traversal) {
    return Objects.requireNonNull(new ShapeReader().read(traversal.asAdmin(), 0));
  }

  @Test
  public void operandsAreNoPartOfAShape() {
    assertEquals(shape(__.V(1).has("k", 1)), shape(__.V("x").has("k", P.within(2, 3))));
    ShapeReader reader = new ShapeReader();
    assertNotNull(reader.read(__.V(7, 8).has("k", 1).asAdmin(), 0));
    assertEquals(List.of(7, 8, new GremlinTest(P.eq(1))), reader.arguments());
  }

  @Test
  public void everythingElseIs() {
    List<QueryShape> shapes =
        Stream.<Traversal<?, ?>>of(
                __.V(1),
                __.V(1, 2),
                __.V().has("k", 1),
                __.V().has("j", 1),
                __.hasLabel("a"),
                __.hasLabel("b"),
                __.is(1),
                __.constant(1),
                __.constant(1L),
                __.constant(List.of(1)),
                __.out(),
                __.in(),
                __.out().as("a"),
                __.out().identity(),
                __.filter(__.out()),
                __.and(__.out()),
                __.limit(1),
                __.limit(2))
            .map(QueryShapeTest::shape)
            .toList();
    assertEquals(shapes.size(), Set.copyOf(shapes).size());
  }

  @Test
  public void aCopyDoesNotFollowTheCallersChanges() {
    List<Integer> values = new ArrayList<>(List.of(1, 2));
    P<Integer> predicate = P.gt(0);
    QueryShape copy = shape(__.has(T.label, P.within(values)).all(predicate)).immutableCopy();
    values.clear();
    predicate.setValue(9);
    assertEquals(shape(__.has(T.label, P.within(1, 2)).all(P.gt(0))), copy);
  }

  @Test
  public void whatMayBeMutableIsNotCopied() {
    assertThrows(StaysStock.class, () -> shape(__.all(P.eq(new StringBuilder()))).immutableCopy());
    assertThrows(
        StaysStock.class, () -> shape(__.all(P.within(List.of(new int[0], 1)))).immutableCopy());
    assertThrows(StaysStock.class, () -> shape(__.all(P.test((a, b) -> true, 1))).immutableCopy());
  }

  @Test
  public void makingTheGenericQueryLeavesTheOriginalAsItWas() {
    Traversal.Admin<?, ?> query = __.V(1, 2).has("a", "k", 3).asAdmin();
    String before = query.toString();
    ShapeReader reader = new ShapeReader();
    assertNotNull(reader.read(query, 0));
    assertEquals(
        "[GraphStep(vertex,[?0, ?1]), HasStep([~label.eq(a), k.?2])]",
        ParameterizedCopy.of(query, reader, new BitSet(), new BitSet()).toString());
    assertEquals(before, query.toString());
  }
}
