package io.tendrilgraph.process.language.json.syntax.check;

import io.tendrilgraph.store.read.ElementKind;
import java.io.Serializable;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The static type of a stream's rows.
 *
 * @param kind the elements that they stand on or were made from; null if they may be either
 * @param item what a list's items are
 */
public record RowType(
    Form form, @Nullable ElementKind kind, @Nullable RowType item, Set<Flag> marks)
    implements Serializable {
  /** Nodes, edges or both. */
  public static final RowType ELEMENTS = elements(null);

  /** The forms of a row. */
  public enum Form {
    ELEMENTS("nodes or edges"),
    IDS("ids"),
    OBJECTS("objects"),
    VALUES("values"),
    LISTS("lists"),
    COUNT("a count"),
    EXISTS("a boolean"),
    /** What became of an index step, which only the tree shows. */
    RECEIPT("the outcome of an index step");

    private final String description;

    Form(String description) {
      this.description = description;
    }

    public String description() {
      return description;
    }
  }

  /** Flags that change how the tree dialect's response shows a stream. */
  public enum Flag {
    AT_MOST_ONE,
    SHOWS_PATH,
    SHOWS_SACK
  }

  public static RowType elements(@Nullable ElementKind kind) {
    return new RowType(Form.ELEMENTS, kind, null, Set.of());
  }

  public static RowType of(Form form) {
    return new RowType(form, null, null, Set.of());
  }

  static RowType listsOf(RowType item) {
    return new RowType(Form.LISTS, null, item.unbounded(), Set.of());
  }

  public boolean has(Flag mark) {
    return marks.contains(mark);
  }

  /** Whether rows of the two types can be mixed in one stream. */
  public boolean agreesWith(RowType other) {
    return form == other.form
        && (item == null || other.item == null || item.agreesWith(other.item));
  }

  /** The shape of several results of this shape, one after another. */
  public RowType collected() {
    return form == Form.COUNT || form == Form.EXISTS ? of(Form.VALUES) : unbounded();
  }

  /** The shape of a stream with rows of this shape and of one that agrees with it. */
  public RowType joined(RowType other) {
    RowType joined = withKind(kind == other.kind ? kind : null);
    for (Flag mark : other.marks) {
      joined = joined.with(mark);
    }
    return joined.unbounded();
  }

  /** How many lists a row's items lie inside. */
  int depth() {
    return item == null ? 0 : 1 + item.depth();
  }

  /** The type after each row is mapped to one value. */
  RowType projected(Form newForm) {
    return new RowType(newForm, kind, null, marks);
  }

  RowType withKind(@Nullable ElementKind newKind) {
    return new RowType(form, newKind, item, marks);
  }

  RowType with(Flag mark) {
    Set<Flag> more = EnumSet.of(mark);
    more.addAll(marks);
    return new RowType(form, kind, item, more);
  }

  RowType unbounded() {
    if (!has(Flag.AT_MOST_ONE)) {
      return this;
    }
    Set<Flag> fewer = EnumSet.copyOf(marks);
    fewer.remove(Flag.AT_MOST_ONE);
    return new RowType(form, kind, item, fewer);
  }
}
