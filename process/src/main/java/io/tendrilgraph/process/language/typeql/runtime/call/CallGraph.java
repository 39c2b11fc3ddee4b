package io.tendrilgraph.process.language.typeql.runtime.call;

import io.tendrilgraph.process.language.Position;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Who calls whom. It finds the cycles, and refuses those that have no least fixed point. */
public final class CallGraph {
  private final List<Site> sites = new ArrayList<>();
  private final Map<Routine, Node> nodes = new LinkedHashMap<>();
  private final Deque<Node> open = new ArrayDeque<>();
  private int visited;

  private static final class Site {
    final Node caller;
    final Node callee;
    final Position at;
    @Nullable String barrier;

    Site(Node caller, Node callee, Position at) {
      this.caller = caller;
      this.callee = callee;
      this.at = at;
    }
  }

  private static final class Node {
    final Routine routine;
    final List<Node> callees = new ArrayList<>();
    int number;
    int lowest;
    boolean closed;

    Node(Routine routine) {
      this.routine = routine;
    }
  }

  public void add(Routine caller, Routine callee, Position at) {
    Site site =
        new Site(
            nodes.computeIfAbsent(caller, Node::new), nodes.computeIfAbsent(callee, Node::new), at);
    site.caller.callees.add(site.callee);
    site.barrier = callee.streams() ? null : callee + ", which does not return a stream";
    sites.add(site);
  }

  /** A mark for {@link #bar}. */
  public int mark() {
    return sites.size();
  }

  /** Notes that the calls added since a mark feed something that needs all of their answers. */
  public void bar(int mark, String barrier) {
    for (Site site : sites.subList(mark, sites.size())) {
      site.barrier = Objects.requireNonNullElse(site.barrier, barrier);
    }
  }

  /** To be called once all functions are defined. */
  public void close() {
    for (Node node : nodes.values()) {
      if (node.number == 0) {
        visit(node);
      }
    }
    for (Site site : sites) {
      if (site.barrier != null && site.callee.routine.leadsBackTo(site.caller.routine)) {
        throw site.at.invalid(
            "The recursion of " + site.caller.routine + " cannot go through " + site.barrier);
      }
    }
  }

  /** Tarjan's search for strongly connected components. */
  private void visit(Node node) {
    node.number = ++visited;
    node.lowest = node.number;
    open.push(node);
    for (Node callee : node.callees) {
      if (callee.number == 0) {
        visit(callee);
      }
      if (!callee.closed) {
        node.lowest = Math.min(node.lowest, callee.lowest);
      }
    }
    if (node.lowest < node.number) {
      return;
    }
    List<Routine> members = new ArrayList<>();
    while (!node.closed) {
      Node member = open.pop();
      member.closed = true;
      members.add(member.routine);
    }
    if (members.size() > 1 || node.callees.contains(node)) {
      Routine.Cycle cycle =
          new Routine.Cycle(
              node.number, members.stream().anyMatch(member -> member.code().mayLack()));
      members.forEach(member -> member.join(cycle));
    }
  }
}
