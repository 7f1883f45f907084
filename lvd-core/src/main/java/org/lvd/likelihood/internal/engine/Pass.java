package org.lvd.likelihood.internal.engine;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;

/** Computes components of one layer, on as many threads as their size repays. */
final class Pass {
  /** Threads share a junction in pieces of at least this many values. */
  private static final int PIECE = 1 << 16;

  private final Circuit circuit;
  private final int[][] factors;
  private final Lengths lengths;
  private final Setting setting;
  private final Kernel kernel;
  private final int layer;
  private final Crew crew;

  Pass(
      Circuit circuit,
      SubPatterns subPatterns,
      Lengths lengths,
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

  /** Computes every component. */
  void computeAll(Schedule schedule, Table[] tables) {
    crew.run(
        schedule.shares.length,
        (seat, share) -> {
          Worker worker = crew.worker(seat);
          for (int component : schedule.shares[share]) {
            compute(component, tables, worker);
          }
        });
    compute(schedule.crown, 0, tables);
  }

  /** Computes the rest of a list, in which children come before parents. */
  void compute(int[] components, int first, Table[] tables) {
    for (int at = first; at < components.length; at++) {
      int component = components[at];
      if (crew.size() == 1 || circuit.isEdge(component)) {
        compute(component, tables, crew.worker(0));
      } else {
        share(junction(component, tables));
      }
    }
  }

  void computeSubtree(int top, Table[] tables) {
    for (int component = circuit.starts[top]; component <= top; component++) {
      compute(component, tables, crew.worker(0));
    }
  }

  private void compute(int component, Table[] tables, Worker worker) {
    if (circuit.isEdge(component)) {
      worker.fillEdge(
          tables[component],
          setting,
          setting.layers()[layer],
          lengths.edge(circuit.nodes[component]),
          !circuit.isSegment(component),
          factors[component]);
    } else {
      worker.merge(junction(component, tables), kernel);
    }
  }

  private void share(Junction junction) {
    int entries = junction.entries();
    int pieces = pieces(junction);
    if (pieces < 2 || junction.hasWideFactor()) {
      crew.worker(0).merge(junction, kernel);
      return;
    }
    if (junction.rescales()) {
      junction.result().reserveExponents(entries);
    }
    AtomicReference<Worker.Outcome> worst = new AtomicReference<>(Worker.Outcome.UNTOUCHED);
    crew.run(
        pieces,
        (seat, piece) -> {
          int from = bound(entries, piece, pieces);
          int to = bound(entries, piece + 1, pieces);
          worst.accumulateAndGet(
              crew.worker(seat).merge(junction, kernel, from, to, true),
              (one, other) -> one.compareTo(other) > 0 ? one : other);
        });
    Worker.finish(junction, kernel, Objects.requireNonNull(worst.get()));
  }

  /** Adds this layer's likelihoods at the centre to the total. */
  void close(Table[] tables, Total total) {
    Junction centre = junction(circuit.root(), tables);
    int entries = centre.entries();
    int pieces = Math.max(1, pieces(centre));
    crew.run(
        pieces,
        (seat, piece) -> {
          int end = bound(entries, piece + 1, pieces);
          for (int from = bound(entries, piece, pieces); from < end; from += Total.CHUNK) {
            int to = Math.min(from + Total.CHUNK, end);
            total.addLayer(from, to, centre, setting, layer, crew.worker(seat));
          }
        });
    if (layer == setting.layers().length - 1) {
      total.finish(setting.rescales());
    }
  }

  private int pieces(Junction junction) {
    return Math.min(
        junction.entries() * junction.columns() * kernel.cladeSize() / PIECE, crew.size());
  }

  private static int bound(int entries, int piece, int pieces) {
    return (int) ((long) entries * piece / pieces);
  }

  Junction junction(int component, Table[] tables) {
    return new Junction(
        tables[component],
        tables[circuit.child(component, Circuit.UPPER)],
        tables[circuit.child(component, Circuit.SIDE)],
        tables[circuit.child(component, Circuit.LOWER)],
        factors[component],
        circuit.isSegment(component) ? kernel.states : 1,
        circuit.isEdge(circuit.child(component, Circuit.UPPER)),
        setting.rescales());
  }
}
