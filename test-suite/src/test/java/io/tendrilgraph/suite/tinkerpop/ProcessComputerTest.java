package io.tendrilgraph.suite.tinkerpop;

import io.tendrilgraph.TendrilGraph;
import org.apache.tinkerpop.gremlin.GraphProviderClass;
import org.apache.tinkerpop.gremlin.process.ProcessComputerSuite;
import org.junit.ClassRule;
import org.junit.rules.TestRule;
import org.junit.runner.RunWith;

@RunWith(ProcessComputerSuite.class)
@GraphProviderClass(provider = ComputerProvider.class, graph = TendrilGraph.class)
public class ProcessComputerTest {
  @ClassRule public static final TestRule ATTACHED = new AttachedResults();
}
