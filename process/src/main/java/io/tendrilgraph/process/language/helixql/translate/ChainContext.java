package io.tendrilgraph.process.language.helixql.translate;

import io.tendrilgraph.process.language.Position;
import io.tendrilgraph.process.language.SymbolTable;
import io.tendrilgraph.process.language.Translation;
import io.tendrilgraph.process.language.helixql.syntax.Chain;
import io.tendrilgraph.process.plan.expr.Current;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The context in which a chain is translated.
 *
 * @param names each supplier gives a fresh result, since a stream is changed as steps are added
 * @param self what {@code _} refers to, if anything
 */
record ChainContext(
    Translation translation,
    SymbolTable<Supplier<ChainResult>> names,
    ChainResult.@Nullable One self,
    Role role) {
  enum Role {
    /** A whole statement or item of {@code RETURN}. It runs exactly once, so it may write. */
    WHOLE,
    PART,
    /** The operand of {@code EXISTS}, where finding nothing is an answer and not an error. */
    PROBE
  }

  ChainContext as(Role newRole) {
    return new ChainContext(translation, names, self, newRole);
  }

  /** The context of an expression that is evaluated for each row of a stream. */
  ChainContext forEachOf(ChainResult.Many rows) {
    return over(new ChainResult.One(rows.kind(), Current.INSTANCE), names);
  }

  ChainContext over(ChainResult.One element, SymbolTable<Supplier<ChainResult>> inScope) {
    return new ChainContext(translation, inScope, element, Role.PART);
  }

  /** Translates an operand, which may not write. */
  ChainResult part(Chain chain) {
    return new ChainTranslator(role == Role.PART ? this : as(Role.PART)).translate(chain);
  }

  ChainResult.One requireSelf(String what, Position at) {
    if (self == null) {
      throw at.invalid(what + " can only stand where an element is filtered, sorted or mapped");
    }
    return self;
  }
}
