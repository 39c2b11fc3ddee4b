package io.tendrilgraph.process.language.typeql.runtime.write;

import io.tendrilgraph.process.exec.expand.EdgeFinder;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.write.GraphWriter;
import io.tendrilgraph.process.language.Position;
import io.tendrilgraph.process.language.typeql.value.Attribute;
import io.tendrilgraph.process.language.typeql.value.Things;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Slot;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.PathNode;
import io.tendrilgraph.store.read.GraphReader;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.tinkerpop.gremlin.structure.Direction;
import org.apache.tinkerpop.gremlin.structure.Edge;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.structure.VertexProperty;
import org.apache.tinkerpop.gremlin.util.iterator.IteratorUtils;
import org.jspecify.annotations.Nullable;

/** Makes the changes of {@code insert}, {@code put} and {@code update}. */
public final class Editor {
  private final Execution execution;
  private final GraphWriter writer;
  private final EdgeFinder finder = new EdgeFinder();

  Editor(Execution execution) {
    this.execution = execution;
    writer = new GraphWriter(execution);
  }

  /** Makes a vertex. */
  public record Create(Slot slot, String label) implements Change<Editor> {
    @Override
    public List<Expr> parts() {
      return List.of();
    }

    @Override
    public PathNode apply(Editor editor, Object[] values, @Nullable PathNode path) {
      return slot.bind(path, editor.writer.addVertex(label), null);
    }

    @Override
    public String toString() {
      return slot + " isa " + label;
    }
  }

  /** Gives an element an attribute, beside the others under that key or in their place. */
  public record Own(Expr owner, Expr attribute, boolean replaces, Position at)
      implements Change<Editor> {
    @Override
    public List<Expr> parts() {
      return List.of(owner, attribute);
    }

    @Override
    public @Nullable PathNode apply(Editor editor, Object[] values, @Nullable PathNode path) {
      long cell = editor.liveCell(Inputs.owner(values[0], at), at);
      Attribute added = (Attribute) values[1];
      if (replaces || editor.isNew(cell, added, at)) {
        new GraphWriter(
                editor.execution,
                reason -> at.invalid("Cannot write " + added.key() + ": " + reason))
            .setProperty(
                cell,
                replaces ? VertexProperty.Cardinality.single : VertexProperty.Cardinality.list,
                added.key(),
                added.value());
      }
      return path;
    }

    @Override
    public String toString() {
      return owner + " has " + attribute;
    }
  }

  /** Gives a relation players in one role, beside those that it has or in their place. */
  public record Link(Expr relation, String role, List<Expr> players, boolean replaces, Position at)
      implements Change<Editor> {
    @Override
    public List<Expr> parts() {
      return Stream.concat(Stream.of(relation), players.stream()).toList();
    }

    @Override
    public @Nullable PathNode apply(Editor editor, Object[] values, @Nullable PathNode path) {
      Vertex source = Inputs.relation(values[0], at);
      long from = editor.liveCell(source, at);
      List<Vertex> targets =
          Arrays.stream(values).skip(1).map(each -> Inputs.player(each, at)).toList();
      if (replaces) {
        for (Edge edge : IteratorUtils.list(source.edges(Direction.OUT, role))) {
          if (!targets.contains(edge.inVertex())) {
            editor.writer.remove(editor.execution.cellOf(edge));
          }
        }
      }
      GraphReader reader = editor.execution.reader();
      for (Vertex target : targets) {
        long to = editor.liveCell(target, at);
        if (!editor.finder.find(reader, from, reader.nameId(role), to, null)) {
          editor.writer.addEdge(role, from, to);
        }
      }
      return path;
    }

    @Override
    public String toString() {
      return relation + " links " + role + players;
    }
  }

  private long liveCell(Element element, Position at) {
    long cell = execution.cellOf(element);
    if (cell == Cells.VALUE) {
      throw at.invalid(
          "Cannot write, since " + Things.describe(element) + " is missing from the graph");
    }
    return cell;
  }

  private boolean isNew(long cell, Attribute added, Position at) {
    GraphReader reader = execution.reader();
    List<Object> owned = Things.owned(reader, cell, reader.nameId(added.key()));
    for (Object value : owned) {
      if (added.equals(new Attribute(added.key(), value))) {
        return false;
      }
    }
    if (Cells.isEdge(cell) && !owned.isEmpty()) {
      throw at.invalid(
          "An edge cannot have more than one value of " + added.key() + "; update replaces it");
    }
    return true;
  }
}
