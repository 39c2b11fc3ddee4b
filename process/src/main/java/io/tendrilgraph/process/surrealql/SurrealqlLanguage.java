package io.tendrilgraph.process.surrealql;

import io.tendrilgraph.process.language.Nesting;
import io.tendrilgraph.process.language.ParsedQuery;
import io.tendrilgraph.process.language.PlannedQuery;
import io.tendrilgraph.process.language.QueryLanguage;
import io.tendrilgraph.process.surrealql.plan.Translator;
import io.tendrilgraph.process.surrealql.syntax.Script;

/** SurrealQL, as {@code docs/surrealql.md} describes it. */
public final class SurrealqlLanguage implements QueryLanguage {
  @Override
  public String name() {
    return "surrealql";
  }

  @Override
  public ParsedQuery parse(String text, Nesting nesting) {
    Script script = Script.parse(text, nesting);
    return new PlannedQuery(translation -> Translator.translate(script, translation));
  }
}
