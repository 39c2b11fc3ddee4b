package io.tendrilgraph.suite.bench.workload;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A graph in plain lists, from which each engine loads itself. A node's id is its place. */
record GraphData(List<Node> nodes, List<Link> links) {
  record Node(String label, Map<String, Object> properties) {}

  record Link(int from, String label, int to, Map<String, Object> properties) {}

  GraphData() {
    this(new ArrayList<>(), new ArrayList<>());
  }

  /** Returns the place of the new node. */
  int addNode(String label, Map<String, Object> properties) {
    nodes.add(new Node(label, properties));
    return nodes.size() - 1;
  }

  void addLink(int from, String label, int to) {
    addLink(from, label, to, Map.of());
  }

  void addLink(int from, String label, int to, Map<String, Object> properties) {
    links.add(new Link(from, label, to, properties));
  }

  Object value(int node, String key) {
    return nodes.get(node).properties().get(key);
  }

  /** The labels whose nodes have the key. */
  List<String> labelsWith(String key) {
    return nodes.stream()
        .filter(node -> node.properties().containsKey(key))
        .map(Node::label)
        .distinct()
        .toList();
  }
}
