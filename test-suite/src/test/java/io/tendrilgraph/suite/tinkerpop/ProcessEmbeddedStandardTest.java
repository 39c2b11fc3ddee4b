package io.tendrilgraph.suite.tinkerpop;

import io.tendrilgraph.TendrilGraph;
import org.apache.tinkerpop.gremlin.GraphProviderClass;
import org.apache.tinkerpop.gremlin.process.ProcessEmbeddedStandardSuite;
import org.junit.runner.RunWith;

@RunWith(ProcessEmbeddedStandardSuite.class)
@GraphProviderClass(provider = SharingProvider.class, graph = TendrilGraph.class)
public class ProcessEmbeddedStandardTest {}
