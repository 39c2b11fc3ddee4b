package io.tendrilgraph.process.function;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertTrue;

import io.tendrilgraph.process.language.Position;
import io.tendrilgraph.process.language.c8ql.value.C8qlCall;
import io.tendrilgraph.process.language.c8ql.value.Warnings;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.plan.expr.FunctionCall;
import io.tendrilgraph.process.value.ArithmeticFault;
import io.tendrilgraph.process.value.NoGraph;
import io.tendrilgraph.process.value.Relation;
import io.tendrilgraph.process.value.StandardRules;
import io.tendrilgraph.process.value.ValueRules;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.junit.Test;

public class BuiltinTest {
  /** Gives each fault as a result, to be asserted. */
  private enum Reporting implements CallRules {
    INSTANCE;

    @Override
    public ValueRules valueRules() {
      return StandardRules.INSTANCE;
    }

    @Override
    public Object onWrongArgument(Arguments arguments, WrongArgument wrong) {
      return wrong.index() + ": " + wrong.found() + " is not " + wrong.wanted();
    }

    @Override
    public Object onFault(Arguments arguments, ArithmeticFault fault) {
      return fault.kind();
    }
  }

  @Test
  public void numbers() {
    assertEquals(-0.0, call(MathFunction.NEGATE, 0.0));
    assertEquals(-3.0, call(MathFunction.ROUND_HALF_UP, -2.5));
    assertEquals(-2.0, call(MathFunction.ROUND_HALF_EVEN, -2.5));
    assertEquals(Long.MAX_VALUE, call(MathFunction.FLOOR, Long.MAX_VALUE));
    assertEquals("ab", call(MathFunction.ADD_OR_CONCAT, "a", "b"));
  }

  @Test
  public void strings() {
    assertEquals(2L, call(StringFunction.LENGTH, "a😀"));
    assertEquals(List.of("a", "😀"), call(StringFunction.SPLIT, "a😀", ""));
    assertEquals(List.of("a", "", ""), call(StringFunction.SPLIT, "a..", "."));
    assertEquals("1-b", call(StringFunction.JOIN, List.of(1L, "b"), "-"));
  }

  @Test
  public void listsAndMaps() {
    List<Long> items = List.of(1L, 2L, 3L, 4L);
    assertEquals(3L, call(ListFunction.AT, items, -2));
    assertNull(call(ListFunction.AT, items, -5));
    assertEquals(List.of(2L, 3L), call(ListFunction.SLICE, items, -3, -1));
    assertEquals(items, call(ListFunction.RANGE, items, -1, 9));
    assertEquals(List.of(1L, 2L), call(ListFunction.UNION, List.of(1L), List.of(1.0, 2L)));
    assertEquals(List.of(1L, items), call(ListFunction.FLATTEN, List.of(List.of(1L, items))));
    assertEquals(2.5, call(ListFunction.MEAN, items));
    assertEquals(
        Map.of("b", 2), call(MapFunction.REMOVE_KEYS, Map.of("a", 1, "b", 2), List.of("a")));
  }

  @Test
  public void faultsGoToTheLanguage() {
    assertEquals(ArithmeticFault.Kind.OVERFLOW, call(MathFunction.ABS, Long.MIN_VALUE));
    assertEquals(
        "1: b is not two numbers or two strings", call(MathFunction.ADD_OR_CONCAT, 1, "b"));
    assertEquals("0: x is not a number", call(ListFunction.SUM, List.of(1, "x")));
    assertEquals("1: 0.5 is not an integer", call(ListFunction.AT, List.of(), 0.5));
  }

  @Test
  public void aCallsTraitsFollowFromItsFunction() {
    assertEquals(Set.of(), traits(function(ListFunction.OF)));
    assertEquals(Set.of(), traits(new RelationFunction(Relation.LT)));
    assertEquals(Set.of(Trait.MAY_FAIL), traits(function(MathFunction.DIVIDE)));
    assertEquals(Set.of(Trait.VOLATILE), traits(function(MathFunction.RANDOM)));
    CallRules warning =
        new C8qlCall(new Warnings(text -> {}), new Position(1, 1), /* castsToNumbers= */ true);
    assertTrue(
        traits(new BuiltinCall(new Signature("/", 2, MathFunction.DIVIDE), warning))
            .contains(Trait.VOLATILE));
  }

  @Test
  public void aComparisonNamesItsRelationUnlessItIsNegated() {
    assertEquals(Relation.GT, new RelationFunction(Relation.LT).mirroredRelation());
    assertNull(
        new RelationFunction(Relation.EQ, /* negated= */ true, StandardRules.INSTANCE).relation());
  }

  private static Set<Trait> traits(ScalarFunction function) {
    return new FunctionCall(function, List.of()).traits();
  }

  private static ScalarFunction function(Builtin builtin) {
    return new BuiltinCall(new Signature("f", 0, Signature.ANY, builtin), Reporting.INSTANCE);
  }

  private static @Nullable Object call(Builtin builtin, Object... arguments) {
    return function(builtin).apply(arguments, NoGraph.INSTANCE);
  }
}
