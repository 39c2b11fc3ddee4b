package io.tendrilgraph.process.language.typeql.syntax;

import io.tendrilgraph.process.function.Signature;
import io.tendrilgraph.process.language.Position;
import java.util.List;

/** An expression. */
public sealed interface Term {
  Position at();

  /** A string, number or boolean. */
  record Literal(Object value, Position at) implements Term {
    @Override
    public String toString() {
      return value instanceof String ? '"' + value.toString() + '"' : value.toString();
    }
  }

  /** A variable. An anonymous one has a name that cannot be written, and that no other has. */
  record Var(String name, Position at) implements Term {
    private static final String ANONYMOUS = "_ ";

    public static Var anonymous(Position at) {
      return new Var(ANONYMOUS + at.line() + " " + at.column(), at);
    }

    public boolean isAnonymous() {
      return name.startsWith(ANONYMOUS);
    }

    @Override
    public String toString() {
      return isAnonymous() ? "$_" : "$" + name;
    }
  }

  /** An operator, a list or a subscript. */
  record Operation(Signature builtin, List<Term> operands, Position at) implements Term {
    @Override
    public String toString() {
      return builtin + operands.toString();
    }
  }

  /** A call of the pipeline's own function, of a built-in one or, in an assertion, of a reducer. */
  record Invocation(String name, List<Term> arguments, Position at) implements Term {
    @Override
    public String toString() {
      return name + arguments;
    }
  }
}
