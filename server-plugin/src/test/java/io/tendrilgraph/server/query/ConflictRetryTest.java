package io.tendrilgraph.server.query;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;

import io.tendrilgraph.error.ConflictException;
import io.tendrilgraph.server.config.ServerSettings;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.tinkerpop.gremlin.server.util.DefaultGraphManager;
import org.junit.Test;

public class ConflictRetryTest {
  private final ConflictRetry retry =
      new ConflictRetry(new DefaultGraphManager(new ServerSettings()));
  private final AtomicInteger runs = new AtomicInteger();

  private int loseTwice() {
    if (runs.incrementAndGet() <= 2) {
      throw new IllegalStateException(new ConflictException("a test"));
    }
    return runs.get();
  }

  @Test
  public void aWrappedConflictIsRetried() throws Exception {
    assertEquals(3, (int) retry.run(this::loseTwice, () -> true));
  }

  @Test
  public void notOnceTheClientHasPartOfTheAnswer() {
    assertThrows(IllegalStateException.class, () -> retry.run(this::loseTwice, () -> false));
    assertEquals(1, runs.get());
  }

  @Test
  public void notOnceTheRequestIsInterrupted() {
    Thread.currentThread().interrupt();
    assertThrows(InterruptedException.class, () -> retry.run(this::loseTwice, () -> true));
    assertEquals(1, runs.get());
  }
}
