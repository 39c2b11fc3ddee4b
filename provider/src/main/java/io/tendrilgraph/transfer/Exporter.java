package io.tendrilgraph.transfer;

import io.tendrilgraph.TendrilGraph;
import io.tendrilgraph.error.StoreException;
import io.tendrilgraph.store.codec.UnsupportedValueException;
import io.tendrilgraph.transfer.file.Format;
import io.tendrilgraph.transfer.file.Notes;
import io.tendrilgraph.transfer.file.OutputFile;
import io.tendrilgraph.transfer.file.Source;
import io.tendrilgraph.transfer.file.TransferException;
import io.tendrilgraph.transfer.graphml.GraphmlWriter;
import io.tendrilgraph.transfer.graphson.GraphsonWriter;
import io.tendrilgraph.transfer.table.TableWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** Writes a graph to a file, whole or not at all. Failures are TransferExceptions. */
public final class Exporter {
  private final TendrilGraph graph;
  private final DoubleConsumer progress;
  private final Notes notes = new Notes();
  private long visited;

  /** {@code progress} is told what part of the export is done. */
  public Exporter(TendrilGraph graph, DoubleConsumer progress) {
    this.graph = graph;
    this.progress = progress;
  }

  /**
   * Writes what the caller's transaction sees.
   *
   * @param edgeFile where CSV puts the edges, or null for the same file as the vertices
   */
  public TransferReport write(Format format, Path file, @Nullable Path edgeFile) {
    long vertices = graph.traversal().V().count().next();
    long edges = graph.traversal().E().count().next();
    double visits = (format == Format.GRAPHSON ? 1 : 2) * vertices + 2 * edges;
    Source source =
        new Source(
            graph,
            () -> {
              if (++visited % 1024 == 0) {
                progress.accept(visited / visits);
              }
            });
    Path current = file;
    try (OutputFile first = new OutputFile(file)) {
      write(
          format,
          source,
          first.writer(),
          edgeFile == null ? TableWriter.Holding.BOTH : TableWriter.Holding.VERTICES);
      first.finish();
      if (edgeFile != null) {
        current = edgeFile;
        try (OutputFile second = new OutputFile(edgeFile)) {
          write(format, source, second.writer(), TableWriter.Holding.EDGES);
          second.finish();
          second.publish();
        }
        current = file;
      }
      first.publish();
    } catch (IOException e) {
      throw failure(current, e);
    } catch (UncheckedIOException e) {
      throw failure(current, Objects.requireNonNull(e.getCause()));
    } catch (StoreException | UnsupportedValueException e) {
      throw new TransferException(String.valueOf(e.getMessage()), e);
    }
    if (!graph.indexes().isEmpty() || !graph.variables().keys().isEmpty()) {
      notes.add("no format holds indexes or the graph's variables; a backup does");
    }
    return new TransferReport(vertices, edges, notes.lines());
  }

  private void write(Format format, Source source, Writer out, TableWriter.Holding holding)
      throws IOException {
    switch (format) {
      case CSV -> new TableWriter(source, holding, graph.codec(), notes).write(out);
      case GRAPHML -> new GraphmlWriter(source, graph.codec(), notes).write(out);
      case GRAPHSON -> new GraphsonWriter(source, graph.codec(), notes).write(out);
      case GRYO -> throw new TransferException("Gryo is read but not written; use GraphSON");
    }
  }

  private static TransferException failure(Path file, IOException cause) {
    return cause instanceof CharacterCodingException
        ? new TransferException(
            file
                + ": an id, a label or a key has half of a UTF-16 pair, which only GraphSON can hold",
            cause)
        : TransferException.of(file, cause);
  }
}
