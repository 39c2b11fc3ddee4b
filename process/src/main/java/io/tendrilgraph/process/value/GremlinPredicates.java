package io.tendrilgraph.process.value;

import java.util.Collection;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.apache.tinkerpop.gremlin.process.traversal.Compare;
import org.apache.tinkerpop.gremlin.process.traversal.Contains;
import org.apache.tinkerpop.gremlin.process.traversal.NotP;
import org.apache.tinkerpop.gremlin.process.traversal.P;
import org.apache.tinkerpop.gremlin.process.traversal.Text;
import org.apache.tinkerpop.gremlin.process.traversal.TextP;
import org.apache.tinkerpop.gremlin.process.traversal.util.AndP;
import org.apache.tinkerpop.gremlin.process.traversal.util.ConnectiveP;
import org.apache.tinkerpop.gremlin.process.traversal.util.OrP;
import org.jspecify.annotations.Nullable;

/** Compiles Gremlin's predicates, with short cuts that give the answers of TinkerPop's own code. */
final class GremlinPredicates {
  private GremlinPredicates() {}

  /** Returns TinkerPop's own object for a predicate that has no short cut. */
  static Predicate<@Nullable Object> compile(P<?> predicate) {
    Class<?> type = predicate.getClass();
    if (type == AndP.class || type == OrP.class) {
      return connective((ConnectiveP<?>) predicate);
    }
    if (isNegation(predicate) && compile(predicate.negate()) instanceof UnboxedPredicate negated) {
      return new Negation(negated);
    }
    Object rule = type == P.class || type == TextP.class ? predicate.getBiPredicate() : null;
    if (rule instanceof Compare compare) {
      return new ComparisonPredicate(compare, predicate.getValue());
    }
    if (rule instanceof Contains && predicate.getValue() instanceof Collection<?> members) {
      return rule == Contains.within ? new ValueSet(members) : new Negation(new ValueSet(members));
    }
    if (rule instanceof Text text && predicate.getValue() instanceof String part) {
      return new Substring(text, part);
    }
    @SuppressWarnings("unchecked") // TinkerPop hands any value to any predicate.
    P<@Nullable Object> general = (P<@Nullable Object>) predicate;
    return general;
  }

  /** Whether it is the plain opposite of what {@code negate()} gives. */
  static boolean isNegation(P<?> predicate) {
    return predicate.getClass() == NotP.class
        && (predicate.negate().getClass() == P.class
            || predicate.negate().getClass() == TextP.class);
  }

  private static UnboxedPredicate connective(ConnectiveP<?> predicate) {
    List<? extends P<?>> parts = predicate.getPredicates();
    List<?> members = parts.size() > 2 ? GremlinTest.exactValues(predicate) : null;
    if (members != null) {
      return new ValueSet(members);
    }
    UnboxedPredicate[] compiled = new UnboxedPredicate[parts.size()];
    for (int i = 0; i < compiled.length; i++) {
      compiled[i] = UnboxedPredicate.of(compile(parts.get(i)));
    }
    return new Connective(compiled, predicate instanceof AndP);
  }

  /** All of some predicates, or any of them. */
  private static final class Connective implements UnboxedPredicate {
    private final UnboxedPredicate[] parts;
    private final boolean all;

    Connective(UnboxedPredicate[] parts, boolean all) {
      this.parts = parts;
      this.all = all;
    }

    @Override
    public boolean test(@Nullable Object value) {
      int next = 0;
      while (next < parts.length && parts[next].test(value) == all) {
        next++;
      }
      return (next == parts.length) == all;
    }

    @Override
    public boolean testInt(int value) {
      int next = 0;
      while (next < parts.length && parts[next].testInt(value) == all) {
        next++;
      }
      return (next == parts.length) == all;
    }

    @Override
    public boolean testLong(long value) {
      int next = 0;
      while (next < parts.length && parts[next].testLong(value) == all) {
        next++;
      }
      return (next == parts.length) == all;
    }

    @Override
    public boolean testDouble(double value) {
      int next = 0;
      while (next < parts.length && parts[next].testDouble(value) == all) {
        next++;
      }
      return (next == parts.length) == all;
    }

    @Override
    public boolean testText(CharSequence value) {
      int next = 0;
      while (next < parts.length && parts[next].testText(value) == all) {
        next++;
      }
      return (next == parts.length) == all;
    }
  }

  private record Negation(UnboxedPredicate negated) implements UnboxedPredicate {

    @Override
    public boolean test(@Nullable Object value) {
      return !negated.test(value);
    }

    @Override
    public boolean testInt(int value) {
      return !negated.testInt(value);
    }

    @Override
    public boolean testLong(long value) {
      return !negated.testLong(value);
    }

    @Override
    public boolean testDouble(double value) {
      return !negated.testDouble(value);
    }

    @Override
    public boolean testText(CharSequence value) {
      return !negated.testText(value);
    }
  }

  private record Substring(Text rule, String part) implements UnboxedPredicate {
    @Override
    public boolean test(@Nullable Object value) {
      @SuppressWarnings("unchecked") // So that what is not text fails just as it does in TinkerPop.
      BiPredicate<@Nullable Object, Object> untyped =
          (BiPredicate<@Nullable Object, Object>) (BiPredicate<?, ?>) rule;
      return untyped.test(value, part);
    }

    @Override
    public boolean testText(CharSequence value) {
      int last = value.length() - part.length();
      return switch (rule) {
        case startingWith -> occurs(value, 0, Math.min(0, last));
        case notStartingWith -> !occurs(value, 0, Math.min(0, last));
        case endingWith -> occurs(value, Math.max(0, last), last);
        case notEndingWith -> !occurs(value, Math.max(0, last), last);
        case containing -> occurs(value, 0, last);
        case notContaining -> !occurs(value, 0, last);
      };
    }

    /** Whether the part begins anywhere from one index to another. */
    private boolean occurs(CharSequence value, int first, int last) {
      for (int start = first; start <= last; start++) {
        if (Texts.occursAt(part, value, start)) {
          return true;
        }
      }
      return false;
    }
  }
}
