package io.tendrilgraph.process.plan;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the children of one class of node among its record components, and rebuilds such nodes. */
final class NodeShape {
  private static final NodeShape LEAF =
      new NodeShape(new MethodHandle[0], new int[0], new boolean[0], null);
  private static final MethodType ACCESSOR = MethodType.methodType(Object.class, PlanNode.class);

  private static final ClassValue<NodeShape> SHAPES =
      new ClassValue<>() {
        @Override
        protected NodeShape computeValue(Class<?> type) {
          try {
            return type.isRecord() ? ofRecord(type) : LEAF;
          } catch (ReflectiveOperationException e) {
            throw new LinkageError("Cannot read the components of " + type, e);
          }
        }
      };

  private final MethodHandle[] accessors;

  /** The positions of the components that hold children. */
  private final int[] childComponents;

  /**
   * By position. On Java 17, testing an object for an interface costs more than the rest of a
   * visit.
   */
  private final boolean[] isList;

  private final @Nullable MethodHandle constructor;

  private NodeShape(
      MethodHandle[] accessors,
      int[] childComponents,
      boolean[] isList,
      @Nullable MethodHandle constructor) {
    this.isList = isList;
    this.accessors = accessors;
    this.childComponents = childComponents;
    this.constructor = constructor;
  }

  static NodeShape of(PlanNode node) {
    return SHAPES.get(node.getClass());
  }

  private static NodeShape ofRecord(Class<?> type) throws ReflectiveOperationException {
    RecordComponent[] components = type.getRecordComponents();
    int[] childComponents =
        IntStream.range(0, components.length)
            .filter(i -> holdsNodes(components[i].getGenericType()))
            .toArray();
    if (childComponents.length == 0) {
      return LEAF;
    }
    MethodHandles.Lookup lookup = MethodHandles.privateLookupIn(type, MethodHandles.lookup());
    MethodHandle[] accessors = new MethodHandle[components.length];
    Class<?>[] types = new Class<?>[components.length];
    boolean[] isList = new boolean[components.length];
    for (int i = 0; i < components.length; i++) {
      accessors[i] = lookup.unreflect(components[i].getAccessor()).asType(ACCESSOR);
      types[i] = components[i].getType();
      isList[i] = types[i] == List.class;
    }
    MethodHandle constructor =
        lookup
            .findConstructor(type, MethodType.methodType(void.class, types))
            .asSpreader(Object[].class, types.length)
            .asType(MethodType.methodType(PlanNode.class, Object[].class));
    return new NodeShape(accessors, childComponents, isList, constructor);
  }

  private static boolean holdsNodes(Type type) {
    if (type instanceof ParameterizedType generic) {
      return holdsNodes(
          generic.getRawType() == List.class
              ? generic.getActualTypeArguments()[0]
              : generic.getRawType());
    }
    if (type instanceof WildcardType wildcard) {
      return holdsNodes(wildcard.getUpperBounds()[0]);
    }
    return type instanceof Class<?> plain && PlanNode.class.isAssignableFrom(plain);
  }

  List<PlanNode> children(PlanNode node) {
    if (childComponents.length == 0) {
      return List.of();
    }
    List<PlanNode> children = new ArrayList<>(childComponents.length);
    for (int position : childComponents) {
      Object component = read(node, position);
      if (component != null && isList[position]) {
        children.addAll(nodes(component));
      } else if (component != null) {
        children.add((PlanNode) component);
      }
    }
    return children;
  }

  PlanNode map(PlanNode node, UnaryOperator<PlanNode> function) {
    @Nullable Object[] components = null;
    for (int position : childComponents) {
      Object before = read(node, position);
      if (before == null) {
        continue;
      }
      Object after =
          isList[position] ? mapAll(nodes(before), function) : function.apply((PlanNode) before);
      if (after != before) {
        components = components == null ? components(node) : components;
        components[position] = after;
      }
    }
    return components == null ? node : construct(components);
  }

  @SuppressWarnings("unchecked") // The component's declared type is a list of nodes.
  private static List<PlanNode> nodes(Object component) {
    return (List<PlanNode>) component;
  }

  private static List<PlanNode> mapAll(List<PlanNode> children, UnaryOperator<PlanNode> function) {
    List<PlanNode> mapped = null;
    for (int i = 0; i < children.size(); i++) {
      PlanNode before = children.get(i);
      PlanNode child = function.apply(before);
      if (child != before) {
        mapped = mapped == null ? new ArrayList<>(children) : mapped;
        mapped.set(i, child);
      }
    }
    return mapped == null ? children : List.copyOf(mapped);
  }

  /** All components of a node that has children, and none of any other. */
  @Nullable Object[] components(PlanNode node) {
    @Nullable Object[] components = new Object[accessors.length];
    for (int i = 0; i < components.length; i++) {
      components[i] = read(node, i);
    }
    return components;
  }

  private @Nullable Object read(PlanNode node, int position) {
    try {
      return (Object) accessors[position].invokeExact(node);
    } catch (RuntimeException | Error e) {
      throw e;
    } catch (Throwable e) {
      throw new IllegalStateException("A record's accessor threw a checked exception", e);
    }
  }

  PlanNode construct(@Nullable Object[] components) {
    try {
      return (PlanNode) Objects.requireNonNull(constructor).invokeExact(components);
    } catch (RuntimeException | Error e) {
      throw e;
    } catch (Throwable e) {
      throw new IllegalStateException("A record's constructor threw a checked exception", e);
    }
  }
}
