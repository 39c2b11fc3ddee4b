package io.tendrilgraph.process.language.typeql;

import io.tendrilgraph.process.language.ParsedQuery;
import io.tendrilgraph.process.language.PlannedQuery;
import io.tendrilgraph.process.language.QueryLanguage;
import io.tendrilgraph.process.language.typeql.syntax.Query;
import io.tendrilgraph.process.language.typeql.syntax.QueryReader;
import io.tendrilgraph.process.language.typeql.translate.Translator;
import io.tendrilgraph.process.value.Nesting;

/** TypeQL 3 data pipelines, without a schema. */
public final class TypeqlLanguage implements QueryLanguage {
  @Override
  public String name() {
    return "typeql";
  }

  @Override
  public ParsedQuery parse(String text, Nesting nesting) {
    Query query = QueryReader.read(text, nesting);
    return new PlannedQuery(translation -> Translator.plan(query, translation));
  }
}
