package io.tendrilgraph.process.language.surrealql.translate;

import io.tendrilgraph.process.language.Position;
import io.tendrilgraph.process.language.Translation;
import io.tendrilgraph.process.language.surrealql.runtime.Formula;
import io.tendrilgraph.process.language.surrealql.runtime.idiom.ArrowChain;
import io.tendrilgraph.process.language.surrealql.runtime.idiom.ExprPart;
import io.tendrilgraph.process.language.surrealql.runtime.idiom.HopStreamPart;
import io.tendrilgraph.process.language.surrealql.runtime.idiom.Idiom;
import io.tendrilgraph.process.language.surrealql.runtime.idiom.Part;
import io.tendrilgraph.process.language.surrealql.syntax.DepthRange;
import io.tendrilgraph.process.language.surrealql.syntax.PathPart;
import io.tendrilgraph.process.language.surrealql.translate.recursion.LevelRecursion;
import io.tendrilgraph.process.language.surrealql.translate.recursion.RecursionAlgorithms;
import io.tendrilgraph.process.language.surrealql.translate.recursion.RecursionStep;
import io.tendrilgraph.process.language.surrealql.translate.recursion.TreeRecursion;
import io.tendrilgraph.process.language.surrealql.value.Data;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Slot;
import io.tendrilgraph.process.plan.expr.Current;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Translates one recursion, and the path after it. */
record RecursionTranslator(Translator translator, PathPart.Recursion recursion, NameScope scope) {
  /** Up to this depth, a recursion of one depth along arrows is a plain chain of hops. */
  private static final int MOST_UNROLLED = 8;

  List<Part> with(List<PathPart> following) {
    List<PathPart> step = recursion.step() == null ? following : recursion.step();
    List<PathPart> after = new ArrayList<>(recursion.step() == null ? List.of() : following);
    int mark = 0;
    while (mark < step.size()
        && !(step.get(mark) instanceof PathPart.Repeat)
        && repeatedKey(step.get(mark)) == null) {
      mark++;
    }
    if (mark < step.size()) {
      after.addAll(0, step.subList(mark + 1, step.size()));
    }
    String key = mark < step.size() ? repeatedKey(step.get(mark)) : null;
    if (key != null && recursion.algorithm() != PathPart.Algorithm.LAST_LEVEL) {
      throw recursion
          .depths()
          .at()
          .invalid("Can not construct a recursion plan when an instruction is provided");
    }
    List<Part> parts = new ArrayList<>();
    if (key != null && mark == 0) {
      parts.add(new ExprPart(tree((PathPart.Destructure) step.get(0), key)));
    } else {
      // A mark in any other destructure is refused as the step is translated.
      parts.add(repeating(step.subList(0, key == null ? mark : mark + 1)));
    }
    parts.addAll(translator.paths.parts(after, scope));
    return parts;
  }

  /** The key of a destructure's first field that ends in {@code .@}, if it has one. */
  private static @Nullable String repeatedKey(PathPart pathPart) {
    if (pathPart instanceof PathPart.Destructure destructure) {
      for (Map.Entry<String, List<PathPart>> field : destructure.fields().entrySet()) {
        List<PathPart> path = field.getValue();
        if (path.get(path.size() - 1) instanceof PathPart.Repeat) {
          return field.getKey();
        }
      }
    }
    return null;
  }

  private Expr tree(PathPart.Destructure destructure, String key) {
    Map<String, List<PathPart>> fields = new LinkedHashMap<>(destructure.fields());
    fields.computeIfPresent(key, (unused, path) -> path.subList(0, path.size() - 1));
    return TreeRecursion.of(
        translator.paths.shape(fields, scope), key, recursion.depths(), translator.translation);
  }

  private Part repeating(List<PathPart> pieces) {
    DepthRange depths = recursion.depths();
    Translation translation = translator.translation;
    Slot row = translation.slot("row");
    int writes = translator.writes();
    List<Part> parts = translator.paths.parts(pieces, scope.heldIn(row));
    if (translator.writes() > writes) {
      // How often a step is taken depends on the search.
      throw depths.at().unsupported("A write inside a recursion's step");
    }
    ArrowChain hops =
        parts.size() == 1
                && parts.get(0) instanceof HopStreamPart hopStream
                && hopStream.isBare()
                && hopStream.times() == 1
            ? hopStream.hops()
            : null;
    RecursionStep step = new RecursionStep(Idiom.of(Current.INSTANCE, parts), hops);
    RecursionAlgorithms algorithms =
        new RecursionAlgorithms(step, depths, recursion.inclusive(), translation);
    List<Slot> slots = new ArrayList<>();
    List<Expr> values = new ArrayList<>();
    if (row.isRead()) {
      slots.add(row);
      values.add(scope.readRow());
    }
    Expr expr =
        switch (recursion.algorithm()) {
          case LAST_LEVEL -> LevelRecursion.last(step, depths);
          case PATH -> algorithms.paths();
          case COLLECT -> algorithms.collect();
          case SHORTEST -> {
            slots.add(translation.slot("target"));
            values.add(target());
            yield algorithms.shortest(slots.get(slots.size() - 1));
          }
        };
    Part general = new ExprPart(expr, slots, values);
    boolean isChain =
        recursion.algorithm() == PathPart.Algorithm.LAST_LEVEL
            && depths.min() == depths.max()
            && depths.max() <= MOST_UNROLLED;
    return hops != null && isChain
        ? new HopStreamPart(
            hops, depths.max(), HopStreamPart.Taking.ALL, List.of(), false, List.of(general))
        : general;
  }

  private Expr target() {
    Position at = recursion.depths().at();
    return new Formula(
        "record",
        (records, values) -> {
          if (!Data.isRecord(values[0])) {
            throw at.invalid(
                "Expected a record as the target of +shortest, but found "
                    + records.show(values[0]));
          }
          return records.located(values[0]);
        },
        translator.terms.of(Objects.requireNonNull(recursion.target()), scope));
  }
}
