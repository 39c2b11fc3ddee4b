package io.tendrilgraph.process.computer;

import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.apache.tinkerpop.gremlin.structure.util.ElementHelper;
import org.jspecify.annotations.Nullable;

/** What a view's vertices and edges share. */
abstract class ViewElement implements Element {
  final View view;
  final long ref;
  private final Object id;
  private final String label;

  ViewElement(View view, GraphReader reader, ElementKind kind, long ref) {
    this.view = view;
    this.ref = ref;
    id = reader.id(kind, ref);
    label = reader.name(reader.label(kind, ref));
  }

  @Override
  public final Object id() {
    return id;
  }

  @Override
  public final String label() {
    return label;
  }

  @Override
  public final Graph graph() {
    return view.graph();
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return ElementHelper.areEqual(this, other);
  }

  @Override
  public final int hashCode() {
    return ElementHelper.hashCode(this);
  }
}
