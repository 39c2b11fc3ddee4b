package io.tendrilgraph.process.language.json.translate;

import io.tendrilgraph.process.error.QueryException;
import io.tendrilgraph.process.language.json.runtime.LoadVariable;
import io.tendrilgraph.process.language.json.runtime.ReferencedElement;
import io.tendrilgraph.process.language.json.runtime.Variable;
import io.tendrilgraph.process.language.json.runtime.Variables;
import io.tendrilgraph.process.language.json.syntax.JsonStep;
import io.tendrilgraph.process.language.json.syntax.Reference;
import io.tendrilgraph.process.language.json.syntax.VariableName;
import io.tendrilgraph.process.language.json.syntax.check.RowType;
import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.expr.Current;
import io.tendrilgraph.process.plan.expr.InSubquery;
import io.tendrilgraph.process.plan.expr.Junction;
import io.tendrilgraph.process.plan.stage.AssertRowCount;
import io.tendrilgraph.process.plan.stage.Project;
import io.tendrilgraph.process.plan.stage.Range;
import io.tendrilgraph.process.plan.stage.Scan;
import io.tendrilgraph.process.plan.stage.SingleRow;
import io.tendrilgraph.process.value.Excerpt;
import io.tendrilgraph.store.read.ElementKind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Translates the ways of naming elements: by id, by parameter and by variable. */
record ReferenceTranslator(Arguments arguments, Variables variables) {
  private static final Set<RowType.Form> NAMING_ELEMENTS =
      EnumSet.of(RowType.Form.ELEMENTS, RowType.Form.IDS, RowType.Form.OBJECTS);

  /** Stages that turn one empty row into a row for each of the elements. */
  List<Stage> find(ElementKind kind, Reference reference) {
    return reference instanceof Reference.InVariable in
        ? recall(in.variable(), kind)
        : List.of(new Scan(kind, ids(reference), Junction.ALWAYS));
  }

  /** A plan with its own source that gives the elements, and then runs further stages. */
  Plan plan(ElementKind kind, Reference reference, Stage... further) {
    List<Stage> stages = new ArrayList<>(List.of(SingleRow.INSTANCE));
    stages.addAll(find(kind, reference));
    stages.addAll(List.of(further));
    return new Plan(stages);
  }

  /** A plan for the targets of new edges. It fails if there is none, or if an id is unknown. */
  Plan targets(Reference reference, JsonStep step) {
    List<?> ids = ids(reference);
    String complaint =
        ids == null || ids.isEmpty()
            ? " has no target."
            : " has a target that does not exist, among " + Excerpt.of(ids) + ".";
    return plan(
        ElementKind.VERTEX,
        reference,
        new AssertRowCount(
            ids == null ? 1 : Math.max(1, ids.size()),
            Range.UNLIMITED,
            step.place().describe(step.tag() + complaint)));
  }

  /** Holds when an expression gives one of the nodes. */
  Condition among(Expr element, Reference nodes, Stage... further) {
    return new InSubquery(
        element,
        plan(ElementKind.VERTEX, nodes, further),
        nodes instanceof Reference.InVariable in ? variables.get(in.variable().text()) : null);
  }

  /** Holds when the row's element is in a variable. */
  Condition within(VariableName name) {
    return new InSubquery(
        Current.INSTANCE, new Plan(recall(name, null)), variables.get(name.text()));
  }

  private List<Stage> recall(VariableName name, @Nullable ElementKind kind) {
    Variable<RowType> variable = variables.get(name.text());
    Consumer<RowType> check =
        shape -> {
          if (!NAMING_ELEMENTS.contains(shape.form())) {
            throw holdsOther(name, shape, RowType.ELEMENTS);
          }
        };
    return List.of(
        new LoadVariable<>(variable, LoadVariable.Mode.SOURCE, check),
        new Project(new ReferencedElement(variable, kind, name.place())));
  }

  static QueryException holdsOther(VariableName name, RowType found, RowType wanted) {
    return name.place()
        .invalid(
            "the variable "
                + Excerpt.of(name.text())
                + " holds "
                + found.form().description()
                + ", and this needs "
                + wanted.form().description()
                + ".");
  }

  private @Nullable List<?> ids(Reference reference) {
    if (!(reference instanceof Reference.InParameter parameter)) {
      return reference instanceof Reference.Ids ids ? ids.ids() : null;
    }
    Object value = arguments.get(parameter.name(), parameter.place());
    List<?> ids = value instanceof List<?> items ? items : Collections.singletonList(value);
    if (!ids.stream().allMatch(ReferencedElement::isId)) {
      throw parameter
          .place()
          .invalid(
              "the parameter "
                  + Excerpt.of(parameter.name())
                  + " must be an id or an array of ids, but is "
                  + Excerpt.of(value)
                  + ".");
    }
    return ids;
  }
}
