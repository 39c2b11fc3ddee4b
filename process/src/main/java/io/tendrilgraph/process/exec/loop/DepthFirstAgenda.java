package io.tendrilgraph.process.exec.loop;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.operator.LoopState;
import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.exec.operator.Subquery;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.Plan;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A stack of the rows not yet taken at each depth. A body with many results for one row stays open
 * with the rest unread, so a supernode is read no further than needed.
 */
final class DepthFirstAgenda implements Agenda {
  private static final int ROWS_READ_AHEAD = 256;
  private static final int BYTES_PER_FRAME = 192;

  private final Plan body;
  private final Scope scope;
  private final LoopState state;
  private final Deque<Subquery> idleBodies = new ArrayDeque<>();

  /** Those above {@link #height} are kept for reuse. */
  private final List<Frame> frames = new ArrayList<>();

  private int height;
  private long rowsHeld;
  private int deepest;

  DepthFirstAgenda(Plan body, Scope scope, LoopState state) {
    this.body = body;
    this.scope = scope;
    this.state = state;
  }

  @Override
  public void addResultsOf(Batch rows, int row, int depth) {
    if (height == frames.size()) {
      frames.add(new Frame());
    }
    Frame frame = frames.get(height++);
    Subquery idle =
        idleBodies.isEmpty() ? new Subquery(body, scope, Demand.EXACT) : idleBodies.pop();
    frame.depth = depth + 1;
    frame.body = idle;
    frame.unread = idle.from(rows.cell(row), rows.value(row), rows.bulk(row), rows.path(row));
    deepest = frame.depth;
    refill(frame);
  }

  /** Reads on, and drops the frame, which is the top one, if it has no more rows. */
  private void refill(Frame frame) {
    frame.rows.clear();
    frame.taken = 0;
    state.setDepth(frame.depth - 1);
    while (frame.unread != null && frame.rows.size() < ROWS_READ_AHEAD) {
      Batch more = frame.unread.next();
      if (more == null) {
        frame.unread = null;
        idleBodies.push(Objects.requireNonNull(frame.body));
      } else {
        frame.rows.addAll(more);
      }
    }
    rowsHeld += frame.rows.size();
    if (frame.rows.isEmpty()) {
      height--;
    }
  }

  @Override
  public int take(Batch into) {
    if (height == 0) {
      return -1;
    }
    Frame frame = frames.get(height - 1);
    int depth = frame.depth;
    into.add(frame.rows, frame.taken++);
    if (frame.taken == frame.rows.size()) {
      rowsHeld -= frame.taken;
      refill(frame);
    }
    return depth;
  }

  @Override
  public long bytes() {
    return (long) frames.size() * BYTES_PER_FRAME + (rowsHeld + deepest) * Route.BYTES;
  }

  @Override
  public void clear() {
    for (; height > 0; height--) {
      Frame frame = frames.get(height - 1);
      if (frame.unread != null) {
        idleBodies.push(Objects.requireNonNull(frame.body));
      }
    }
    rowsHeld = 0;
    deepest = 0;
  }

  private static final class Frame {
    private final Batch rows = new Batch();
    private int taken;
    private int depth;
    private @Nullable Subquery body;
    private @Nullable Operator unread;
  }
}
