package io.tendrilgraph.strategy.lower;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;

/** Reads the fields of stock steps that decide what they do, but have no getter. */
public final class StockFields {
  private StockFields() {}

  public static VarHandle find(Class<?> owner, String name, Class<?> type) {
    try {
      return MethodHandles.privateLookupIn(owner, MethodHandles.lookup())
          .findVarHandle(owner, name, type);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(
          "Tendril needs TinkerPop 3.8, whose " + owner.getSimpleName() + " has the field " + name,
          e);
    }
  }
}
