package io.tendrilgraph.process.language.typeql.translate;

import io.tendrilgraph.process.language.Position;
import io.tendrilgraph.process.language.typeql.runtime.call.Call;
import io.tendrilgraph.process.language.typeql.runtime.call.Routine;
import io.tendrilgraph.process.language.typeql.runtime.expr.Projection;
import io.tendrilgraph.process.language.typeql.runtime.expr.Tuple;
import io.tendrilgraph.process.language.typeql.syntax.Body;
import io.tendrilgraph.process.language.typeql.syntax.Fetched;
import io.tendrilgraph.process.language.typeql.syntax.Term;
import io.tendrilgraph.process.language.typeql.value.Conversion;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Slot;
import io.tendrilgraph.process.plan.expr.ListOf;
import io.tendrilgraph.process.plan.expr.MapOf;
import io.tendrilgraph.process.plan.expr.SlotRef;
import io.tendrilgraph.process.plan.stage.Dedup;
import io.tendrilgraph.process.plan.stage.Project;
import io.tendrilgraph.process.plan.stage.Subqueries;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Translates the forms of {@code fetch} into expressions that give plain values. */
final class Documents {
  private Documents() {}

  /** A row as it is shown without a {@code fetch}. */
  static Expr row(Names names) {
    List<String> keys = new ArrayList<>();
    List<Expr> values = new ArrayList<>();
    for (Variable variable : names.named()) {
      keys.add(variable.first().name());
      values.add(Conversion.of(variable.read(), Conversion.To.SHOWN, variable.first().at()));
    }
    return new MapOf(keys, values, MapOf.WhenMissing.GIVE_NULL);
  }

  static Expr of(Fetched form, Names names) {
    if (form instanceof Fetched.Value value) {
      return fetched(Expressions.operand(value.term(), names).expr(), value.term().at());
    }
    if (form instanceof Fetched.Members members) {
      return fetched(members(members.term(), names), members.term().at());
    }
    if (form instanceof Fetched.Attributes attributes) {
      return new Projection(
          names.get(attributes.owner()).read(),
          attributes.form(),
          attributes.key(),
          attributes.owner().at());
    }
    if (form instanceof Fetched.Entries entries) {
      List<Expr> values = new ArrayList<>();
      entries.forms().forEach(each -> values.add(of(each, names)));
      return new MapOf(entries.keys(), values, MapOf.WhenMissing.GIVE_NULL);
    }
    if (form instanceof Fetched.Returned returned) {
      return fetched(returned(returned, names), returned.body().at());
    }
    Fetched.Documents subquery = (Fetched.Documents) form;
    Stages stages = new Stages(names.copy());
    stages.addAll(subquery.clauses());
    stages.add(new Project(of(subquery.document(), stages.names())));
    return Subqueries.all(stages.build());
  }

  private static Expr members(Term term, Names names) {
    Routine callee = Expressions.callee(term, names);
    if (callee == null
        || !(term instanceof Term.Invocation call)
        || (!callee.streams() && callee.width() == 1)) {
      return asList(Expressions.operand(term, names).expr(), term.at());
    }
    Tuple.Of arguments = (Tuple.Of) Expressions.arguments(call, callee, names).expr();
    List<Slot> slots =
        Stream.generate(() -> names.unit.translation.slot("result")).limit(callee.width()).toList();
    Stages stages = new Stages(names);
    stages.add(new Call(callee, arguments, slots, null, /* tail= */ false));
    return listed(
        stages, slots.stream().<Expr>map(SlotRef::new).toList(), callee.streams(), call.at());
  }

  private static Expr returned(Fetched.Returned form, Names names) {
    Body body = form.body();
    Stages stages = new Stages(names.copy());
    List<Expr> results = stages.results(body);
    if (!form.listed()) {
      stages.add(new Project(results.get(0)));
      return Subqueries.first(stages.build());
    }
    boolean streams = body.ending() == Body.Ending.STREAM;
    if (streams) {
      stages.add(new Dedup(new Tuple.Of(results)));
    }
    return listed(stages, results, streams, body.at());
  }

  /** A stream's values, one tuple's values, or the members of one value. */
  private static Expr listed(Stages stages, List<Expr> results, boolean streams, Position at) {
    if (streams && results.size() > 1) {
      throw Expressions.wrongWidth("the stream", results.size(), 1, at);
    }
    stages.add(new Project(results.size() == 1 ? results.get(0) : new ListOf(results)));
    return streams ? Subqueries.all(stages.build()) : asList(Subqueries.first(stages.build()), at);
  }

  private static Expr asList(Expr thing, Position at) {
    return Conversion.of(thing, Conversion.To.MEMBERS_OR_SELF, at);
  }

  private static Expr fetched(Expr thing, Position at) {
    return Conversion.of(thing, Conversion.To.FETCHED, at);
  }
}
