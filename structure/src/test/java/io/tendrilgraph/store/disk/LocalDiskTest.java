package io.tendrilgraph.store.disk;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import io.tendrilgraph.error.StoreException;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.FutureTask;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** Runs each platform's code on this one. A folder in a file's place stands for a file in use. */
public class LocalDiskTest {
  private static final byte[] BYTES = {1, 2, 3};

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private LocalDisk disk(Platform platform) throws IOException {
    return new LocalDisk(folder.newFolder().toPath(), platform);
  }

  private static Path block(Disk disk, String name) throws IOException {
    return Files.createDirectories(disk.path(name).resolve("inside"));
  }

  @Test
  public void anInterruptStopsNothingOnAnyPlatform() throws IOException {
    for (Platform platform : Platform.values()) {
      Disk disk = disk(platform);
      Thread.currentThread().interrupt();
      try {
        Closeable lock = disk.lock();
        assertThrows(StoreException.class, disk::lock);
        try (DiskFile file = disk.open("a")) {
          assertEquals(platform == Platform.MACOS, ((LocalFile) file).fullSync() != null);
          file.sync();
          file.write(0, BYTES, 0, BYTES.length);
          file.sync();
        }
        disk.rename("a", "b");
        disk.syncFolder();
        try (DiskFile file = disk.openToRead("b")) {
          assertArrayEquals(BYTES, file.read(0, BYTES.length));
        }
        lock.close();
        disk.lock().close();
      } finally {
        assertTrue(Thread.interrupted());
      }
    }
  }

  @Test
  public void onWindowsARenameWaitsForTheTarget() throws Exception {
    Disk disk = disk(Platform.WINDOWS);
    Files.write(disk.path("a"), BYTES);
    Path obstacle = block(disk, "b");
    FutureTask<Boolean> rename =
        new FutureTask<>(
            () -> {
              disk.rename("a", "b");
              return true;
            });
    Thread thread = new Thread(rename);
    thread.start();
    while (thread.isAlive() && thread.getState() != Thread.State.TIMED_WAITING) {
      Thread.onSpinWait();
    }
    Files.delete(obstacle);
    Files.delete(disk.path("b"));
    assertTrue(rename.get());
    assertArrayEquals(BYTES, Files.readAllBytes(disk.path("b")));
  }

  @Test
  public void aFileThatCouldNotBeDeletedGoesLater() throws IOException {
    Disk disk = disk(Platform.WINDOWS);
    Closeable lock = disk.lock();
    Path first = block(disk, "a");
    Path second = block(disk, "b");
    disk.discard("a");
    Files.delete(first);
    disk.discard("b");
    assertFalse(Files.exists(disk.path("a")));
    Files.delete(second);
    lock.close();
    assertEquals(List.of(FileNames.LOCK), disk.list());
  }

  @Test
  public void aNameThatIsUsedAgainIsNotDeleted() throws IOException {
    Disk disk = disk(Platform.WINDOWS);
    Path obstacle = block(disk, "a");
    disk.discard("a");
    Files.delete(obstacle);
    Files.delete(disk.path("a"));
    disk.open("a").close();
    disk.discard("b");
    assertEquals(List.of("a"), disk.list());
  }
}
