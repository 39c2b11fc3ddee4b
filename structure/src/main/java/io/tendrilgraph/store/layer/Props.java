package io.tendrilgraph.store.layer;

import io.tendrilgraph.store.codec.ByteSink;
import io.tendrilgraph.store.codec.ByteSource;
import io.tendrilgraph.store.codec.StoredValues;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Arrays of properties, treated as immutable. */
public final class Props {
  private Props() {}

  /** Where the properties of a key begin, or the array's length if there are none. */
  public static int start(Prop[] props, int key) {
    int start = 0;
    while (start < props.length && props[start].key() != key) {
      start++;
    }
    return start;
  }

  /** Where the properties of a key that begin at {@code start} end. */
  public static int end(Prop[] props, int key, int start) {
    int end = start;
    while (end < props.length && props[end].key() == key) {
      end++;
    }
    return end;
  }

  /** Where the property of this key and id is, or -1. */
  public static int indexOf(Prop[] props, int key, @Nullable Object id) {
    for (int i = start(props, key); i < props.length && props[i].key() == key; i++) {
      if (Objects.equals(props[i].id(), id)) {
        return i;
      }
    }
    return -1;
  }

  public static Prop[] under(Prop[] props, int key) {
    int start = start(props, key);
    return Arrays.copyOfRange(props, start, end(props, key, start));
  }

  /** The stored values of some properties. */
  public static List<@Nullable Object> values(Prop[] props) {
    return Arrays.stream(props).map(Prop::value).toList();
  }

  public static int[] keys(Prop[] props) {
    int[] keys = new int[props.length];
    int count = 0;
    for (Prop prop : props) {
      if (count == 0 || keys[count - 1] != prop.key()) {
        keys[count++] = prop.key();
      }
    }
    return count == keys.length ? keys : Arrays.copyOf(keys, count);
  }

  /** Makes {@code prop} the only property of its key. */
  public static Prop[] set(Prop[] props, Prop prop) {
    int start = start(props, prop.key());
    return splice(props, start, end(props, prop.key(), start), prop);
  }

  /** Adds {@code prop} after the others of its key, or in place of the one that has its id. */
  public static Prop[] add(Prop[] props, Prop prop) {
    int same = indexOf(props, prop.key(), prop.id());
    if (same >= 0) {
      return splice(props, same, same + 1, prop);
    }
    int end = end(props, prop.key(), start(props, prop.key()));
    return splice(props, end, end, prop);
  }

  /** Leaves out the properties of a key. Gives the same array if there are none. */
  public static Prop[] without(Prop[] props, int key) {
    int start = start(props, key);
    return start == props.length ? props : splice(props, start, end(props, key, start));
  }

  /** Leaves out one property. Gives the same array if it is not there. */
  public static Prop[] without(Prop[] props, int key, @Nullable Object id) {
    int at = indexOf(props, key, id);
    return at < 0 ? props : splice(props, at, at + 1);
  }

  /** Marks at least the keys under which two arrays differ, one of them made from the other. */
  public static void markDiffering(Prop[] before, Prop[] after, BitSet keys) {
    int shortest = Math.min(before.length, after.length);
    int head = 0;
    while (head < shortest && before[head] == after[head]) {
      head++;
    }
    int tail = 0;
    while (head + tail < shortest
        && before[before.length - 1 - tail] == after[after.length - 1 - tail]) {
      tail++;
    }
    for (int i = head; i < before.length - tail; i++) {
      keys.set(before[i].key());
    }
    for (int i = head; i < after.length - tail; i++) {
      keys.set(after[i].key());
    }
  }

  private static Prop[] splice(Prop[] props, int from, int to, Prop... inserted) {
    Prop[] result = Arrays.copyOf(props, props.length - (to - from) + inserted.length);
    System.arraycopy(inserted, 0, result, from, inserted.length);
    System.arraycopy(props, to, result, from + inserted.length, props.length - to);
    return result;
  }

  /** Roughly the bytes of heap that the properties take. */
  public static long weight(Prop[] props) {
    long weight = 0;
    for (Prop prop : props) {
      weight +=
          (prop.id() == null ? 44 : 60) + StoredValues.weight(prop.value()) + weight(prop.meta());
    }
    return weight;
  }

  /** Writes properties, with each key as the number that {@code keys} gives for it. */
  public static void write(ByteSink out, Prop[] props, IntUnaryOperator keys) {
    out.putCount(props.length);
    for (Prop prop : props) {
      out.putCount(keys.applyAsInt(prop.key()));
      StoredValues.write(out, prop.id());
      StoredValues.write(out, prop.value());
      write(out, prop.meta(), keys);
    }
  }

  public static Prop[] read(ByteSource in, IntUnaryOperator keys) {
    int count = in.getSize();
    Prop[] props = count == 0 ? Prop.none() : new Prop[count];
    for (int i = 0; i < count; i++) {
      props[i] =
          new Prop(
              keys.applyAsInt(in.getSize()),
              StoredValues.read(in),
              StoredValues.read(in),
              read(in, keys));
    }
    return props;
  }
}
