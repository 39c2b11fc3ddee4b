package io.tendrilgraph.process.surrealql.idiom;

import io.tendrilgraph.process.engine.PlanNode;
import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.expr.Expr;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Applies parts to a value, from left to right. A part decides how the rest of them is applied. */
public record Idiom(Expr start, List<Part> path) implements Expr {
  public static Expr of(Expr start, List<Part> path) {
    return path.isEmpty() ? start : new Idiom(start, path);
  }

  @Override
  public Evaluator compile(Scope scope) {
    Evaluator first = start.compile(scope);
    Frame frame = new Frame(scope);
    Rest rest = Rest.of(path, frame);
    return (cell, value, trail) -> {
      Object found = first.evaluate(cell, value, trail);
      frame.enter(cell, value, trail);
      return rest.of(found);
    };
  }

  @Override
  public List<PlanNode> parts() {
    List<PlanNode> parts = new ArrayList<>(path);
    parts.add(start);
    return parts;
  }

  static String show(List<Part> path) {
    return path.stream().map(Part::toString).collect(Collectors.joining());
  }

  @Override
  public String toString() {
    return start + show(path);
  }
}
