package io.tendrilgraph.process.stage;

import io.tendrilgraph.process.engine.Demand;
import io.tendrilgraph.process.engine.Operator;
import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.expr.Expr;
import io.tendrilgraph.process.row.Rows;
import io.tendrilgraph.process.row.Trail;
import java.util.List;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.Property;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.structure.VertexProperty;
import org.apache.tinkerpop.gremlin.util.iterator.IteratorUtils;
import org.jspecify.annotations.Nullable;

/**
 * Gives each row's element one value under a key, in place of any it had, and passes the row on.
 *
 * @param expr null to remove the property
 */
public record SetProperty(String key, @Nullable Expr expr) implements WholeStreamStage {
  @Override
  public Operator open(Operator input, Scope scope, Demand demand) {
    return new WriteOperator(input, scope, parts()) {
      @Override
      void write(long cell, @Nullable Trail trail, @Nullable Object[] values, Rows out) {
        Element element = execution.element(cell);
        if (expr == null) {
          IteratorUtils.list(element.properties(key)).forEach(Property::remove);
        } else if (element instanceof Vertex vertex) {
          vertex.property(VertexProperty.Cardinality.single, key, values[0]);
        } else {
          element.property(key, values[0]);
        }
        out.add(cell, null, 1, trail);
      }
    };
  }

  @Override
  public List<Expr> parts() {
    return expr == null ? List.of() : List.of(expr);
  }

  @Override
  public String toString() {
    return expr == null ? "unset(" + key + ")" : "set(" + key + "=" + expr + ")";
  }
}
