package io.tendrilgraph.process.language.c8ql;

import io.tendrilgraph.process.language.ParsedQuery;
import io.tendrilgraph.process.language.PlannedQuery;
import io.tendrilgraph.process.language.QueryLanguage;
import io.tendrilgraph.process.language.c8ql.syntax.Query;
import io.tendrilgraph.process.language.c8ql.syntax.QueryReader;
import io.tendrilgraph.process.language.c8ql.translate.Translator;
import io.tendrilgraph.process.value.Nesting;

/** C8QL, a dialect of ArangoDB's AQL. */
public final class C8qlLanguage implements QueryLanguage {
  @Override
  public String name() {
    return "c8ql";
  }

  @Override
  public ParsedQuery parse(String text, Nesting nesting) {
    Query query = QueryReader.read(text, nesting);
    return new PlannedQuery(translation -> Translator.plan(query, translation));
  }
}
