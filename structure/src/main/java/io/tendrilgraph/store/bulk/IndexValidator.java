package io.tendrilgraph.store.bulk;

import io.tendrilgraph.error.SearchException;
import io.tendrilgraph.error.UniqueViolationException;
import io.tendrilgraph.store.catalog.IndexDefinition;
import io.tendrilgraph.store.catalog.IndexKind;
import io.tendrilgraph.store.codec.ByteSink;
import io.tendrilgraph.store.codec.ByteSource;
import io.tendrilgraph.store.layer.IndexKey;
import io.tendrilgraph.store.layer.LayerStack;
import io.tendrilgraph.store.layer.Prop;
import io.tendrilgraph.store.layer.Props;
import io.tendrilgraph.store.search.RowSizeLimit;
import io.tendrilgraph.store.search.VectorValidator;
import io.tendrilgraph.store.segment.Segment;
import java.io.Closeable;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;

/** Checks a load's rows against the indexes, and reports the origin of a row that fails. */
final class IndexValidator implements Closeable {
  private final LoadTarget destination;
  private final List<IndexDefinition> definitions;
  private final List<IndexKey> keys;

  /** The positions, in those lists, of the indexes that constrain rows. */
  private final int[] ruling;

  /** For each row to check: the index's position, the ref and the origin. */
  private final BlockFile rows;

  private long count;

  IndexValidator(LoadTarget destination) {
    this.destination = destination;
    definitions = destination.catalog().indexes();
    keys = destination.catalog().indexKeys();
    ruling =
        IntStream.range(0, keys.size())
            .filter(i -> definitions.get(i).unique() || keys.get(i).isInParts())
            .toArray();
    rows = new BlockFile(destination.writer().disk());
  }

  void note(NewRow added) throws IOException {
    Prop[] props = added.row().props();
    for (int place : ruling) {
      IndexKey index = keys.get(place);
      if (index.kind() == added.kind()
          && index.covers(added.row().label())
          && Props.start(props, index.key()) < props.length
          && (!RowSizeLimit.appliesTo(index) || RowSizeLimit.mayExceed(props))) {
        ByteSink item = rows.nextItem();
        item.putCount(place);
        item.putCount(added.ref());
        item.putSigned(added.origin());
        count++;
      }
    }
  }

  /**
   * Checks the rows under the indexes of one kind, with {@code loaded} on top of the stored graph.
   */
  void check(IndexKind kind, Segment loaded) throws IOException {
    if (count == 0) {
      return;
    }
    LayerStack stored = destination.stored();
    LayerStack graph = stored.under(loaded);
    Map<Integer, LongConsumer> checks = new HashMap<>();
    for (int place : ruling) {
      IndexDefinition definition = definitions.get(place);
      if (definition.kind() == kind) {
        IndexKey index = keys.get(place);
        checks.put(
            place,
            switch (kind) {
              case EQUALITY -> destination.uniqueCheck(definition, index, graph);
              case VECTOR -> VectorValidator.ofNewRows(definition, index, stored, graph);
              case TEXT, RANGE -> RowSizeLimit.ofRows(definition, index, graph);
            });
      }
    }
    BlockFile.Items items = rows.read(0);
    for (long i = 0; i < count && !checks.isEmpty(); i++) {
      ByteSource item = items.next();
      int place = item.getSize();
      long ref = item.getCount();
      long origin = item.getSigned();
      try {
        checks.getOrDefault(place, unchecked -> {}).accept(ref);
      } catch (UniqueViolationException | SearchException broken) {
        throw new RejectedElementException(
            origin,
            keys.get(place).kind(),
            RejectedElementException.Reason.RULE_BROKEN,
            String.valueOf(broken.getMessage()).replaceFirst("^Cannot commit: ", ""));
      }
    }
  }

  @Override
  public void close() throws IOException {
    rows.close();
  }
}
