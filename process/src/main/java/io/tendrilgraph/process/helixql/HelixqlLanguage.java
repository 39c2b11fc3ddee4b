package io.tendrilgraph.process.helixql;

import io.tendrilgraph.process.helixql.model.Query;
import io.tendrilgraph.process.helixql.model.QueryReader;
import io.tendrilgraph.process.language.Nesting;
import io.tendrilgraph.process.language.ParsedQuery;
import io.tendrilgraph.process.language.PlannedQuery;
import io.tendrilgraph.process.language.QueryLanguage;

/** HelixDB's query language. */
public final class HelixqlLanguage implements QueryLanguage {
  @Override
  public String name() {
    return "helixql";
  }

  @Override
  public ParsedQuery parse(String text, Nesting nesting) {
    Query query = QueryReader.read(text, nesting);
    return new PlannedQuery(translation -> new Statements(translation).plan(query));
  }
}
