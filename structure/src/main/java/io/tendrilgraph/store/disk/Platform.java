package io.tendrilgraph.store.disk;

/** The operating systems whose files behave differently. */
enum Platform {
  /** Linux, and any system that is not one of the others. */
  UNIX,

  /** Its {@code fsync} leaves data in the drive's cache. */
  MACOS,

  /** It cannot open a folder, nor replace or delete a file that is open or mapped. */
  WINDOWS;

  static Platform current() {
    String name = System.getProperty("os.name", "");
    if (name.startsWith("Windows")) {
      return WINDOWS;
    }
    return name.startsWith("Mac") || name.startsWith("Darwin") ? MACOS : UNIX;
  }
}
