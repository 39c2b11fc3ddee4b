package io.tendrilgraph.process.value;

import io.tendrilgraph.store.search.ValueBuckets;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Collection;
import org.apache.tinkerpop.gremlin.process.traversal.Compare;
import org.apache.tinkerpop.gremlin.process.traversal.Contains;
import org.apache.tinkerpop.gremlin.process.traversal.step.util.BulkSet;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.jspecify.annotations.Nullable;

/**
 * Passes the values that equal one of some members, exactly as Gremlin's {@code within()} does. It
 * makes a hash table for each sort of value once that is cheaper than reading the members again.
 */
final class ValueSet implements UnboxedPredicate {
  /** Making a table costs about as much as reading the members this many times. */
  private static final int READS_BEFORE_HASHING = 4;

  private final Collection<?> members;
  private int reads;
  private @Nullable TextTable texts;
  private @Nullable NumberTable numbers;
  private @Nullable ValueBuckets others;

  ValueSet(Collection<?> members) {
    this.members = members;
  }

  /** Whether a value compares with others of its sort as a long, and with a Double as a double. */
  static boolean isWhole(@Nullable Object value) {
    return value instanceof Integer
        || value instanceof Long
        || value instanceof Short
        || value instanceof Byte;
  }

  @Override
  public boolean test(@Nullable Object value) {
    if (value instanceof String text) {
      return testText(text);
    }
    if (value instanceof Integer number) {
      return testInt(number);
    }
    if (value instanceof Long number) {
      return testLong(number);
    }
    return value instanceof Double number ? testDouble(number) : testOther(value);
  }

  @Override
  public boolean testText(CharSequence value) {
    if (texts == null && reads++ >= READS_BEFORE_HASHING) {
      texts = new TextTable(members);
    }
    if (texts != null) {
      return texts.contains(value);
    }
    for (Object member : members) {
      if (member instanceof String text && Texts.areEqual(text, value)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public boolean testInt(int value) {
    return testWhole(value, /* isInt= */ true);
  }

  @Override
  public boolean testLong(long value) {
    return testWhole(value, /* isInt= */ false);
  }

  private boolean testWhole(long value, boolean isInt) {
    NumberTable table = numbers();
    if (table != null) {
      return table.wholes.contains(value)
          || (!table.doubles.isEmpty()
              && table.doubles.contains(Double.doubleToLongBits((double) value)))
          || (table.hasOthers && testOther(box(value, isInt)));
    }
    for (Object member : members) {
      if (member instanceof Number number
          && (isWhole(number)
              ? number.longValue() == value
              : Compare.eq.test(box(value, isInt), number))) {
        return true;
      }
    }
    return false;
  }

  private static Object box(long value, boolean isInt) {
    return isInt ? (Object) (int) value : (Object) value;
  }

  @Override
  public boolean testDouble(double value) {
    if (Double.isNaN(value)) {
      return false;
    }
    NumberTable table = numbers();
    if (table != null) {
      return table.allAsDoubles().contains(Double.doubleToLongBits(value))
          || (table.hasOthers && testOther(value));
    }
    for (Object member : members) {
      if (member instanceof Number number
          && ((isWhole(number) || number instanceof Double)
              ? Double.compare(number.doubleValue(), value) == 0
              : Compare.eq.test(value, number))) {
        return true;
      }
    }
    return false;
  }

  private @Nullable NumberTable numbers() {
    if (numbers == null && reads++ >= READS_BEFORE_HASHING) {
      numbers = new NumberTable(members);
    }
    return numbers;
  }

  private boolean testOther(@Nullable Object value) {
    // TinkerPop has a rule of its own, and a quick one, for an element and a BulkSet.
    boolean hashes = !(value instanceof Element && members instanceof BulkSet);
    if (others == null && hashes && reads++ >= READS_BEFORE_HASHING) {
      others = new ValueBuckets(members);
    }
    return Contains.within.test(
        value, (others != null && hashes) ? others.candidates(value) : members);
  }

  /** The members that are strings, by open addressing, so that any text can be sought. */
  private static final class TextTable {
    private final @Nullable String[] slots;

    /** A bit for the length of each, modulo 64. Most other text then need not be hashed. */
    private long lengths;

    TextTable(Collection<?> members) {
      slots = new String[HashCommon.arraySize(members.size(), 0.25f)];
      for (Object member : members) {
        if (member instanceof String text) {
          slots[slotOf(text)] = text;
          lengths |= 1L << text.length();
        }
      }
    }

    boolean contains(CharSequence text) {
      return (lengths >>> text.length() & 1) != 0 && slots[slotOf(text)] != null;
    }

    /** The slot that has the text, or the empty one where it would go. */
    private int slotOf(CharSequence text) {
      int hash = Texts.hash(text);
      int mask = slots.length - 1;
      for (int slot = HashCommon.mix(hash) & mask; ; slot = (slot + 1) & mask) {
        String found = slots[slot];
        if (found == null || (found.hashCode() == hash && Texts.areEqual(found, text))) {
          return slot;
        }
      }
    }
  }

  /** The members that are whole numbers, and the bits of those that are Doubles. */
  private static final class NumberTable {
    private final LongSet wholes;
    private final LongSet doubles = new LongOpenHashSet();

    /** Whether some member is a number of another class. */
    private boolean hasOthers;

    private @Nullable LongSet allAsDoubles;

    NumberTable(Collection<?> members) {
      wholes = new LongOpenHashSet(members.size(), 0.25f);
      for (Object member : members) {
        if (member instanceof Double number) {
          doubles.add(Double.doubleToLongBits(number));
        } else if (member instanceof Number number && isWhole(number)) {
          wholes.add(number.longValue());
        } else {
          hasOthers |= member instanceof Number;
        }
      }
    }

    LongSet allAsDoubles() {
      if (allAsDoubles == null) {
        LongSet bits = new LongOpenHashSet(wholes.size() + doubles.size(), 0.25f);
        bits.addAll(doubles);
        wholes.forEach((long whole) -> bits.add(Double.doubleToLongBits((double) whole)));
        allAsDoubles = bits;
      }
      return allAsDoubles;
    }
  }
}
