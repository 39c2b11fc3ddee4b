package io.tendrilgraph.process.language.typeql.value;

import io.tendrilgraph.process.function.ScalarFunction;
import io.tendrilgraph.process.language.Position;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.expr.FunctionCall;
import io.tendrilgraph.process.value.GraphContext;
import io.tendrilgraph.process.value.Numbers;
import io.tendrilgraph.process.value.PlainValues;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.LongStream;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.jspecify.annotations.Nullable;

/** Turns one thing into another that a stage needs. */
public record Conversion(To target, Position at) implements ScalarFunction {
  /** What is made. */
  public enum To {

    /** The members of a list; none of nothing. */
    MEMBERS,
    /** As {@link #MEMBERS}, and anything else as the one member. */
    MEMBERS_OR_SELF,
    /** The places of a list's members, from 0. */
    PLACES,
    /** Nothing in place of an empty list. */
    UNLESS_EMPTY,
    /** A number of rows to keep. */
    LIMIT,
    /** A number of rows to skip. */
    OFFSET,
    /** A plain value for a row of the result. */
    SHOWN,
    /** As {@link #SHOWN}, where an element is an error. */
    FETCHED
  }

  public static Expr of(Expr thing, To target, Position at) {
    return new FunctionCall(new Conversion(target, at), thing);
  }

  @Override
  public @Nullable Object apply(@Nullable Object[] operands, GraphContext context) {
    Object thing = operands[0];
    return switch (target) {
      case MEMBERS, MEMBERS_OR_SELF -> members(thing);
      case PLACES -> LongStream.range(0, members(thing).size()).boxed().toList();
      case UNLESS_EMPTY -> thing instanceof List<?> list && list.isEmpty() ? Expr.NOTHING : thing;
      case LIMIT, OFFSET -> rows(thing);
      case SHOWN, FETCHED -> shown(thing);
    };
  }

  private long rows(@Nullable Object thing) {
    Long rows = Numbers.whole(Things.valueOf(thing));
    if (rows == null || rows < 0) {
      throw Things.wrongType(this + " needs an integer, 0 or more", thing, at);
    }
    return rows;
  }

  private List<?> members(@Nullable Object thing) {
    if (thing == null || thing == Expr.NOTHING) {
      return List.of();
    }
    List<?> members = Things.members(thing);
    if (members == null && target != To.MEMBERS_OR_SELF) {
      throw Things.wrongType("only a list has members", thing, at);
    }
    return members == null ? List.of(thing) : members;
  }

  private @Nullable Object shown(@Nullable Object thing) {
    if (thing instanceof Attribute attribute) {
      return PlainValues.of(attribute.value());
    }
    if (thing instanceof String || thing instanceof Number) {
      return thing;
    }
    if (thing instanceof Element element) {
      if (target == To.FETCHED) {
        throw at.invalid("Cannot fetch " + Things.describe(element) + ": fetch its attributes");
      }
      Map<String, @Nullable Object> fields = new LinkedHashMap<>(4);
      fields.put("id", PlainValues.of(element.id()));
      fields.put("label", element.label());
      return fields;
    }
    if (thing instanceof List<?> members) {
      return members.stream().map(this::shown).toList();
    }
    return thing == Expr.NOTHING ? null : PlainValues.of(thing);
  }

  @Override
  public boolean isDeterministic() {
    return true;
  }

  @Override
  public boolean canFail() {
    return target != To.MEMBERS_OR_SELF && target != To.UNLESS_EMPTY && target != To.SHOWN;
  }

  @Override
  public String toString() {
    return target.name().toLowerCase(Locale.ROOT);
  }
}
