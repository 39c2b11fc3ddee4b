package io.tendrilgraph.suite.tinkerpop;

import io.tendrilgraph.TendrilGraph;
import org.apache.tinkerpop.gremlin.GraphProviderClass;
import org.apache.tinkerpop.gremlin.process.ProcessStandardSuite;
import org.junit.runner.RunWith;

@RunWith(ProcessStandardSuite.class)
@GraphProviderClass(provider = SharingProvider.class, graph = TendrilGraph.class)
public class ProcessStandardTest {}
