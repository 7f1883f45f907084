package org.lvd.likelihood.internal.engine;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lvd.alignment.internal.Patterns;

/**
 * Some patterns of one partition, usually all, with their log-likelihood as edits come and go.
 *
 * <p>It keeps as much as its memory allows: every table, or only the sub-patterns, or nothing. It
 * builds the store at the first small edit, so scoring once never pays for it.
 */
final class Block {
  /** An array header, an exponent array and the object of a stored table. */
  private static final int TABLE_BYTES = 64;

  final int part;
  final Patterns patterns;
  final Workload workload;
  private final Circuit circuit;
  private final int[] rowOfTip;
  private final @Nullable Evaluator kept;
  private long storeLimit;
  private @Nullable Store store;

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
      Circuit circuit,
      int[] rowOfTip,
      Setting setting,
      Evaluator evaluator,
      boolean keep) {
    this.part = part;
    this.patterns = patterns;
    this.circuit = circuit;
    this.rowOfTip = rowOfTip;
    this.setting = setting;
    acceptedSetting = setting;
    workload = evaluator.workload;
    kept = keep ? evaluator : null;
    changes = circuit.size();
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
    return workload.storedValues() * bytesPerValue()
        + (long) TABLE_BYTES * circuit.size() * setting.layers().length;
  }

  /** Counts one exponent per four values. */
  private long bytesPerValue() {
    return 10L * setting.kernel().lanes * setting.layers().length;
  }

  void allowStore(long bytes) {
    storeLimit = kept == null ? 0 : bytes;
  }

  void touchEdge(int edge) {
    propose();
    changes = Math.min(changes + 1, circuit.size());
    if (store != null) {
      store.touchEdge(edge);
    }
  }

  void touchAll() {
    propose();
    changes = circuit.size();
    if (store != null) {
      store.touchAll();
    }
  }

  void setSetting(Setting next) {
    touchAll();
    use(next);
  }

  private void use(Setting next) {
    if (next.layers().length != setting.layers().length
        || next.kernel().lanes != setting.kernel().lanes) {
      store = null;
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
    if (store != null) {
      store.accept();
    }
  }

  void reject() {
    if (proposing) {
      proposing = false;
      log = acceptedLog;
      changes = 0;
      use(acceptedSetting);
      if (store != null) {
        store.reject();
      }
    }
  }

  boolean isKept() {
    return kept != null;
  }

  boolean isKnown() {
    return !Double.isNaN(log);
  }

  double logLikelihood() {
    return log;
  }

  /** Computes the log-likelihood, and returns the total that holds it by pattern. */
  Total evaluate(double[] lengths, Crew crew) {
    Evaluator evaluator = kept != null ? kept : index();
    // With half of the edges changed, a sweep in the cache beats writing every table to memory.
    boolean small = 3 * changes < circuit.size() && (changes > 0 || store != null);
    if (small && store == null && storeBytes() <= storeLimit) {
      store =
          new Store(
              circuit,
              workload,
              setting.layers().length,
              (storeLimit - storeBytes()) / bytesPerValue());
      if (proposing) {
        store.touchAll();
      }
    }
    if (small && store != null) {
      evaluator.refresh(store, lengths, setting, crew);
    } else {
      evaluator.sweep(lengths, setting, crew);
    }
    changes = 0;
    log = evaluator.total.logLikelihood();
    return evaluator.total;
  }

  private Evaluator index() {
    SubPatterns subPatterns = Indexer.index(circuit, patterns, rowOfTip, Long.MAX_VALUE);
    return new Evaluator(circuit, Objects.requireNonNull(subPatterns), patterns);
  }
}
