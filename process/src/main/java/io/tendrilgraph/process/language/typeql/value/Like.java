package io.tendrilgraph.process.language.typeql.value;

import io.tendrilgraph.process.function.ScalarFunction;
import io.tendrilgraph.process.language.Position;
import io.tendrilgraph.process.value.Excerpt;
import io.tendrilgraph.process.value.GraphContext;
import io.tendrilgraph.process.value.TextSearch;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/** {@code like}, at a place in a query. */
public final class Like implements ScalarFunction {
  private static final long serialVersionUID = 1L;

  private final Position at;

  /** The last pattern used, which is most often the only one. */
  private transient volatile @Nullable Pattern last;

  Like(Position at) {
    this.at = at;
  }

  public static Pattern compile(String pattern, Position at) {
    try {
      return TextSearch.compile(pattern);
    } catch (PatternSyntaxException bad) {
      throw at.syntaxError(
          Excerpt.of(pattern) + " is not a regular expression: " + bad.getDescription());
    }
  }

  @Override
  public Boolean apply(@Nullable Object[] operands, GraphContext context) {
    Object text = Things.valueOf(operands[0]);
    if (!Comparison.isText(text) || !(Things.valueOf(operands[1]) instanceof String source)) {
      return false;
    }
    Pattern pattern = last;
    if (pattern == null || !pattern.pattern().equals(source)) {
      pattern = compile(source, at);
      last = pattern;
    }
    return TextSearch.finds(pattern, String.valueOf(text));
  }

  @Override
  public boolean isDeterministic() {
    return true;
  }

  @Override
  public boolean isInfix() {
    return true;
  }

  @Override
  public String toString() {
    return "like";
  }
}
