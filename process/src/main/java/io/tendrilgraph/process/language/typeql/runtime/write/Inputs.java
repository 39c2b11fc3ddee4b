package io.tendrilgraph.process.language.typeql.runtime.write;

import io.tendrilgraph.process.function.ScalarFunction;
import io.tendrilgraph.process.language.Position;
import io.tendrilgraph.process.language.typeql.runtime.expr.Owned;
import io.tendrilgraph.process.language.typeql.value.Attribute;
import io.tendrilgraph.process.language.typeql.value.Things;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.expr.FunctionCall;
import io.tendrilgraph.process.value.GraphContext;
import java.util.Objects;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.jspecify.annotations.Nullable;

/** Checks of what a write is given. */
public final class Inputs {
  private Inputs() {}

  /** An expression's result, which it is an error to lack. {@code what} names it in the message. */
  public static Expr needed(Expr expr, String what, Position at) {
    return new FunctionCall(new Needed(what, at), expr);
  }

  /** The attribute to store for a value; with no key, the value must be an attribute. */
  public static Expr attribute(Expr value, Owned owned, Position at) {
    return new FunctionCall(new Storable(owned, at), value);
  }

  static Element owner(Object thing, Position at) {
    if (thing instanceof Element element) {
      return element;
    }
    throw Things.wrongType("only an entity or a relation has attributes", thing, at);
  }

  static Vertex relation(Object thing, Position at) {
    if (thing instanceof Vertex vertex) {
      return vertex;
    }
    throw Things.wrongType(
        "only a relation that is a vertex can have its players changed", thing, at);
  }

  static Vertex player(Object thing, Position at) {
    if (thing instanceof Vertex vertex) {
      return vertex;
    }
    throw Things.wrongType("a player is a vertex", thing, at);
  }

  private record Needed(String what, Position at) implements ScalarFunction {
    @Override
    public @Nullable Object apply(@Nullable Object[] operands, GraphContext context) {
      if (Things.isMissing(operands[0])) {
        throw at.invalid("Cannot write, since " + what + " is missing");
      }
      return operands[0];
    }

    @Override
    public String toString() {
      return "needed";
    }
  }

  private record Storable(Owned owned, Position at) implements ScalarFunction {
    @Override
    public Object apply(@Nullable Object[] operands, GraphContext context) {
      Object thing = operands[0];
      String key = owned.key();
      if (key == null) {
        if (thing instanceof Attribute) {
          return thing;
        }
        throw Things.wrongType("has needs a key or an attribute", thing, at);
      }
      if (Things.holdsElement(thing) || (owned.onlyLists() && Things.members(thing) == null)) {
        throw Things.wrongType(
            owned + (owned.onlyLists() ? " takes a list of values" : " takes a value"), thing, at);
      }
      return new Attribute(key, Objects.requireNonNull(Things.deepValueOf(thing)));
    }

    @Override
    public String toString() {
      return owned.toString();
    }
  }
}
