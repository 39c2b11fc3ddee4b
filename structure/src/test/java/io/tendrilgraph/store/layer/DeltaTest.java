package io.tendrilgraph.store.layer;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertSame;
import static org.junit.Assert.assertTrue;

import io.tendrilgraph.store.buffer.Buffer;
import io.tendrilgraph.store.codec.ByteSink;
import io.tendrilgraph.store.codec.ByteSource;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.store.read.Refs;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.junit.Before;
import org.junit.Test;

/** A layer is asked only for what it may have changed. */
public class DeltaTest {
  private static final ElementKind VERTEX = ElementKind.VERTEX;
  private static final int TOWN = 0;
  private static final int ROAD = 1;
  private static final int RAIL = 2;
  private static final int SIZE = 3;
  private static final int VISITS = 4;

  private final Buffer older = new Buffer(List.of());
  private final Buffer newer = new Buffer(List.of());
  private final List<String> asked = new ArrayList<>();
  private LayerStack stack;

  @Before
  public void build() {
    older.create(VERTEX, 0, town(0, 1));
    older.create(VERTEX, 1, town(1, 1));
    older.create(ElementKind.EDGE, 2, new Row(ROAD, 2L, 0, 1, 1, Prop.none()));
    BitSet changed = new BitSet();
    changed.set(VISITS);
    newer.replace(VERTEX, 0, town(0, 2), changed);
    newer.create(ElementKind.EDGE, 3, new Row(RAIL, 3L, 0, 0, 2, Prop.none()));
    Object watched =
        Proxy.newProxyInstance(
            getClass().getClassLoader(),
            new Class<?>[] {Layer.class},
            (proxy, method, arguments) -> {
              asked.add(method.getName());
              return method.invoke(newer, arguments);
            });
    stack = LayerStack.whole(new Layer[] {(Layer) watched, older});
    asked.clear();
  }

  @Test
  public void anUnchangedKeyOrLabelIsReadFromBelow() {
    assertEquals(70L, stack.cell(VERTEX, 0, SIZE));
    assertEquals(TOWN, stack.label(VERTEX, 0));
    assertEquals(1, stack.adjacency().degree(Side.OUT, 0, ROAD));
    assertEquals(List.of(1L), neighbours(ROAD));
    assertSame(older, stack.holderOf(VERTEX, 0, new int[] {SIZE, GraphReader.UNKNOWN_NAME}));
    assertEquals(List.of(), asked);
  }

  @Test
  public void whatChangedIsReadFromAbove() {
    assertEquals(2L, stack.cell(VERTEX, 0, VISITS));
    assertSame(stack.layer(0), stack.holderOf(VERTEX, 0, new int[] {VISITS, SIZE}));
    assertEquals(List.of(0L), neighbours(RAIL));
    assertEquals(2, stack.adjacency().degree(Side.OUT, 0, GraphReader.ANY));
  }

  @Test
  public void aRemovalHidesEveryKey() {
    newer.replace(VERTEX, 1, new Row(Row.REMOVED, 1L, -1, -1, 2, Prop.none()), new BitSet());
    assertEquals(GraphReader.ABSENT, stack.cell(VERTEX, 1, SIZE));
    assertFalse(stack.isLive(VERTEX, 1));
  }

  @Test
  public void aRunOfOneLabelEndsAtTheFirstGapOrRemoval() {
    assertEquals(2, stack.sameLabelBelow(VERTEX));
    assertEquals(0, stack.sameLabelBelow(ElementKind.EDGE));
    newer.replace(VERTEX, 1, new Row(Row.REMOVED, 1L, -1, -1, 2, Prop.none()), new BitSet());
    assertEquals(1, stack.sameLabelBelow(VERTEX));
    older.create(VERTEX, 3, town(3, 1));
    assertEquals(0, stack.sameLabelBelow(VERTEX));
  }

  @Test
  public void aPartOfAStackIsReadAsItIs() {
    assertEquals(TOWN, new LayerStack(new Layer[] {newer}).label(VERTEX, 0));
  }

  @Test
  public void labelsAreCountedAndSurviveWriting() {
    assertEquals(3, stack.estimate(VERTEX, TOWN));
    assertEquals(0, stack.estimate(VERTEX, ROAD));
    assertEquals(2, stack.estimate(ElementKind.EDGE, GraphReader.ANY));
    ByteSink out = new ByteSink();
    newer.delta(VERTEX).write(out);
    Delta read = Delta.read(new ByteSource(out.toArray()));
    assertEquals(
        List.of(1L, 0L, Long.MAX_VALUE),
        List.of(read.rows(TOWN), read.sameBelow(VISITS), read.sameBelow(SIZE)));
  }

  private List<Long> neighbours(int label) {
    Refs found = new Refs();
    assertTrue(stack.adjacency().copyAll(Side.OUT, 0, label, found, null));
    return Arrays.stream(found.array(), 0, found.size()).boxed().toList();
  }

  private static Row town(long ref, long visits) {
    Prop[] props = {
      new Prop(SIZE, 8L, 70L, Prop.none()), new Prop(VISITS, 9L, visits, Prop.none())
    };
    return new Row(TOWN, ref, -1, -1, visits, props);
  }
}
