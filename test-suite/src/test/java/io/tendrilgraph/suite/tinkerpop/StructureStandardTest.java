package io.tendrilgraph.suite.tinkerpop;

import io.tendrilgraph.TendrilGraph;
import org.apache.tinkerpop.gremlin.GraphProviderClass;
import org.apache.tinkerpop.gremlin.structure.StructureStandardSuite;
import org.junit.ClassRule;
import org.junit.rules.TestRule;
import org.junit.runner.RunWith;

@RunWith(StructureStandardSuite.class)
@GraphProviderClass(provider = TendrilProvider.class, graph = TendrilGraph.class)
public class StructureStandardTest {
  @ClassRule public static final TestRule OFFLINE = new Offline();
}
