package io.tendrilgraph.suite.tinkerpop;

import io.tendrilgraph.TendrilGraph;
import org.apache.tinkerpop.gremlin.GraphProviderClass;
import org.apache.tinkerpop.gremlin.process.ProcessEmbeddedComputerSuite;
import org.junit.ClassRule;
import org.junit.rules.TestRule;
import org.junit.runner.RunWith;

@RunWith(ProcessEmbeddedComputerSuite.class)
@GraphProviderClass(provider = ComputerProvider.class, graph = TendrilGraph.class)
public class ProcessEmbeddedComputerTest {
  @ClassRule public static final TestRule ATTACHED = new AttachedResults();
}
