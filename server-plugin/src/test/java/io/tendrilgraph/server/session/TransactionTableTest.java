package io.tendrilgraph.server.session;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import io.tendrilgraph.server.query.Fault;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

public class TransactionTableTest {
  private static final Object CONNECTION = new Object();

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private Path file() {
    return folder.getRoot().toPath().resolve("sessions");
  }

  private static SessionKey key(int number) {
    return SessionKey.of("user", "session " + number);
  }

  private static List<Integer> lostAmong(TransactionTable table, int sessions) {
    return IntStream.range(0, sessions)
        .filter(i -> table.lossOnArrival(key(i), CONNECTION) != null)
        .boxed()
        .toList();
  }

  private List<Integer> lostAfterARestart(int sessions) {
    try (TransactionTable table = new TransactionTable(file(), 1000)) {
      return lostAmong(table, sessions);
    }
  }

  @Test
  public void transactionsThatEndLeaveNothingAndTheirRoomIsUsedAgain() throws IOException {
    try (TransactionTable table = new TransactionTable(file(), 10)) {
      table.begin(key(0));
      for (int i = 1; i < 20; i++) {
        table.end(table.begin(key(i)));
      }
    }
    assertEquals(64, Files.size(file()));
    assertEquals(List.of(0), lostAfterARestart(20));
    assertEquals(List.of(0), lostAfterARestart(20));
  }

  @Test
  public void theOldestLossIsForgottenButNeverAnOpenTransaction() {
    try (TransactionTable table = new TransactionTable(file(), 2)) {
      table.begin(key(0));
      for (int i = 1; i < 5; i++) {
        table.lose(table.begin(key(i)), "a test");
      }
    }
    assertEquals(List.of(0, 3, 4), lostAfterARestart(5));
  }

  @Test
  public void aTornOrGarbledSlotHarmsNoOther() throws IOException {
    try (TransactionTable table = new TransactionTable(file(), 10)) {
      IntStream.range(0, 3).forEach(i -> table.begin(key(i)));
    }
    byte[] whole = Files.readAllBytes(file());
    Arrays.fill(whole, 0, 32, (byte) -1);
    for (int length = 64; length < whole.length; length += 5) {
      Files.write(file(), Arrays.copyOf(whole, length));
      try (TransactionTable table = new TransactionTable(file(), 10)) {
        table.begin(key(3));
      }
      assertEquals(List.of(1, 3), lostAfterARestart(4));
    }
  }

  @Test
  public void oneRollbackClearsASessionThatAPowerCutLeftTwice() throws IOException {
    try (TransactionTable table = new TransactionTable(file(), 10)) {
      table.begin(key(0));
    }
    Files.write(file(), Files.readAllBytes(file()), StandardOpenOption.APPEND);
    try (TransactionTable table = new TransactionTable(file(), 10)) {
      assertEquals(List.of(0), lostAmong(table, 1));
      table.endLost(key(0));
    }
    assertEquals(List.of(), lostAfterARestart(1));
  }

  @Test
  public void interruptedThreadsThatBeginTogetherAreAllRecorded() {
    try (TransactionTable table = new TransactionTable(file(), 10)) {
      IntStream.range(0, 100)
          .parallel()
          .forEach(
              i -> {
                Thread.currentThread().interrupt();
                table.begin(key(i));
                assertTrue(Thread.interrupted());
              });
    }
    assertEquals(100, lostAfterARestart(100).size());
  }

  @Test
  public void aTransactionThatCannotBeRecordedDoesNotBeginAndTheNextMay() throws IOException {
    try (TransactionTable table = new TransactionTable(file(), 10)) {
      Files.createDirectory(file());
      Fault fault = assertThrows(Fault.class, () -> table.begin(key(0)));
      assertTrue(fault.getMessage(), fault.getMessage().contains(file().toString()));
      Files.delete(file());
      table.begin(key(1));
    }
    assertEquals(List.of(1), lostAfterARestart(2));
  }
}
