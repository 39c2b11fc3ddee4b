package io.tendrilgraph.server.query;

import io.tendrilgraph.process.value.TextSearch;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.apache.tinkerpop.gremlin.process.traversal.NotP;
import org.apache.tinkerpop.gremlin.process.traversal.P;
import org.apache.tinkerpop.gremlin.process.traversal.PBiPredicate;
import org.apache.tinkerpop.gremlin.process.traversal.Text;
import org.apache.tinkerpop.gremlin.process.traversal.TextP;
import org.apache.tinkerpop.gremlin.process.traversal.util.AndP;
import org.apache.tinkerpop.gremlin.process.traversal.util.ConnectiveP;
import org.apache.tinkerpop.gremlin.process.traversal.util.OrP;

/** Gremlin's {@code regex} and {@code notRegex}, made to stop when their thread is interrupted. */
final class InterruptibleRegex extends Text.RegexPredicate {
  private static final long serialVersionUID = 1L;
  private static final int LONGEST_QUOTE = 100;

  private final Pattern pattern;

  private InterruptibleRegex(String expression, boolean negate) {
    super(expression, negate);
    pattern = TextSearch.compile(expression);
  }

  /** An equivalent predicate in which every regular expression is of this class. */
  @SuppressWarnings("unchecked") // A predicate with a regular expression is a P<String>.
  static <V> P<V> within(P<V> predicate) {
    if (predicate instanceof ConnectiveP<V> connective) {
      List<P<V>> parts =
          connective.getPredicates().stream().map(InterruptibleRegex::within).toList();
      return predicate instanceof AndP ? new AndP<>(parts) : new OrP<>(parts);
    }
    if (predicate instanceof NotP) {
      return new NotP<>(within(predicate.negate()));
    }
    return predicate.getBiPredicate() instanceof Text.RegexPredicate stock
        ? (P<V>)
            new TextP(
                new InterruptibleRegex(stock.getPattern(), stock.isNegate()), stock.getPattern())
        : predicate;
  }

  @Override
  public boolean test(String value, String expression) {
    try {
      return isNegate() != TextSearch.finds(pattern, value);
    } catch (StackOverflowError overflow) {
      throw Fault.refused(
          "The regular expression '%s' ran out of stack on a text of %d characters. Repeat a class such as [ab]* in place of a group such as (a|b)*."
              .formatted(StringUtils.abbreviate(getPattern(), LONGEST_QUOTE), value.length()));
    }
  }

  @Override
  public PBiPredicate<String, String> negate() {
    return new InterruptibleRegex(getPattern(), !isNegate());
  }
}
