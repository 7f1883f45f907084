package org.lvd.bench.workload;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.lvd.internal.numerics.Vectors;
import org.lvd.likelihood.internal.kernel.Junction;
import org.lvd.likelihood.internal.kernel.Kernel;
import org.lvd.likelihood.internal.kernel.KernelScratch;
import org.lvd.likelihood.internal.kernel.PreparedModel;
import org.lvd.likelihood.internal.store.Account;
import org.lvd.likelihood.internal.store.Store;
import org.lvd.likelihood.internal.store.Table;
import org.lvd.model.Model;
import org.lvd.model.SiteModel;

/** The inner loops of the kernels in use, each on made-up tables, for microbenchmarks. */
public enum KernelLoop {
  /** Four states and four rates: a clade below a single edge. */
  CLADE_ON_EDGE(64),
  /** The same below a segment. */
  CLADE(32),
  /** The same for a segment. */
  SEGMENT(16),
  /** A transition matrix for four states and four rates. */
  TRANSITION(16),
  /** A clade of four states and one rate. */
  ONE_RATE_CLADE(128),
  /** A clade of twenty states and one rate. */
  PROTEIN_CLADE(64),
  /** A transition matrix for twenty states and one rate. */
  PROTEIN_TRANSITION(16),
  /** A clade on an edge, on tables that outgrow every cache. */
  CLADE_IN_MEMORY(1 << 19);

  private static final String DNA = "GTR{1/2/3/4/5/6}+FU{0.1/0.2/0.3/0.4}";

  private final int entries;

  KernelLoop(int entries) {
    this.entries = entries;
  }

  /** Returns the entries or matrices of one call. Unless said otherwise they stay in the cache. */
  int entries() {
    return entries;
  }

  /** Returns a call that runs the loop and gives one of its results. */
  DoubleSupplier prepare() {
    Store store = new Store(new Account(Long.MAX_VALUE), 1, Integer.MAX_VALUE);
    String model =
        switch (this) {
          case PROTEIN_CLADE, PROTEIN_TRANSITION -> "LG";
          case ONE_RATE_CLADE -> DNA;
          default -> DNA + "+G4{1}";
        };
    SiteModel sites = Model.parse(model).siteModels(1).get(0);
    PreparedModel prepared = PreparedModel.of(sites, sites.alphabet(), Vectors.usable());
    return this == TRANSITION || this == PROTEIN_TRANSITION
        ? transitions(prepared, store)
        : mergers(prepared.kernel(), store);
  }

  private DoubleSupplier transitions(PreparedModel prepared, Store store) {
    Kernel kernel = prepared.kernel();
    Table table = store.take(kernel.states * kernel.cladeSize());
    KernelScratch scratch = new KernelScratch(store);
    return () -> {
      for (int edge = 1; edge <= entries; edge++) {
        kernel.transition(prepared.groups().get(0), 0.001 * edge, table, scratch);
      }
      return table.values[table.origin];
    };
  }

  private DoubleSupplier mergers(Kernel kernel, Store store) {
    boolean onEdge = this != CLADE && this != SEGMENT;
    int columns = this == SEGMENT ? kernel.states : 1;
    int clades = entries * kernel.cladeSize();
    Junction junction =
        new Junction(
            store.take(clades * columns),
            filled(store, (onEdge ? kernel.cladeSize() : clades) * kernel.states),
            filled(store, clades),
            filled(store, clades * columns),
            IntStream.range(0, 3 * entries).map(at -> onEdge && at % 3 == 0 ? 0 : at / 3).toArray(),
            entries,
            columns,
            onEdge);
    KernelScratch scratch = new KernelScratch(store);
    return () -> {
      kernel.merge(junction, 0, entries, scratch);
      return junction.result().values[junction.result().origin];
    };
  }

  private static Table filled(Store store, int count) {
    Table table = store.take(count);
    Arrays.fill(table.values, table.origin, table.origin + count, 0.25);
    return table;
  }
}
