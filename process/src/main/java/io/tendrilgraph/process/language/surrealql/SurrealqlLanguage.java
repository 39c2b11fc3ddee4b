package io.tendrilgraph.process.language.surrealql;

import io.tendrilgraph.process.language.ParsedQuery;
import io.tendrilgraph.process.language.PlannedQuery;
import io.tendrilgraph.process.language.QueryLanguage;
import io.tendrilgraph.process.language.surrealql.syntax.Script;
import io.tendrilgraph.process.language.surrealql.translate.Translator;
import io.tendrilgraph.process.value.Nesting;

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
