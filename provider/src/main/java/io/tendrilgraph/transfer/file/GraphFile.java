package io.tendrilgraph.transfer.file;

import java.io.IOException;

/** A file whose format is known, ready to be read into a graph. */
public interface GraphFile {
  /** What a file may hold, in the order in which such files are best read. */
  enum Content {
    ANYTHING,
    EDGES,
    EDGES_WITHOUT_IDS
  }

  default Content content() {
    return Content.ANYTHING;
  }

  /** An IllegalArgumentException is taken as a fault at the place that the target was last told. */
  void readInto(Target target) throws IOException;

  /** An error at a place that was given to {@link Target#at}. */
  default TransferException error(InputFile file, long place, String cause) {
    return file.error(place, cause);
  }
}
