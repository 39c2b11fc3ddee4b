package io.tendrilgraph.process.plan.stage;

import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.plan.WholeStreamStage;
import io.tendrilgraph.process.value.Ranking;
import io.tendrilgraph.store.search.SearchRequest;
import java.util.Set;

/**
 * Gives the best hits of a text or vector index, best first, each with its {@link Ranking}.
 *
 * @param ranksInput whether the hits are the first row on each of the best of the input's elements.
 *     If not, the input is a seed.
 * @param place what an error's message begins with
 */
public record Search(SearchRequest request, boolean ranksInput, Ranking.Form form, String place)
    implements WholeStreamStage {

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.READS_CURRENT, Trait.MAY_FAIL);
  }

  @Override
  public String toString() {
    return request + (ranksInput ? ".amongInput" : "");
  }
}
