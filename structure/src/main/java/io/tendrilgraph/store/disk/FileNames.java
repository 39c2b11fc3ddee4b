package io.tendrilgraph.store.disk;

import java.util.Locale;
import java.util.UUID;
import java.util.regex.Pattern;

/** The names of the store's files. */
public final class FileNames {
  public static final String LOCK = "lock";
  public static final String MANIFEST = "manifest";
  public static final String NEXT_MANIFEST = "manifest.next";

  /** An empty file that tells readers who can take no lock that the folder will not change. */
  public static final String UNOPENED_BACKUP = "unopened-backup";

  private static final Pattern DATA = Pattern.compile("log-[0-9]+|segment-[0-9a-f]{32}\\.map");
  private static final Pattern SCRATCH =
      Pattern.compile("manifest\\.next|unopened-backup|scratch-[0-9a-f]{32}");

  private FileNames() {}

  public static String log(long number) {
    return String.format(Locale.ROOT, "log-%08d", number);
  }

  /**
   * A name that no folder has had: Chronicle shares the files it fills by path across the whole
   * JVM.
   */
  public static String newSegment() {
    return "segment-" + random() + ".map";
  }

  static String newScratch() {
    return "scratch-" + random();
  }

  /** Whether a name is that of a log or a segment. */
  public static boolean isData(String name) {
    return DATA.matcher(name).matches();
  }

  public static boolean isScratch(String name) {
    return SCRATCH.matcher(name).matches();
  }

  private static String random() {
    return UUID.randomUUID().toString().replace("-", "");
  }
}
