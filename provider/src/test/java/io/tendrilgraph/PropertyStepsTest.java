package io.tendrilgraph;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.__;
import org.apache.tinkerpop.gremlin.structure.T;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.structure.util.detached.DetachedFactory;
import org.junit.ClassRule;
import org.junit.Test;

/** The steps that read properties, and rows that stand on them, against the stock steps. */
public class PropertyStepsTest {
  @ClassRule public static final StockComparison GRAPH = new StockComparison();

  @Test
  public void propertiesAndTheirParts() {
    GRAPH.assertNative(
        """
        V().properties()
        V().both().properties('place','name').value()
        V().properties().key()
        V().properties('place').element().path()
        V().properties().value().path()
        V().properties().as('p').value().select('p').label()
        V().properties().properties().key()
        V().properties().properties('from').element().value()
        V().properties().key().groupCount()
        V().properties().groupCount().by(key)
        V().properties().order().by(value,desc).by(key).id()
        V().properties().order()
        V().properties().dedup().by(value).count()
        V().both().properties().dedup()
        E().properties()
        E().properties().value()
        E().properties().dedup().element()
        E().properties().order()
        E().properties().id()
        E().properties().order().by(id)
        V().key()
        V().order().by(key)
        V().values('age').order().by(value)
        inject(null).properties()
        V().values('name',null)
        V().properties(null)
        """);
    GRAPH.assertNative(g -> g.V().out(null, "knows"));
  }

  @Test
  public void filtersOnProperties() {
    GRAPH.assertNative(
        """
        V().properties().hasKey('place','age').value()
        V().properties().hasKey(neq('place')).hasValue(gt(30))
        V().properties().hasValue('rome').count()
        V().properties('place').hasValue('rome').value()
        V().properties().has('from',gt(2000)).valueMap()
        V().properties().has('to').values()
        V().properties().hasNot('from').hasLabel('place')
        V().properties().hasKey(null)
        V().properties().hasValue(null,'josh')
        V().properties().properties().hasKey('to').hasValue(2001)
        V().where(properties().hasValue('oslo')).id()
        E().properties().hasValue(lt(0.5)).element()
        E().properties().has('weight',1.0)
        V().hasKey('name')
        V().values('name').hasValue('josh')
        V().has(null,'x')
        """);
  }

  @Test
  public void maps() {
    GRAPH.assertNative(
        """
        V().elementMap()
        V().both().both().elementMap().fold()
        V().both().both().elementMap('place','none','name').fold()
        V().union(identity(),bothE()).elementMap('none').fold()
        E().elementMap().fold()
        V().properties('place').elementMap()
        V().elementMap().order().by('name').select('age')
        V().values('age').elementMap()
        V().propertyMap()
        E().propertyMap('weight')
        V().properties('place').propertyMap()
        V().propertyMap('name').by(unfold().value())
        V().both().both().valueMap(true).fold()
        V().valueMap(true).by(unfold()).fold()
        E().valueMap(true).by(unfold())
        V().properties('place').valueMap(true).by(unfold())
        V().valueMap('place','age').with(WithOptions.tokens,WithOptions.labels)
        V().valueMap().by(unfold().count())
        V().valueMap().by(unfold().is('rome'))
        V().valueMap('name').by(constant(null))
        V().valueMap('name',null)
        V().out().path().by(elementMap('name'))
        """);
  }

  @Test
  public void elementsFromOutsideTheStore() {
    Object vertex = DetachedFactory.detach(GRAPH.g().V(1).next(), true);
    Object edge = DetachedFactory.detach(GRAPH.g().E(7).next(), true);
    for (Object element : List.of(vertex, edge)) {
      GRAPH.assertNative(g -> g.V(2).constant(element).elementMap());
      GRAPH.assertNative(g -> g.V(2).constant(element).valueMap(true).by(__.unfold()));
      GRAPH.assertNative(g -> g.V(2).constant(element).propertyMap());
      GRAPH.assertNative(g -> g.V(2).constant(element).properties().key());
    }
  }

  @Test
  public void aBatchWithManyKeysAndShapes() {
    try (TendrilGraph graph = TendrilGraph.open()) {
      List<Map<Object, Object>> expected = new ArrayList<>();
      for (int i = 0; i < 200; i++) {
        Vertex vertex = graph.addVertex("k" + i % 70, List.of(i), "n", i);
        expected.add(
            Map.of(T.id, vertex.id(), T.label, "vertex", "k" + i % 70, List.of(i), "n", i));
      }
      graph.tx().commit();
      graph.checkpoint();
      assertEquals(expected, graph.traversal().V().elementMap().toList());
      assertEquals(expected, graph.traversal().V().valueMap(true).by(__.unfold()).toList());
    }
  }

  @Test
  public void everydayFormsMakeNoPropertyObjects() {
    for (String query :
        List.of(
            "V().properties('name').value()",
            "V(1).properties().key()",
            "V().out().properties().key().groupCount()",
            "V().properties().hasKey('age').value()",
            "V().properties().hasValue(29).count()")) {
      Traversal.Admin<?, ?> traversal = GRAPH.parse(query);
      traversal.applyStrategies();
      assertFalse(
          traversal.toString(),
          traversal.toString().toLowerCase(Locale.ROOT).contains("properties"));
    }
  }
}
