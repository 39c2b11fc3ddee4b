package io.tendrilgraph.transfer.graphson;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import io.tendrilgraph.transfer.file.GraphFile;
import io.tendrilgraph.transfer.file.InputFile;
import io.tendrilgraph.transfer.file.Target;
import java.io.IOException;

/**
 * A file of GraphSON: vertices with their edges, one after another or in an array; or an object
 * with arrays of vertices and of edges, as TinkerGraph is written.
 */
public record GraphsonFile(InputFile file) implements GraphFile {
  @Override
  public void readInto(Target target) throws IOException {
    try (JsonParser json = JsonTree.JSON.createParser(file.text())) {
      try {
        new GraphsonParser(file, json, target).readAll();
      } catch (JsonProcessingException e) {
        throw file.error(
            json.currentLocation().getLineNr(), "the JSON is malformed: " + JsonTree.describe(e));
      }
    }
  }
}
