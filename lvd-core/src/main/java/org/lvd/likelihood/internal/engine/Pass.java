package org.lvd.likelihood.internal.engine;

import java.util.concurrent.atomic.AtomicReference;

/** Computes components of one layer, on as many threads as their size repays. */
final class Pass {
  /** Threads share a junction in pieces of at least this many values. */
  private static final int PIECE = Integer.getInteger("piece", 4096);

  private static final int PIECES_PER_THREAD = Integer.getInteger("ppt", 1);

  private final Circuit circuit;
  private final int[][] factors;
  private final double[] lengths;
  private final Setting setting;
  private final Kernel kernel;
  private final int layer;
  private final Crew crew;

  /** The lengths are those of the engine's edges. */
  Pass(
      Circuit circuit,
      SubPatterns subPatterns,
      double[] lengths,
      Setting setting,
      int layer,
      Crew crew) {
    this.circuit = circuit;
    this.factors = subPatterns.factors();
    this.lengths = lengths;
    this.setting = setting;
    this.kernel = setting.kernel();
    this.layer = layer;
    this.crew = crew;
  }

  /** Computes every component. Each seat has its own view of the tables. */
  void computeAll(Schedule schedule, Table[][] tables) {
    crew.run(
        schedule.tasks.length,
        (seat, task) -> {
          int top = schedule.tasks[task];
          for (int component = circuit.starts[top]; component <= top; component++) {
            compute(component, tables[seat], crew.worker(seat));
          }
        });
    compute(schedule.rest, schedule.rest.length, tables[0]);
  }

  /** Computes the first components of a list, in which children come before parents. */
  void compute(int[] components, int count, Table[] tables) {
    for (int at = 0; at < count; at++) {
      int component = components[at];
      if (crew.size() == 1 || circuit.isEdge(component)) {
        compute(component, tables, crew.worker(0));
      } else {
        share(junction(component, tables));
      }
    }
  }

  private void compute(int component, Table[] tables, Worker worker) {
    if (circuit.isEdge(component)) {
      worker.fillEdge(
          tables[component],
          kernel,
          setting.layers()[layer],
          lengths[circuit.nodes[component]],
          !circuit.isSegment(component),
          factors[component]);
    } else {
      worker.merge(junction(component, tables), kernel);
    }
  }

  private void share(Junction junction) {
    int entries = junction.entries();
    int values = entries * junction.columns() * kernel.cladeSize();
    int pieces = Math.min(values / PIECE, PIECES_PER_THREAD * crew.size());
    if (pieces < 2 || junction.hasWideFactor()) {
      crew.worker(0).merge(junction, kernel);
      return;
    }
    junction.result().reserve(values);
    junction.result().reserveExponents(entries);
    AtomicReference<Worker.Outcome> worst = new AtomicReference<>(Worker.Outcome.UNTOUCHED);
    crew.run(
        pieces,
        (seat, piece) -> {
          int from = (int) ((long) entries * piece / pieces);
          int to = (int) ((long) entries * (piece + 1) / pieces);
          worst.accumulateAndGet(
              crew.worker(seat).merge(junction, kernel, from, to, true),
              (one, other) -> one.compareTo(other) > 0 ? one : other);
        });
    Worker.finish(junction, kernel, java.util.Objects.requireNonNull(worst.get()));
  }

  /** Adds this layer's likelihoods at the centre to the total. */
  void close(Table[] tables, Total total) {
    Junction centre = junction(circuit.root(), tables);
    int chunks = total.chunkCount();
    int pieces =
        Math.max(
            1,
            Math.min(
                centre.entries() * kernel.cladeSize() / PIECE, PIECES_PER_THREAD * crew.size()));
    crew.run(
        pieces,
        (seat, piece) -> {
          for (int chunk = chunks * piece / pieces;
              chunk < chunks * (piece + 1) / pieces;
              chunk++) {
            total.addLayer(chunk, centre, setting, layer, crew.worker(seat));
          }
        });
  }

  private Junction junction(int component, Table[] tables) {
    return new Junction(
        tables[component],
        tables[circuit.child(component, Circuit.UPPER)],
        tables[circuit.child(component, Circuit.SIDE)],
        tables[circuit.child(component, Circuit.LOWER)],
        factors[component],
        circuit.isSegment(component) ? kernel.states : 1,
        circuit.isEdge(circuit.child(component, Circuit.UPPER)));
  }
}
