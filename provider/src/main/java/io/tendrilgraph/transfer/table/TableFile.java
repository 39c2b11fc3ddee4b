package io.tendrilgraph.transfer.table;

import io.tendrilgraph.transfer.file.GraphFile;
import io.tendrilgraph.transfer.file.InputFile;
import io.tendrilgraph.transfer.file.Target;
import io.tendrilgraph.transfer.table.Column.Role;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** A file of delimited text with a vertex or an edge in each row. */
public final class TableFile implements GraphFile {
  private final InputFile file;
  private final Layout layout;
  private final Header header;

  /** Reads and checks the header. */
  public TableFile(InputFile file) throws IOException {
    this.file = file;
    layout = new LayoutFinder(file).find();
    header = new Header(layout.headings(), file.options().columns());
    if (!file.options().keepCase() && header.foldCase()) {
      file.note(
          "the header is in capitals, so its names are read in lower case; --keep-case keeps them");
    }
    try {
      header.check();
    } catch (IllegalArgumentException e) {
      throw file.error(layout.skipped() + 1L, String.valueOf(e.getMessage()));
    }
    if (layout.headed() && layout.skipped() > file.options().skip()) {
      file.note(
          "the header is on line "
              + (layout.skipped() + 1)
              + ", and what stands above it is passed over");
    }
  }

  /** Whether an option's word stands for one of the columns. */
  public boolean hasColumn(String word) {
    return IntStream.range(0, layout.headings().size())
        .anyMatch(i -> Header.isNamed(layout.headings().get(i), i, word));
  }

  /** Whether the ids are in one of Neo4j's id spaces. */
  public boolean hasIdSpace() {
    return header.columns.stream().anyMatch(column -> column.idSpace() != null);
  }

  @Override
  public Content content() {
    if (!header.has(Role.FROM) || header.has(Role.KIND)) {
      return Content.ANYTHING;
    }
    return header.has(Role.ID) ? Content.EDGES : Content.EDGES_WITHOUT_IDS;
  }

  @Override
  public void readInto(Target target) throws IOException {
    if (header.style == Header.Style.PLAIN) {
      target.implyVertices();
    }
    Survey survey = new Survey(file, layout, header);
    PropertyColumn[] properties =
        IntStream.range(0, header.columns.size())
            .filter(i -> header.columns.get(i).role() == Role.PROPERTY)
            .mapToObj(i -> new PropertyColumn(i, header, survey, file.options(), target.codec()))
            .toArray(PropertyColumn[]::new);
    List<String> inferred =
        Arrays.stream(properties).map(PropertyColumn::inferred).filter(Objects::nonNull).toList();
    if (!inferred.isEmpty()) {
      file.note("the cells show the types " + String.join(", ", inferred));
    }
    layout.forEachRow(file, file.text(), new RowLoader(file, header, properties, target));
  }
}
