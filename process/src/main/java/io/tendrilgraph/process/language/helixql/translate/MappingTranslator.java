package io.tendrilgraph.process.language.helixql.translate;

import io.tendrilgraph.process.language.Position;
import io.tendrilgraph.process.language.SymbolTable;
import io.tendrilgraph.process.language.helixql.runtime.AllFields;
import io.tendrilgraph.process.language.helixql.runtime.Field;
import io.tendrilgraph.process.language.helixql.syntax.Chain;
import io.tendrilgraph.process.language.helixql.syntax.Mapping;
import io.tendrilgraph.process.language.helixql.syntax.Step;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Slot;
import io.tendrilgraph.process.plan.expr.Budgeted;
import io.tendrilgraph.process.plan.expr.Case;
import io.tendrilgraph.process.plan.expr.Current;
import io.tendrilgraph.process.plan.expr.HasResult;
import io.tendrilgraph.process.plan.expr.Let;
import io.tendrilgraph.process.plan.expr.MapOf;
import io.tendrilgraph.process.plan.expr.ShortCircuit;
import io.tendrilgraph.process.plan.expr.SlotRef;
import io.tendrilgraph.process.plan.stage.Assign;
import io.tendrilgraph.process.plan.stage.Project;
import io.tendrilgraph.store.read.ElementKind;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** Translates object mappings into expressions that build maps. */
record MappingTranslator(ChainContext context) {
  /** Applies an expression to each element of a chain's result. */
  static ChainResult each(ChainResult result, UnaryOperator<Expr> shape) {
    return result instanceof ChainResult.One one
        ? ChainResult.One.of(shape.apply(one.whole()))
        : result.many().add(new Project(ShortCircuit.orNull(shape.apply(Current.INSTANCE))), null);
  }

  ChainResult shape(ChainResult result, Step.Shape shape) {
    String loneField = shape.mapping().loneField();
    if (result instanceof ChainResult.One one && loneField != null) {
      return new ChainResult.One(null, new Field(one.whole(), loneField), loneField);
    }
    ElementKind kind = result.kind();
    Slot slot = context.translation().slot(Objects.requireNonNullElse(shape.closure(), "_"));
    SymbolTable<Supplier<ChainResult>> names = new SymbolTable<>(context.names());
    if (shape.closure() != null) {
      names.bind(shape.closure(), () -> new ChainResult.One(kind, new SlotRef(slot)));
    }
    ChainResult.One self =
        new ChainResult.One(
            kind, result instanceof ChainResult.One ? new SlotRef(slot) : Current.INSTANCE);
    Expr object =
        new MappingTranslator(context.over(self, names)).object(shape.mapping(), shape.at());
    if (result instanceof ChainResult.One one) {
      return ChainResult.One.of(
          new Let(
              slot,
              one.whole(),
              new Case(List.of(new HasResult(self.raw())), List.of(object), self.raw())));
    }
    if (slot.isRead()) {
      result.many().add(new Assign(slot, Current.INSTANCE));
    }
    return result.many().add(new Project(object), null);
  }

  /** Builds a mapping's object, reading fields from the context's {@code _} if it has one. */
  Expr object(Mapping mapping, Position at) {
    List<String> keys = new ArrayList<>();
    List<Expr> values = new ArrayList<>();
    for (Mapping.Entry entry : mapping.entries()) {
      keys.add(entry.key());
      values.add(value(entry));
    }
    Expr rest =
        mapping.spreads()
            ? new AllFields(context.requireSelf("..", at).raw(), renamed(mapping))
            : null;
    return new Budgeted(new MapOf(keys, values, MapOf.WhenMissing.GIVE_NULL, rest));
  }

  private Expr value(Mapping.Entry entry) {
    Chain chain = entry.value();
    if (entry.form() == Mapping.Form.ID) {
      return new Field(context.requireSelf("ID", chain.at()).raw(), Field.ID);
    }
    String name = chain.onlyName();
    if (name == null || context.self() == null) {
      return context.part(chain).value();
    }
    Expr field = new Field(context.self().raw(), name);
    Supplier<ChainResult> binding =
        entry.form() == Mapping.Form.RENAMED ? context.names().find(name) : null;
    return binding == null
        ? field
        : new Case(List.of(new HasResult(field)), List.of(field), binding.get().value());
  }

  private static Set<String> renamed(Mapping mapping) {
    Set<String> renamed = new LinkedHashSet<>();
    for (Mapping.Entry entry : mapping.entries()) {
      if (entry.form() != Mapping.Form.COMPUTED) {
        renamed.add(entry.form() == Mapping.Form.ID ? Field.ID : entry.value().onlyName());
      }
    }
    return renamed;
  }
}
