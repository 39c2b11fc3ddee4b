package io.tendrilgraph.process.computer;

import io.tendrilgraph.store.read.ElementKind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.apache.tinkerpop.gremlin.process.computer.KeyValue;
import org.apache.tinkerpop.gremlin.process.computer.MapReduce;
import org.apache.tinkerpop.gremlin.process.computer.util.ComputerGraph;

/** Runs a map-reduce job. On one machine there is nothing for its combine stage to save. */
final class MapReduceRun<MK, MV, RK, RV> {
  /** What a stage does for one number, with a worker's copy of the job. */
  private interface Action<J, K, V> {
    void run(J job, long number, BiConsumer<K, V> emit);
  }

  private final MapReduce<MK, MV, RK, RV, ?> job;
  private final View view;
  private final Workers workers;

  MapReduceRun(MapReduce<MK, MV, RK, RV, ?> job, View view, Workers workers) {
    this.job = job;
    this.view = view;
    this.workers = workers;
  }

  @SuppressWarnings("unchecked") // With no reduce stage, the map stage's pairs are the last.
  void runInto(JobMemory memory) {
    List<KeyValue<MK, MV>> mapped = map();
    List<?> last = job.doStage(MapReduce.Stage.REDUCE) ? reduce(mapped) : mapped;
    job.addResultToMemory(memory, ((List<KeyValue<RK, RV>>) last).iterator());
  }

  private List<KeyValue<MK, MV>> map() {
    return stage(
        MapReduce.Stage.MAP,
        view.snapshot().refLimit(ElementKind.VERTEX),
        job.getMapKeySort(),
        (copy, ref, emit) -> {
          if (view.hasVertex(ref)) {
            copy.map(ComputerGraph.mapReduce(view.vertex(ref)), emit::accept);
          }
        });
  }

  private List<KeyValue<RK, RV>> reduce(List<KeyValue<MK, MV>> mapped) {
    Map<MK, List<MV>> byKey = new LinkedHashMap<>();
    for (KeyValue<MK, MV> pair : mapped) {
      Workers.pollInterrupt();
      byKey.computeIfAbsent(pair.getKey(), key -> new ArrayList<>()).add(pair.getValue());
    }
    List<Map.Entry<MK, List<MV>>> groups = new ArrayList<>(byKey.entrySet());
    return stage(
        MapReduce.Stage.REDUCE,
        groups.size(),
        job.getReduceKeySort(),
        (copy, place, emit) -> {
          Map.Entry<MK, List<MV>> group = groups.get((int) place);
          copy.reduce(group.getKey(), group.getValue().iterator(), emit::accept);
        });
  }

  private <K, V> List<KeyValue<K, V>> stage(
      MapReduce.Stage stage,
      long limit,
      Optional<Comparator<K>> order,
      Action<MapReduce<MK, MV, RK, RV, ?>, K, V> action) {
    List<KeyValue<K, V>> emitted = new ArrayList<>();
    workers.run(limit, worker -> new Emitting<>(stage, action)).forEach(emitted::addAll);
    order.ifPresent(keys -> emitted.sort(Comparator.comparing(KeyValue::getKey, keys)));
    return emitted;
  }

  /** One worker's part in a stage. */
  private final class Emitting<K, V> implements Workers.Shift<List<KeyValue<K, V>>> {
    private final MapReduce<MK, MV, RK, RV, ?> copy = job.clone();
    private final MapReduce.Stage stage;
    private final Action<MapReduce<MK, MV, RK, RV, ?>, K, V> action;
    private List<KeyValue<K, V>> emitted = new ArrayList<>();

    Emitting(MapReduce.Stage stage, Action<MapReduce<MK, MV, RK, RV, ?>, K, V> action) {
      this.stage = stage;
      this.action = action;
      copy.workerStart(stage);
    }

    @Override
    public void process(long number) {
      action.run(
          copy,
          number,
          (key, value) -> {
            Workers.pollInterrupt();
            emitted.add(new KeyValue<>(key, value));
          });
    }

    @Override
    public List<KeyValue<K, V>> endBlock() {
      List<KeyValue<K, V>> block = emitted;
      emitted = new ArrayList<>();
      return block;
    }

    @Override
    public List<KeyValue<K, V>> end() {
      copy.workerEnd(stage);
      return endBlock();
    }
  }
}
