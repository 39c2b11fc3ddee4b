package io.tendrilgraph.store.bulk;

import io.tendrilgraph.store.codec.ByteSink;
import io.tendrilgraph.store.codec.ByteSource;
import io.tendrilgraph.store.codec.StoredValues;
import io.tendrilgraph.store.layer.Prop;
import io.tendrilgraph.store.layer.Props;
import org.jspecify.annotations.Nullable;

/** A vertex or an edge to load. Ids are Longs, Strings or UUIDs. */
public final class NewElement {
  /** The {@code endLabel} of an edge whose vertices must already exist. */
  public static final int MUST_EXIST = -1;

  /** Identifies the element's source, such as a line. A rejection reports it. */
  final long origin;

  final @Nullable Object id;
  final int label;
  final Prop[] props;

  /** Null for a vertex. */
  final @Nullable Object out;

  final @Nullable Object in;
  final int endLabel;

  private NewElement(
      long origin,
      @Nullable Object id,
      int label,
      Prop[] props,
      @Nullable Object out,
      @Nullable Object in,
      int endLabel) {
    this.origin = origin;
    this.id = id;
    this.label = label;
    this.props = props;
    this.out = out;
    this.in = in;
    this.endLabel = endLabel;
  }

  public static NewElement vertex(long origin, Object id, int label, Prop[] props) {
    return new NewElement(origin, id, label, props, null, null, MUST_EXIST);
  }

  /**
   * An edge between the vertices that have two ids.
   *
   * @param id null for a generated one
   * @param endLabel the label with which a missing vertex is made, or {@link #MUST_EXIST}
   */
  public static NewElement edge(
      long origin,
      @Nullable Object id,
      int label,
      Prop[] props,
      Object out,
      Object in,
      int endLabel) {
    return new NewElement(origin, id, label, props, out, in, endLabel);
  }

  /** Roughly the bytes of heap that it takes. */
  long weight() {
    return 48
        + StoredValues.weight(id)
        + StoredValues.weight(out)
        + StoredValues.weight(in)
        + Props.weight(props);
  }

  void write(ByteSink sink) {
    sink.putSigned(origin);
    StoredValues.write(sink, id);
    sink.putCount(label);
    Props.write(sink, props, key -> key);
    StoredValues.write(sink, out);
    StoredValues.write(sink, in);
    sink.putSigned(endLabel);
  }

  static NewElement read(ByteSource source) {
    return new NewElement(
        source.getSigned(),
        StoredValues.read(source),
        source.getSize(),
        Props.read(source, key -> key),
        StoredValues.read(source),
        StoredValues.read(source),
        (int) source.getSigned());
  }
}
