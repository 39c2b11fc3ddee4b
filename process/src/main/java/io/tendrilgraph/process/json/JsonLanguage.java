package io.tendrilgraph.process.json;

import io.tendrilgraph.process.json.check.CheckedBatch;
import io.tendrilgraph.process.json.model.Request;
import io.tendrilgraph.process.json.read.RequestReader;
import io.tendrilgraph.process.language.JsonText;
import io.tendrilgraph.process.language.Nesting;
import io.tendrilgraph.process.language.QueryLanguage;
import io.tendrilgraph.process.language.Sources;
import java.util.HashMap;
import java.util.Map;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.jspecify.annotations.Nullable;

/** JSON steps among the languages: a request, an entry or a list of steps in, the response out. */
public final class JsonLanguage implements QueryLanguage {
  @Override
  public String name() {
    return "json-steps";
  }

  @Override
  public Map<String, @Nullable Object> run(
      GraphTraversalSource g, String text, Map<String, ?> parameters) {
    return prepare(g, text, parameters).respond();
  }

  /** Reads and checks any form of request. The parameters given here hide those in the text. */
  public static BatchRun prepare(GraphTraversalSource g, String text, Map<String, ?> parameters) {
    Nesting nesting = Nesting.of(Sources.readable(g));
    Request request = RequestReader.anyForm(JsonText.parse(text, nesting));
    Map<String, @Nullable Object> all = new HashMap<>(request.parameters());
    all.putAll(parameters);
    return new BatchRun(g, new CheckedBatch(request.batch(), nesting), all);
  }
}
