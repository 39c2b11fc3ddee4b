package io.tendrilgraph.process.language.typeql.translate;

import io.tendrilgraph.process.language.Translation;
import io.tendrilgraph.process.language.typeql.runtime.call.CallGraph;
import io.tendrilgraph.process.language.typeql.runtime.call.Routine;
import io.tendrilgraph.process.language.typeql.syntax.Body;
import io.tendrilgraph.process.language.typeql.syntax.Query;
import io.tendrilgraph.process.language.typeql.syntax.Term.Var;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Slot;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What all the parts of one pipeline's translation share. */
final class Unit {
  final Translation translation;
  final CallGraph calls = new CallGraph();
  final Map<String, Routine> functions = new HashMap<>();

  private int variables;

  Unit(Translation translation, List<Query.Definition> definitions) {
    this.translation = translation;
    for (Query.Definition each : definitions) {
      Body body = each.body();
      Routine routine =
          new Routine(
              each.name(),
              each.arguments().size(),
              body.width(),
              body.ending() == Body.Ending.STREAM);
      if (functions.put(each.name(), routine) != null) {
        throw each.at().syntaxError("there are two functions called " + each.name());
      }
    }
  }

  Variable variable(Var first) {
    return variable(first, null);
  }

  /** The constant of a request's parameter with this name, if it has one. */
  @Nullable Variable parameter(Var mention) {
    Map<String, ?> parameters = translation.parameters();
    if (!parameters.containsKey(mention.name()) || mention.isAnonymous()) {
      return null;
    }
    Object value = parameters.get(mention.name());
    return variable(mention, value == null ? Expr.NOTHING : value);
  }

  private Variable variable(Var first, @Nullable Object constant) {
    Slot slot = translation.slot(first.isAnonymous() ? "_" : first.name());
    if (variables == 0) {
      // A match reads slots that it only chooses later, so rows must carry their bindings.
      translation.slot("_").noteRead();
    }
    return new Variable(first, variables++, slot, constant);
  }
}
