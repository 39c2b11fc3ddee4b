package io.tendrilgraph.process.language.typeql.translate;

import io.tendrilgraph.process.function.Fold;
import io.tendrilgraph.process.language.Translation;
import io.tendrilgraph.process.language.typeql.syntax.Fetched;
import io.tendrilgraph.process.language.typeql.syntax.Query;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.expr.Current;
import io.tendrilgraph.process.plan.stage.Aggregate;
import io.tendrilgraph.process.plan.stage.Project;
import java.util.List;

/** Turns a whole query, with its functions, into one plan. */
public final class Translator {
  private Translator() {}

  public static Plan plan(Query query, Translation translation) {
    Unit unit = new Unit(translation, query.functions());
    for (Query.Definition function : query.functions()) {
      Stages.define(function, unit);
    }
    unit.calls.close();
    Stages stages = new Stages(Names.ofPipeline(unit));
    stages.addAll(query.clauses());
    Fetched fetch = query.fetch();
    stages.add(
        new Project(
            fetch == null ? Documents.row(stages.names()) : Documents.of(fetch, stages.names())));
    stages.add(new Aggregate(Fold.INSTANCE, List.of(Current.INSTANCE)));
    return stages.build();
  }
}
