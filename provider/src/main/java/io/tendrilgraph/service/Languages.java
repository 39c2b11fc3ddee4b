package io.tendrilgraph.service;

import io.tendrilgraph.process.error.ErrorCode;
import io.tendrilgraph.process.error.QueryException;
import io.tendrilgraph.process.error.Spelling;
import io.tendrilgraph.process.language.QueryLanguage;
import io.tendrilgraph.process.language.c8ql.C8qlLanguage;
import io.tendrilgraph.process.language.helixql.HelixqlLanguage;
import io.tendrilgraph.process.language.json.JsonLanguage;
import io.tendrilgraph.process.language.surrealql.SurrealqlLanguage;
import io.tendrilgraph.process.language.typeql.TypeqlLanguage;
import java.util.List;

/** The list of the languages beside Gremlin. A new one is a package of its own and a line here. */
public final class Languages {
  private static final List<QueryLanguage> ALL =
      List.of(
          new JsonLanguage(),
          new C8qlLanguage(),
          new TypeqlLanguage(),
          new SurrealqlLanguage(),
          new HelixqlLanguage());

  private Languages() {}

  public static List<String> names() {
    return ALL.stream().map(QueryLanguage::name).toList();
  }

  public static QueryLanguage named(String name) {
    for (QueryLanguage language : ALL) {
      if (language.name().equals(name)) {
        return language;
      }
    }
    throw new QueryException(
        ErrorCode.LANGUAGE_NOT_FOUND,
        "There is no language \"" + name + "\"." + Spelling.hint(name, names()));
  }
}
