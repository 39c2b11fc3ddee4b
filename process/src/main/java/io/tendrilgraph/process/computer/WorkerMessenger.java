package io.tendrilgraph.process.computer;

import io.tendrilgraph.store.read.ElementKind;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.function.BiConsumer;
import org.apache.tinkerpop.gremlin.process.computer.MessageScope;
import org.apache.tinkerpop.gremlin.process.computer.Messenger;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.__;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.VertexStepContract;
import org.apache.tinkerpop.gremlin.process.traversal.util.TraversalUtil;
import org.apache.tinkerpop.gremlin.structure.Edge;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.structure.util.wrapped.WrappedVertex;

/** Gives the vertices of one worker their messengers, in one iteration. */
final class WorkerMessenger<M> {
  /** A program may make a new scope for each message, and those must not pile up. */
  private static final int MAX_ROUTES = 16;

  /** The edge function of a scope that was given none. */
  private static final Object UNCHANGED = MessageScope.Local.of(__::outE).getEdgeFunction();

  private final View view;
  private final Mail<M> received;
  private final Mail<M> sent;
  private final IdentityHashMap<MessageScope, BiConsumer<ViewVertex, M>> routes =
      new IdentityHashMap<>();

  WorkerMessenger(View view, Mail<M> received, Mail<M> sent) {
    this.view = view;
    this.received = received;
    this.sent = sent;
  }

  Messenger<M> at(ViewVertex vertex) {
    return new Messenger<>() {
      @Override
      public Iterator<M> receiveMessages() {
        return received.collect(vertex.ref).iterator();
      }

      @Override
      public void sendMessage(MessageScope scope, M message) {
        Workers.pollInterrupt();
        if (scope instanceof MessageScope.Global global) {
          global.vertices().forEach(receiver -> sent.deliver(refOf(receiver), message));
        } else {
          route(scope).accept(vertex, message);
        }
      }
    };
  }

  private long refOf(Vertex vertex) {
    Object base = vertex instanceof WrappedVertex<?> wrapped ? wrapped.getBaseVertex() : vertex;
    return base instanceof ViewVertex own && own.view.snapshot() == view.snapshot()
        ? own.ref
        : view.snapshot().resolve(ElementKind.VERTEX, vertex.id());
  }

  @SuppressWarnings("unchecked") // A program's scopes carry its messages.
  private BiConsumer<ViewVertex, M> route(MessageScope scope) {
    if (routes.size() > MAX_ROUTES) {
      routes.clear();
    }
    return routes.computeIfAbsent(scope, local -> newRoute((MessageScope.Local<M>) local));
  }

  private BiConsumer<ViewVertex, M> newRoute(MessageScope.Local<M> scope) {
    Traversal.Admin<Vertex, Edge> incident = scope.getIncidentTraversal().get().asAdmin().clone();
    if (incident.getSteps().size() == 1
        && incident.getStartStep() instanceof VertexStepContract<?> hop
        && UNCHANGED.equals(scope.getEdgeFunction())
        && view.visibility().isSymmetric()) {
      Mailboxes<M> boxes =
          sent.heldFor(new Mail.Spread(hop.getDirection(), Arrays.asList(hop.getEdgeLabels())));
      return (sender, message) -> boxes.addAlone(sender.ref, message);
    }
    return (sender, message) -> {
      for (Iterator<?> edges = TraversalUtil.applyAll((Vertex) sender, incident);
          edges.hasNext(); ) {
        ViewEdge edge = ViewEdge.of(edges.next());
        long receiver = edge.out.ref == sender.ref ? edge.in.ref : edge.out.ref;
        sent.deliver(receiver, scope.getEdgeFunction().apply(message, edge));
      }
    };
  }
}
