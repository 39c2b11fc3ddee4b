package io.tendrilgraph.process.language.json.translate;

import io.tendrilgraph.process.language.json.runtime.PathValue;
import io.tendrilgraph.process.language.json.syntax.Branching;
import io.tendrilgraph.process.language.json.syntax.JsonStep;
import io.tendrilgraph.process.language.json.syntax.Source;
import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.expr.Current;
import io.tendrilgraph.process.plan.expr.DepthReached;
import io.tendrilgraph.process.plan.expr.Junction;
import io.tendrilgraph.process.plan.expr.Token;
import io.tendrilgraph.process.plan.loop.Loop;
import io.tendrilgraph.process.plan.stage.AssertRowCount;
import io.tendrilgraph.process.plan.stage.Dedup;
import io.tendrilgraph.process.plan.stage.InputMode;
import io.tendrilgraph.process.plan.stage.PerIteration;
import io.tendrilgraph.process.plan.stage.Project;
import io.tendrilgraph.process.plan.stage.Range;
import io.tendrilgraph.process.plan.stage.Unnest;
import io.tendrilgraph.process.value.Bulks;
import io.tendrilgraph.store.read.ElementKind;
import java.util.ArrayList;
import java.util.List;

/** Translates {@code Repeat} and {@code shortest_path} into the engine's loop. */
final class LoopTranslator {
  private LoopTranslator() {}

  static Loop repeat(Branching.Repeat repeat, Plan steps, ExpressionTranslator expressions) {
    Branching.Emit emit = repeat.emit();
    Plan body = steps.isRowWise() ? steps : Plan.of(new PerIteration(steps));
    Loop.Gate before = emit.before() ? new Loop.Gate(null, Junction.ALWAYS) : Loop.Gate.OPEN;
    Condition emitted = null;
    if (emit.after()) {
      emitted =
          repeat.emitOnly() == null ? Junction.ALWAYS : expressions.condition(repeat.emitOnly());
    }
    Condition last = new DepthReached(repeat.passes());
    if (repeat.until() == null && repeat.emitOnly() == null && emit != Branching.Emit.BEFORE) {
      // All of the last level is given out, so its rows can leave as they come.
      return new Loop(body, before, new Loop.Gate(last, emitted), null, InputMode.STREAM, null);
    }
    Condition ends =
        repeat.until() == null
            ? last
            : Junction.anyOf(List.of(last, expressions.condition(repeat.until())));
    Loop.Halt halt = new Loop.Halt(ends, emit == Branching.Emit.NONE);
    return new Loop(body, before, new Loop.Gate(null, emitted), halt, InputMode.STREAM, null);
  }

  /**
   * The first result of a loop that hops until it meets the target, which the engine searches for.
   */
  static List<Stage> shortestPath(
      Source.ShortestPath path, JsonStep step, ReferenceTranslator references) {
    Stage distinct = new Dedup(Current.INSTANCE);
    Stage single =
        new AssertRowCount(0, 1, step.place().describe("an end of the path names several nodes."));
    Loop.Gate arrived =
        new Loop.Gate(references.among(Current.INSTANCE, path.to(), distinct, single), null);
    Plan body = Plan.of(Translator.hop(path.direction(), path.label(), ElementKind.VERTEX));
    Loop.Halt tooFar = new Loop.Halt(new DepthReached(Bulks.add(path.maxDepth(), 1)), false);
    List<Stage> stages = new ArrayList<>(references.find(ElementKind.VERTEX, path.from()));
    stages.addAll(
        List.of(
            distinct,
            single,
            new Loop(body, arrived, Loop.Gate.OPEN, tooFar, InputMode.EACH_ROW, null),
            new Range(0, 1),
            new Unnest(PathValue.PATH),
            new Project(Token.ID)));
    return stages;
  }
}
