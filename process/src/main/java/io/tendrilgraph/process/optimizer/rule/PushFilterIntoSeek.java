package io.tendrilgraph.process.optimizer.rule;

import io.tendrilgraph.process.plan.stage.Seek;
import org.jspecify.annotations.Nullable;

/**
 * Moves later tests into a seek, with what they imply for ids, indexes and adjacency lists. {@link
 * SeekFilters} says which tests.
 *
 * <pre>
 * seek(c).as($d).out.filter($d.k == $x)  =>  seek(c,current.k == $x).as($d).out
 * </pre>
 */
public final class PushFilterIntoSeek extends Rule<Seek> {
  public PushFilterIntoSeek() {
    super(Seek.class);
  }

  @Override
  protected @Nullable Rewrite apply(Seek seek, RewriteContext context) {
    SeekFilters filters = seek.isBare() ? new SeekFilters(seek, context) : null;
    return filters != null && filters.tookAny() ? filters.rewrite() : null;
  }
}
