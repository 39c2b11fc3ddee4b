package io.tendrilgraph.process.language.surrealql.translate;

import io.tendrilgraph.process.language.surrealql.runtime.idiom.ArrowChain;
import io.tendrilgraph.process.language.surrealql.runtime.idiom.ArrowPart;
import io.tendrilgraph.process.language.surrealql.runtime.idiom.DestructurePart;
import io.tendrilgraph.process.language.surrealql.runtime.idiom.FieldPart;
import io.tendrilgraph.process.language.surrealql.runtime.idiom.HopStreamPart;
import io.tendrilgraph.process.language.surrealql.runtime.idiom.Idiom;
import io.tendrilgraph.process.language.surrealql.runtime.idiom.IndexPart;
import io.tendrilgraph.process.language.surrealql.runtime.idiom.MethodPart;
import io.tendrilgraph.process.language.surrealql.runtime.idiom.Part;
import io.tendrilgraph.process.language.surrealql.runtime.idiom.SymbolPart;
import io.tendrilgraph.process.language.surrealql.runtime.idiom.WherePart;
import io.tendrilgraph.process.language.surrealql.syntax.PathPart;
import io.tendrilgraph.process.language.surrealql.syntax.Term;
import io.tendrilgraph.process.language.surrealql.value.Data;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.expr.Budgeted;
import io.tendrilgraph.process.plan.expr.Current;
import io.tendrilgraph.process.plan.expr.Junction;
import io.tendrilgraph.process.plan.expr.MapOf;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Translates paths. */
final class PathTranslator {
  private final Translator translator;

  PathTranslator(Translator translator) {
    this.translator = translator;
  }

  Expr of(Term.Path path, NameScope scope) {
    NameScope owner =
        path.start() instanceof Term.Param parameter
            ? TermTranslator.rowNamed(parameter.name(), scope)
            : null;
    // A field is read from the record itself, with no object made of it.
    boolean readsRow =
        owner != null
            && owner.row() != null
            && !path.pieces().isEmpty()
            && isReading(path.pieces().get(0));
    Expr start =
        owner != null && readsRow ? owner.readRow() : translator.terms.of(path.start(), scope);
    return continued(start, parts(path.pieces(), scope));
  }

  /** Applies parts to an expression, fusing into a stream of hops those that can run on it. */
  static Expr continued(Expr start, List<Part> parts) {
    Expr first = start;
    List<Part> path = new ArrayList<>(parts);
    if (start instanceof Idiom inner
        && inner.path().size() == 1
        && inner.path().get(0) instanceof HopStreamPart) {
      first = inner.start();
      path.addAll(0, inner.path());
    }
    while (path.size() > 1
        && path.get(0) instanceof HopStreamPart hopStream
        && path.get(1) instanceof MethodPart method) {
      HopStreamPart both = hopStream.with(method);
      if (both == null) {
        break;
      }
      path.remove(0);
      path.set(0, both);
    }
    return Idiom.of(first, path);
  }

  private static boolean isReading(PathPart pathPart) {
    return pathPart instanceof PathPart.Field || pathPart instanceof PathPart.Destructure;
  }

  List<Part> parts(List<PathPart> pieces, NameScope scope) {
    List<Part> parts = new ArrayList<>(pieces.size());
    for (int place = 0; place < pieces.size(); place++) {
      PathPart pathPart = pieces.get(place);
      if (pathPart instanceof PathPart.Arrow) {
        parts.addAll(fromArrow(pieces.subList(place, pieces.size()), scope));
        break;
      }
      if (pathPart instanceof PathPart.Recursion recursion) {
        parts.addAll(
            new RecursionTranslator(translator, recursion, scope)
                .with(pieces.subList(place + 1, pieces.size())));
        break;
      }
      parts.add(part(pathPart, scope));
    }
    return parts;
  }

  private Part part(PathPart pathPart, NameScope scope) {
    if (pathPart instanceof PathPart.Field field) {
      return new FieldPart(field.name());
    }
    if (pathPart instanceof PathPart.Method method) {
      return translator.terms.method(method, scope);
    }
    if (pathPart instanceof PathPart.Index index) {
      return new IndexPart(translator.terms.of(index.index(), scope));
    }
    if (pathPart instanceof PathPart.Where where) {
      return new WherePart(translator.terms.of(where.condition(), scope.onItem()));
    }
    if (pathPart instanceof PathPart.Destructure destructure) {
      return new DestructurePart(shape(destructure.fields(), scope));
    }
    if (pathPart instanceof PathPart.Repeat repeat) {
      throw repeat
          .at()
          .invalid(
              "Tried to use a `@` repeat recurse symbol in a position where it is not supported");
    }
    return pathPart == PathPart.Sign.ALL
        ? SymbolPart.ALL
        : pathPart == PathPart.Sign.LAST ? SymbolPart.LAST : SymbolPart.OPTIONAL;
  }

  /** An object made of the current row. */
  Expr shape(Map<String, List<PathPart>> fields, NameScope scope) {
    List<Expr> values = new ArrayList<>(fields.size());
    for (List<PathPart> path : fields.values()) {
      values.add(
          new Budgeted(
              translator.lasting(continued(Current.INSTANCE, parts(path, scope.onRow()))),
              /* always= */ true));
    }
    return new MapOf(List.copyOf(fields.keySet()), values, MapOf.WhenMissing.OMIT_KEY);
  }

  /** The rest of a path, which begins with a run of arrows and conditions. */
  private List<Part> fromArrow(List<PathPart> pieces, NameScope scope) {
    List<ArrowChain.Leg> legs = new ArrayList<>();
    List<Part> general = new ArrayList<>();
    for (PathPart pathPart : pieces) {
      if (pathPart instanceof PathPart.Arrow arrow) {
        Term condition = arrow.condition();
        legs.add(
            new ArrowChain.Leg(
                arrow.direction(),
                arrow.tables(),
                condition == null
                    ? Junction.ALWAYS
                    : Data.truthy(translator.terms.of(condition, scope.onRow()))));
        general.add(new ArrowPart(new ArrowChain(List.of(legs.get(legs.size() - 1)))));
      } else if (pathPart instanceof PathPart.Where where) {
        // Only the first arrow gives its records as objects.
        Expr condition =
            translator.terms.of(
                where.condition(), legs.size() == 1 ? scope.onRow() : scope.onItem());
        legs.add(legs.remove(legs.size() - 1).and(Data.truthy(condition)));
        general.add(new WherePart(condition));
      } else {
        break;
      }
    }
    boolean endsInCondition = general.get(general.size() - 1) instanceof WherePart;
    List<Part> after = parts(pieces.subList(general.size(), pieces.size()), scope);
    general.addAll(after);
    if (!after.isEmpty() || endsInCondition) {
      if (legs.size() == 1 || !(endsInCondition || isForEachRecord(after))) {
        return general;
      }
      if (!endsInCondition && after.get(0) == SymbolPart.ALL) {
        after.add(0, SymbolPart.ALL);
      }
    }
    return List.of(
        new HopStreamPart(
            new ArrowChain(legs), 1, HopStreamPart.Taking.ALL, after, endsInCondition, general));
  }

  /** Whether parts give one value for each record, however the records are grouped. */
  private static boolean isForEachRecord(List<Part> parts) {
    Part before = null;
    for (Part part : parts) {
      if (!(part instanceof FieldPart
          || part instanceof DestructurePart
          || (part == SymbolPart.ALL && before != SymbolPart.ALL))) {
        return false;
      }
      before = part;
    }
    return true;
  }
}
