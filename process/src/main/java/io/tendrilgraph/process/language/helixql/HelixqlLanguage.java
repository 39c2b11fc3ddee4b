package io.tendrilgraph.process.language.helixql;

import io.tendrilgraph.process.language.ParsedQuery;
import io.tendrilgraph.process.language.PlannedQuery;
import io.tendrilgraph.process.language.QueryLanguage;
import io.tendrilgraph.process.language.helixql.syntax.Query;
import io.tendrilgraph.process.language.helixql.syntax.QueryReader;
import io.tendrilgraph.process.language.helixql.translate.Translator;
import io.tendrilgraph.process.value.Nesting;

/** HelixDB's query language. */
public final class HelixqlLanguage implements QueryLanguage {
  @Override
  public String name() {
    return "helixql";
  }

  @Override
  public ParsedQuery parse(String text, Nesting nesting) {
    Query query = QueryReader.read(text, nesting);
    return new PlannedQuery(translation -> new Translator(translation).plan(query));
  }
}
