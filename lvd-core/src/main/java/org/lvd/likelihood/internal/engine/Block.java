package org.lvd.likelihood.internal.engine;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lvd.alignment.internal.Patterns;

/**
 * Some patterns of one partition, usually all, with their log-likelihood as edits come and go.
 *
 * <p>It keeps as much as its memory allows: the tables, or only the sub-patterns, or nothing. It
 * builds the stores at the first small edit, so scoring once never pays for them.
 */
final class Block {
  /** Slices need sub-patterns of their own, and their stores add up to more than the whole's. */
  private static final int ROOM_FOR_SLICES = 3;

  final int part;
  final Patterns patterns;
  final Workload workload;

  private final Footprint footprint;
  private final int[] rowOfTip;

  /** Null if the sub-patterns must be found again for each evaluation. */
  private final @Nullable Evaluator whole;

  /** A slice per thread, where that pays. */
  private @Nullable Slices split;

  private boolean splitSweepsFaster;
  private long storeLimit;

  /** Nothing, sparse edits alone, or a store for each slice that edits use. */
  private List<? extends Memory> memories = List.of();

  private List<Store> stores = List.of();
  private @Nullable SparseEdits sparse;
  private boolean sparseHasLost;

  /** Set for good by the first evaluation that underflows without it. */
  private boolean rescales;

  private Setting setting;
  private Setting acceptedSetting;

  /** NaN when not known. */
  private double log = Double.NaN;

  private double acceptedLog = Double.NaN;
  private boolean proposing;

  /** The edges changed since the last evaluation. */
  private int changes;

  Block(
      int part,
      Patterns patterns,
      int[] rowOfTip,
      Setting setting,
      Evaluator evaluator,
      boolean keep) {
    this.part = part;
    this.patterns = patterns;
    this.rowOfTip = rowOfTip;
    this.setting = setting;
    acceptedSetting = setting;
    footprint = evaluator.footprint;
    workload = footprint.workload();
    whole = keep ? evaluator : null;
    changes = footprint.circuit().size();
  }

  Setting setting() {
    return setting;
  }

  /** Returns the multiply-adds of a full evaluation. */
  double work() {
    return workload.work() * setting.model().categoryCount();
  }

  /** Returns the memory of a store without twins. */
  long storeBytes() {
    return footprint.storeBytes(setting);
  }

  void allowStore(long bytes) {
    storeLimit = whole == null ? 0 : bytes;
  }

  /** Prepares for many evaluations by a whole crew. */
  void sliceFor(Crew crew) {
    if (whole != null
        && Slices.countFor(patterns, crew) > 1
        && ROOM_FOR_SLICES * storeBytes() <= storeLimit) {
      split = Slices.split(patterns, crew, this::index);
      splitSweepsFaster = split.sweepTime(crew) < whole.schedule(crew).time;
    }
  }

  private void forget() {
    memories = List.of();
    stores = List.of();
    sparse = null;
  }

  void touchEdge(int edge) {
    propose();
    changes = Math.min(changes + 1, footprint.circuit().size());
    for (Memory memory : memories) {
      memory.touchEdge(edge);
    }
  }

  void touchAll() {
    propose();
    changes = footprint.circuit().size();
    memories.forEach(Memory::touchAll);
  }

  void setSetting(Setting next) {
    touchAll();
    use(next);
  }

  private void use(Setting next) {
    if (next.layers().length != setting.layers().length
        || next.kernel().lanes != setting.kernel().lanes) {
      forget();
    }
    setting = next;
  }

  private void propose() {
    if (!proposing) {
      proposing = true;
      acceptedLog = log;
    }
    log = Double.NaN;
  }

  void accept() {
    proposing = false;
    acceptedSetting = setting;
    memories.forEach(Memory::accept);
  }

  void reject() {
    if (proposing) {
      proposing = false;
      log = acceptedLog;
      changes = 0;
      use(acceptedSetting);
      memories.forEach(Memory::reject);
    }
  }

  boolean isKept() {
    return whole != null;
  }

  boolean isKnown() {
    return !Double.isNaN(log);
  }

  double logLikelihood() {
    return log;
  }

  /** Computes the log-likelihood, and returns the slices that hold it by pattern. */
  Slices evaluate(Lengths lengths, Crew crew, Arena arena) {
    Evaluator all = whole != null ? whole : index(patterns);
    Slices used = compute(all, lengths, crew, arena);
    if (Double.isNaN(used.logLikelihood())) {
      rescales = true;
      split = null;
      if (sparse == null) {
        forget();
      }
      used = compute(all, lengths, crew, arena);
    }
    changes = 0;
    log = isKnown() ? log : used.logLikelihood();
    return used;
  }

  private Slices compute(Evaluator all, Lengths lengths, Crew crew, Arena arena) {
    // With half of the edges changed, a sweep in the cache beats writing tables to memory.
    boolean small = 3 * changes < footprint.circuit().size();
    if (sparse != null && sparse.hasLost()) {
      sparseHasLost = true;
      forget();
    }
    if (small && changes > 0 && memories.isEmpty() && storeBytes() <= storeLimit) {
      remember(all, lengths, crew, arena);
    }
    if (sparse != null && changes <= SparseEdits.MOST_TWIGS) {
      sparse.evaluate(lengths, setting.rescaling(), crew);
      return new Slices(all);
    }
    Setting used = rescales ? setting.rescaling() : setting;
    boolean refresh = small && !stores.isEmpty();
    Slices slices = split != null && (refresh || splitSweepsFaster) ? split : new Slices(all);
    if (refresh) {
      slices.refresh(stores, lengths, used, crew);
    } else {
      slices.sweep(lengths, used, crew, arena);
    }
    return slices;
  }

  private void remember(Evaluator all, Lengths lengths, Crew crew, Arena arena) {
    if (!sparseHasLost && SparseEdits.suit(patterns.count(), lengths)) {
      sparse = new SparseEdits(all, setting, crew, arena);
      memories = List.of(sparse);
    } else {
      stores = (split != null ? split : new Slices(all)).stores(setting, crew, arena, storeLimit);
      memories = stores;
    }
    if (proposing) {
      memories.forEach(Memory::touchAll);
    }
  }

  private Evaluator index(Patterns some) {
    SubPatterns subPatterns = Indexer.index(footprint.circuit(), some, rowOfTip, Long.MAX_VALUE);
    return new Evaluator(footprint.circuit(), Objects.requireNonNull(subPatterns), some);
  }
}
