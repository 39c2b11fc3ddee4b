package io.tendrilgraph.process.language.surrealql.translate;

import io.tendrilgraph.process.language.surrealql.runtime.idiom.FieldPart;
import io.tendrilgraph.process.language.surrealql.runtime.idiom.HalfHop;
import io.tendrilgraph.process.language.surrealql.runtime.idiom.Hops;
import io.tendrilgraph.process.language.surrealql.runtime.idiom.Idiom;
import io.tendrilgraph.process.language.surrealql.runtime.idiom.Mark;
import io.tendrilgraph.process.language.surrealql.runtime.idiom.MethodPart;
import io.tendrilgraph.process.language.surrealql.runtime.idiom.Part;
import io.tendrilgraph.process.language.surrealql.runtime.idiom.Reach;
import io.tendrilgraph.process.language.surrealql.runtime.idiom.Reshape;
import io.tendrilgraph.process.language.surrealql.runtime.idiom.Sieve;
import io.tendrilgraph.process.language.surrealql.runtime.idiom.Subscript;
import io.tendrilgraph.process.language.surrealql.syntax.Piece;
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
final class Paths {
  private final Translator translator;

  Paths(Translator translator) {
    this.translator = translator;
  }

  Expr of(Term.Path path, Setting setting) {
    Setting owner =
        path.start() instanceof Term.Param parameter
            ? Terms.rowNamed(parameter.name(), setting)
            : null;
    // A field is read from the record itself, with no object made of it.
    boolean readsRow =
        owner != null
            && owner.row() != null
            && !path.pieces().isEmpty()
            && isReading(path.pieces().get(0));
    Expr start =
        owner != null && readsRow ? owner.readRow() : translator.terms.of(path.start(), setting);
    return continued(start, parts(path.pieces(), setting));
  }

  /** Parts after an expression, with those that can be done on a stream of hops taken into it. */
  static Expr continued(Expr start, List<Part> parts) {
    Expr first = start;
    List<Part> path = new ArrayList<>(parts);
    if (start instanceof Idiom inner
        && inner.path().size() == 1
        && inner.path().get(0) instanceof Reach) {
      first = inner.start();
      path.addAll(0, inner.path());
    }
    while (path.size() > 1
        && path.get(0) instanceof Reach reach
        && path.get(1) instanceof MethodPart method) {
      Reach both = reach.with(method);
      if (both == null) {
        break;
      }
      path.remove(0);
      path.set(0, both);
    }
    return Idiom.of(first, path);
  }

  private static boolean isReading(Piece piece) {
    return piece instanceof Piece.Field || piece instanceof Piece.Destructure;
  }

  List<Part> parts(List<Piece> pieces, Setting setting) {
    List<Part> parts = new ArrayList<>(pieces.size());
    for (int place = 0; place < pieces.size(); place++) {
      Piece piece = pieces.get(place);
      if (piece instanceof Piece.Arrow) {
        parts.addAll(fromArrow(pieces.subList(place, pieces.size()), setting));
        break;
      }
      if (piece instanceof Piece.Recursion recursion) {
        parts.addAll(
            new Recursions(translator, recursion, setting)
                .with(pieces.subList(place + 1, pieces.size())));
        break;
      }
      parts.add(part(piece, setting));
    }
    return parts;
  }

  private Part part(Piece piece, Setting setting) {
    if (piece instanceof Piece.Field field) {
      return new FieldPart(field.name());
    }
    if (piece instanceof Piece.Method method) {
      return translator.terms.method(method, setting);
    }
    if (piece instanceof Piece.Index index) {
      return new Subscript(translator.terms.of(index.index(), setting));
    }
    if (piece instanceof Piece.Where where) {
      return new Sieve(translator.terms.of(where.condition(), setting.onItem()));
    }
    if (piece instanceof Piece.Destructure destructure) {
      return new Reshape(shape(destructure.fields(), setting));
    }
    if (piece instanceof Piece.Repeat repeat) {
      throw repeat
          .at()
          .invalid(
              "Tried to use a `@` repeat recurse symbol in a position where it is not supported");
    }
    return piece == Piece.Sign.ALL
        ? Mark.ALL
        : piece == Piece.Sign.LAST ? Mark.LAST : Mark.OPTIONAL;
  }

  /** An object made of the current row. */
  Expr shape(Map<String, List<Piece>> fields, Setting setting) {
    List<Expr> values = new ArrayList<>(fields.size());
    for (List<Piece> path : fields.values()) {
      values.add(
          new Budgeted(
              translator.lasting(continued(Current.INSTANCE, parts(path, setting.onRow()))),
              /* always= */ true));
    }
    return new MapOf(List.copyOf(fields.keySet()), values, MapOf.WhenMissing.OMIT_KEY);
  }

  /** The rest of a path, which begins with a run of arrows and conditions. */
  private List<Part> fromArrow(List<Piece> pieces, Setting setting) {
    List<Hops.Leg> legs = new ArrayList<>();
    List<Part> general = new ArrayList<>();
    for (Piece piece : pieces) {
      if (piece instanceof Piece.Arrow arrow) {
        Term condition = arrow.condition();
        legs.add(
            new Hops.Leg(
                arrow.direction(),
                arrow.tables(),
                condition == null
                    ? Junction.ALWAYS
                    : Data.truthy(translator.terms.of(condition, setting.onRow()))));
        general.add(new HalfHop(new Hops(List.of(legs.get(legs.size() - 1)))));
      } else if (piece instanceof Piece.Where where) {
        // Only the first arrow gives its records as objects.
        Expr condition =
            translator.terms.of(
                where.condition(), legs.size() == 1 ? setting.onRow() : setting.onItem());
        legs.add(legs.remove(legs.size() - 1).and(Data.truthy(condition)));
        general.add(new Sieve(condition));
      } else {
        break;
      }
    }
    boolean endsInCondition = general.get(general.size() - 1) instanceof Sieve;
    List<Part> after = parts(pieces.subList(general.size(), pieces.size()), setting);
    general.addAll(after);
    if (!after.isEmpty() || endsInCondition) {
      if (legs.size() == 1 || !(endsInCondition || isForEachRecord(after))) {
        return general;
      }
      if (!endsInCondition && after.get(0) == Mark.ALL) {
        after.add(0, Mark.ALL);
      }
    }
    return List.of(new Reach(new Hops(legs), 1, Reach.Taking.ALL, after, endsInCondition, general));
  }

  /** Whether parts give one value for each record, however the records are grouped. */
  private static boolean isForEachRecord(List<Part> parts) {
    Part before = null;
    for (Part part : parts) {
      if (!(part instanceof FieldPart
          || part instanceof Reshape
          || (part == Mark.ALL && before != Mark.ALL))) {
        return false;
      }
      before = part;
    }
    return true;
  }
}
