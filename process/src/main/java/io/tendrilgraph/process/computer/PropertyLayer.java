package io.tendrilgraph.process.computer;

import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.store.read.VertexPropertyData;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;

/** The properties of a view's vertices. */
interface PropertyLayer {
  /** The stored properties. */
  PropertyLayer STORED =
      new PropertyLayer() {
        @Override
        public Collection<String> keys(SharedSnapshot snapshot, long vertex) {
          return snapshot.read(
              reader ->
                  Arrays.stream(reader.keys(ElementKind.VERTEX, vertex))
                      .mapToObj(reader::name)
                      .toList());
        }

        @Override
        public List<VertexPropertyData> get(SharedSnapshot snapshot, long vertex, String key) {
          return snapshot.read(
              reader -> {
                int id = reader.nameId(key);
                return id == GraphReader.UNKNOWN_NAME
                    ? List.of()
                    : reader.vertexProperties(vertex, id);
              });
        }
      };

  /** A vertex's keys in order, perhaps with some under which it has nothing. */
  Collection<String> keys(SharedSnapshot snapshot, long vertex);

  List<VertexPropertyData> get(SharedSnapshot snapshot, long vertex, String key);
}
