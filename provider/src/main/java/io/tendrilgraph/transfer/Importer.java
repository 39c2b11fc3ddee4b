package io.tendrilgraph.transfer;

import io.tendrilgraph.TendrilGraph;
import io.tendrilgraph.error.ConflictException;
import io.tendrilgraph.error.StoreException;
import io.tendrilgraph.store.bulk.LoadCounts;
import io.tendrilgraph.store.bulk.LoadLimits;
import io.tendrilgraph.store.bulk.RejectedElementException;
import io.tendrilgraph.store.bulk.RejectedElementException.Reason;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.structure.Loader;
import io.tendrilgraph.transfer.file.GraphFile;
import io.tendrilgraph.transfer.file.GraphFile.Content;
import io.tendrilgraph.transfer.file.ImportOptions;
import io.tendrilgraph.transfer.file.InputFile;
import io.tendrilgraph.transfer.file.Notes;
import io.tendrilgraph.transfer.file.Target;
import io.tendrilgraph.transfer.file.TransferException;
import io.tendrilgraph.transfer.graphml.GraphmlFile;
import io.tendrilgraph.transfer.graphson.GraphsonFile;
import io.tendrilgraph.transfer.gryo.GryoFile;
import io.tendrilgraph.transfer.table.TableFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleConsumer;

/** Adds the elements of some files to a graph, all or none. Failures are TransferExceptions. */
public final class Importer {
  /** The part of the time that goes to reading, and not to writing the segment. */
  private static final double READING = 0.7;

  private record Input(InputFile file, GraphFile content) {}

  private final ImportOptions options;
  private final DoubleConsumer progress;
  private final Notes notes = new Notes();
  private final List<Input> inputs = new ArrayList<>();
  private long totalBytes;
  private long readBytes;

  /**
   * Looks at the start of each file, which finds most mistakes before a graph is opened.
   *
   * @param progress told what part of the import is done, by one thread at a time
   */
  public Importer(List<Path> files, ImportOptions options, DoubleConsumer progress) {
    this.options = options;
    this.progress = progress;
    for (Path path : files) {
      InputFile file = new InputFile(path, options, notes, this::count);
      totalBytes += file.size();
      inputs.add(new Input(file, open(file)));
    }
    inputs.sort(Comparator.comparing(input -> input.content.content()));
    for (String column : options.columns().keySet()) {
      if (inputs.stream()
          .noneMatch(
              input -> input.content instanceof TableFile table && table.hasColumn(column))) {
        throw new TransferException(
            "--column names "
                + TransferException.quote(column)
                + ", but no table has such a column");
      }
    }
  }

  private static GraphFile open(InputFile file) {
    try {
      return switch (file.format()) {
        case CSV -> new TableFile(file);
        case GRAPHML -> new GraphmlFile(file);
        case GRAPHSON -> new GraphsonFile(file);
        case GRYO -> new GryoFile(file);
      };
    } catch (IOException e) {
      throw file.failure(e);
    }
  }

  private void count(long bytes) {
    readBytes += bytes;
    progress.accept(READING * readBytes / Math.max(1, totalBytes));
  }

  /** Imports the files as one commit. Nothing else may commit to the graph meanwhile. */
  public TransferReport into(TendrilGraph graph) {
    boolean edgesAlone =
        inputs.stream().noneMatch(input -> input.content.content() == Content.ANYTHING);
    try (Loader loader = graph.load(LoadLimits.DEFAULTS)) {
      for (int number = 0; number < inputs.size(); number++) {
        Input input = inputs.get(number);
        if (input.content.content() == Content.EDGES) {
          loader.load().endVertices();
        } else if (input.content.content() == Content.EDGES_WITHOUT_IDS) {
          loader.load().endIds();
        }
        read(input, new Target(loader, graph.codec(), options, number, edgesAlone));
      }
      LoadCounts counts =
          loader.load().commit(done -> progress.accept(READING + (1 - READING) * done));
      if (counts.impliedVertices() > 0) {
        notes.add(
            String.format(
                Locale.ROOT,
                "created the vertices that only edges name (%,d)",
                counts.impliedVertices()));
      }
      return new TransferReport(counts.vertices(), counts.edges(), notes.lines());
    } catch (RejectedElementException e) {
      Input input = inputs.get((int) (e.origin() >>> Target.PLACE_BITS));
      throw input.content.error(
          input.file,
          e.origin() & ((1L << Target.PLACE_BITS) - 1),
          e.getMessage() + advice(e, input));
    } catch (StoreException | ConflictException e) {
      throw new TransferException(String.valueOf(e.getMessage()), e);
    }
  }

  private static void read(Input input, Target target) {
    try {
      input.content.readInto(target);
    } catch (IOException e) {
      throw input.file.failure(e);
    } catch (IllegalArgumentException | IllegalStateException e) {
      TransferException failure =
          input.content.error(input.file, target.place(), String.valueOf(e.getMessage()));
      failure.addSuppressed(e);
      throw failure;
    }
  }

  private String advice(RejectedElementException rejection, Input input) {
    if (rejection.reason() == Reason.VERTEX_MISSING) {
      return "; add the file that has it, or let edges create their vertices with --create-vertices";
    }
    if (rejection.reason() != Reason.RULE_BROKEN && rejection.kind() == ElementKind.EDGE) {
      return "; --new-edge-ids gives the edges new ones";
    }
    boolean spaced =
        input.content instanceof TableFile table && table.hasIdSpace() && !options.prefixIds();
    return spaced && rejection.reason() != Reason.RULE_BROKEN
        ? "; --prefix-ids keeps the id spaces apart"
        : "";
  }
}
