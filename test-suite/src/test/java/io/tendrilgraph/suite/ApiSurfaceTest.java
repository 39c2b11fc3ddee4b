package io.tendrilgraph.suite;

import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.Test;

/** The check of the public classes notices each kind of incompatible change, and no other. */
public class ApiSurfaceTest {
  /** A superclass, whose members count as those of its subclasses. */
  public static class Base {
    public void inherited() {}
  }

  /** A class as it was released. */
  public static class Released extends Base implements Cloneable {
    public static final int LIMIT = 1;

    public Released(int size) {}

    public void generic(List<String> names) {}

    public void quiet() {}

    protected void hook() {}
  }

  /** The same with a method pulled down and another added. */
  public static class Compatible implements Cloneable {
    public static final int LIMIT = 1;

    public Compatible(int size) {}

    public void inherited() {}

    public void added() {}

    public void generic(List<String> names) {}

    public void quiet() {}

    protected void hook() {}
  }

  /** The same with every part changed. */
  public abstract static class Incompatible {
    public static final int LIMIT = 2;

    public Incompatible(long size) {}

    public abstract void added();

    public void generic(List<Integer> names) {}

    public void quiet() throws IOException {}

    protected final void hook() {}
  }

  @Test
  public void additionsBreakNothing() {
    assertEquals(List.of(), brokenBy(Compatible.class.getName()));
  }

  @Test
  public void eachIncompatibleChangeIsReported() {
    assertEquals(
        List.of(
            "constructor(int): public",
            "extensible by implementing []",
            "field LIMIT: public static int = 1",
            "is a java.lang.Cloneable",
            "method generic(java.util.List<java.lang.String>): public void",
            "method inherited(): public void",
            "method quiet(): public void",
            "not abstract",
            "overridable generic(java.util.List<java.lang.String>)",
            "overridable hook()",
            "overridable inherited()"),
        brokenBy(Incompatible.class.getName()));
  }

  @Test
  public void aRemovedClassLosesEveryFact() {
    assertEquals(
        ApiSurface.record(Released.class).size() - 1, brokenBy("io.tendrilgraph.Gone").size());
  }

  private static List<String> brokenBy(String successor) {
    List<String> recorded = new ArrayList<>(ApiSurface.record(Released.class));
    recorded.set(0, successor);
    return ApiSurface.broken(recorded).stream()
        .map(line -> line.substring(successor.length() + 2))
        .toList();
  }
}
