package io.tendrilgraph.transfer.gryo;

import io.tendrilgraph.transfer.file.GraphFile;
import io.tendrilgraph.transfer.file.InputFile;
import io.tendrilgraph.transfer.file.Target;
import io.tendrilgraph.transfer.file.TransferException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Set;
import org.apache.tinkerpop.gremlin.structure.Direction;
import org.apache.tinkerpop.gremlin.structure.Edge;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.structure.io.gryo.GryoMapper;
import org.apache.tinkerpop.gremlin.structure.util.star.StarGraph;
import org.apache.tinkerpop.gremlin.util.iterator.IteratorUtils;
import org.apache.tinkerpop.shaded.kryo.Kryo;
import org.apache.tinkerpop.shaded.kryo.KryoException;
import org.apache.tinkerpop.shaded.kryo.Serializer;
import org.apache.tinkerpop.shaded.kryo.io.Input;
import org.apache.tinkerpop.shaded.kryo.io.Output;
import org.apache.tinkerpop.shaded.kryo.serializers.JavaSerializer;
import org.jspecify.annotations.Nullable;

/** A file of vertices with their edges. It has no lines, so a place is a vertex's number. */
public record GryoFile(InputFile file) implements GraphFile {
  private static final int BUFFER = 1 << 16;

  @Override
  public TransferException error(InputFile in, long place, String cause) {
    return in.error("at vertex number " + place + ": " + cause);
  }

  @Override
  public void readInto(Target target) throws IOException {
    Kryo kryo = valuesOnly();
    long unmatched = 0;
    try (InputStream bytes = file.bytes()) {
      Input input = new Input(bytes, BUFFER);
      for (long number = 1; ; number++) {
        target.at(number);
        Vertex vertex = next(kryo, input);
        if (vertex == null) {
          break;
        }
        try {
          unmatched += add(vertex, target);
        } catch (ClassCastException e) {
          // Kryo fills the maps of properties with whatever it finds.
          throw new IllegalArgumentException(
              "the Gryo is damaged: a property's key is not text", e);
        }
      }
    }
    if (unmatched > 0) {
      throw file.error(
          "edges are listed only at the vertices that they reach, and cannot be told apart without their ids");
    }
  }

  /** Gryo also has classes and parts of traversals, some of them in Java's own serialization. */
  private static Kryo valuesOnly() {
    GryoMapper mapper = GryoMapper.build().create();
    Kryo kryo = mapper.createMapper();
    for (Class<?> type : mapper.getRegisteredClasses()) {
      boolean code =
          type.getName().startsWith("org.apache.tinkerpop.gremlin.")
              && !type.getName().contains(".structure.")
              && !Set.class.isAssignableFrom(type);
      if (code
          || type == Class.class
          || type == Class[].class
          || kryo.getSerializer(type) instanceof JavaSerializer) {
        kryo.getRegistration(type).setSerializer(new Refusal());
      }
    }
    return kryo;
  }

  private static @Nullable Vertex next(Kryo kryo, Input input) throws IOException {
    try {
      if (input.eof()) {
        return null;
      }
      if (!Arrays.equals(input.readBytes(GryoMapper.HEADER.length), GryoMapper.HEADER)) {
        throw new KryoException("a vertex does not begin with Gryo's header");
      }
      StarGraph star = kryo.readObject(input, StarGraph.class);
      // The mark that ends a vertex.
      kryo.readClassAndObject(input);
      return star.getStarVertex();
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
      // Kryo believes the lengths that it reads, so damage can show as any of these.
      if (e.getCause() instanceof IOException failure) {
        throw failure;
      }
      throw new IllegalArgumentException(
          "the Gryo is damaged, cut short, or holds what a graph cannot: "
              + String.valueOf(e.getMessage()).lines().findFirst().orElse(""),
          e);
    }
  }

  /** Returns how many more incoming edges were left out than outgoing ones got new ids. */
  private long add(Vertex vertex, Target target) {
    vertex
        .properties()
        .forEachRemaining(
            property -> {
              addProperties(property, target);
              target.vertexProperty(property.id(), property.key(), property.value());
            });
    target.vertex(vertex.id(), vertex.label());
    long unmatched = 0;
    for (Edge edge : IteratorUtils.list(vertex.edges(Direction.OUT))) {
      addProperties(edge, target);
      target.edge(edge.id(), edge.label(), vertex.id(), edge.inVertex().id());
      unmatched -= file.options().newEdgeIds() ? 1 : 0;
    }
    for (Edge edge : IteratorUtils.list(vertex.edges(Direction.IN))) {
      addProperties(edge, target);
      unmatched +=
          target.incomingEdge(edge.id(), edge.label(), edge.outVertex().id(), vertex.id()) ? 0 : 1;
    }
    return unmatched;
  }

  private static void addProperties(Element element, Target target) {
    element
        .properties()
        .forEachRemaining(property -> target.property(property.key(), property.value()));
  }

  private static final class Refusal extends Serializer<Object> {
    @Override
    public void write(Kryo kryo, Output output, Object value) {
      throw new UnsupportedOperationException();
    }

    @Override
    public Object read(Kryo kryo, Input input, Class<Object> type) {
      throw new KryoException(type.getName() + " is not read from a file");
    }
  }
}
