package io.tendrilgraph.process.language.json;

import io.tendrilgraph.process.language.Answer;
import io.tendrilgraph.process.language.ParsedQuery;
import io.tendrilgraph.process.language.QueryLanguage;
import io.tendrilgraph.process.language.Sources;
import io.tendrilgraph.process.language.json.syntax.Request;
import io.tendrilgraph.process.language.json.syntax.RequestReader;
import io.tendrilgraph.process.language.json.syntax.check.CheckedBatch;
import io.tendrilgraph.process.value.JsonText;
import io.tendrilgraph.process.value.Nesting;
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
  public ParsedQuery parse(String text, Nesting nesting) {
    return read(text, nesting);
  }

  /** Reads and checks any form of request. The parameters given here hide those in the text. */
  public static BatchRun prepare(GraphTraversalSource g, String text, Map<String, ?> parameters) {
    return read(text, Nesting.of(Sources.readable(g))).with(g, parameters);
  }

  private static Parsed read(String text, Nesting nesting) {
    Request request = RequestReader.anyForm(JsonText.parse(text, nesting));
    return new Parsed(new CheckedBatch(request.batch(), nesting), request.parameters());
  }

  private record Parsed(CheckedBatch batch, Map<String, ?> ownParameters) implements ParsedQuery {
    BatchRun with(GraphTraversalSource g, Map<String, ?> parameters) {
      Map<String, @Nullable Object> all = new HashMap<>(ownParameters);
      all.putAll(parameters);
      return new BatchRun(g, batch, all);
    }

    @Override
    public Answer run(GraphTraversalSource g, Map<String, ?> parameters) {
      return new Answer(with(g, parameters).respond(), null);
    }

    @Override
    public String explain(GraphTraversalSource g, Map<String, ?> parameters) {
      return with(g, parameters).explain();
    }
  }
}
