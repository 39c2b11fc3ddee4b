package io.tendrilgraph.process.typeql;

import io.tendrilgraph.process.engine.Plan;
import io.tendrilgraph.process.expr.Current;
import io.tendrilgraph.process.language.Nesting;
import io.tendrilgraph.process.language.ParsedQuery;
import io.tendrilgraph.process.language.PlannedQuery;
import io.tendrilgraph.process.language.QueryLanguage;
import io.tendrilgraph.process.language.Translation;
import io.tendrilgraph.process.stage.Fold;
import io.tendrilgraph.process.stage.Move;
import io.tendrilgraph.process.stage.Reduce;
import io.tendrilgraph.process.typeql.model.Fetched;
import io.tendrilgraph.process.typeql.model.Query;
import io.tendrilgraph.process.typeql.read.QueryReader;
import java.util.List;

/** TypeQL 3 data pipelines, without a schema. */
public final class TypeqlLanguage implements QueryLanguage {
  @Override
  public String name() {
    return "typeql";
  }

  @Override
  public ParsedQuery parse(String text, Nesting nesting) {
    Query query = QueryReader.read(text, nesting);
    return new PlannedQuery(translation -> translate(query, translation));
  }

  private static Plan translate(Query query, Translation translation) {
    Unit unit = new Unit(translation, query.functions());
    for (Query.Definition function : query.functions()) {
      Stages.define(function, unit);
    }
    unit.calls.close();
    Stages stages = new Stages(Names.ofPipeline(unit));
    stages.addAll(query.clauses());
    Fetched fetch = query.fetch();
    stages.add(
        new Move(
            fetch == null ? Documents.row(stages.names()) : Documents.of(fetch, stages.names())));
    stages.add(new Reduce(Fold.INSTANCE, List.of(Current.INSTANCE)));
    return stages.build();
  }
}
