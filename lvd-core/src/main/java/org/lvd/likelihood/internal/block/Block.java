package org.lvd.likelihood.internal.block;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lvd.alignment.internal.Patterns;
import org.lvd.internal.numerics.Correction;
import org.lvd.likelihood.internal.forward.Evaluator;
import org.lvd.likelihood.internal.forward.Sweep;
import org.lvd.likelihood.internal.forward.Workers;
import org.lvd.likelihood.internal.gradient.Detail;
import org.lvd.likelihood.internal.gradient.PartSlopes;
import org.lvd.likelihood.internal.gradient.ReversePass;
import org.lvd.likelihood.internal.kernel.PreparedModel;
import org.lvd.likelihood.internal.store.Account;
import org.lvd.likelihood.internal.store.Store;
import org.lvd.likelihood.internal.store.Table;
import org.lvd.likelihood.internal.subpattern.SubPatternIndexer;
import org.lvd.likelihood.internal.subpattern.SubPatternRepair;
import org.lvd.likelihood.internal.topology.Journaled;
import org.lvd.likelihood.internal.topology.JunctionDraft;
import org.lvd.likelihood.internal.topology.JunctionTree;

/**
 * The patterns of one partition, or up to a million of them, with their model and log-likelihood.
 */
public final class Block extends Journaled {
  /** Eight bytes, one exponent to four values, and the store's rounding. */
  private static final int VALUE_BYTES = 10;

  /** Larger tables gain nothing by being the same ones each time, and may serve elsewhere. */
  private static final long MOST_HELD_BY_SWEEP = 1 << 21;

  public final int part;
  public final Patterns patterns;
  public final KeptTables kept;

  /** If it has one, these are its constant patterns, which are never taken in pieces. */
  public final @Nullable Correction correction;

  private final JunctionTree junctions;
  private final int[] rowOfTip;
  private final Store store;
  private final Sweep.Shared sweeps;

  /** Null if there are too few patterns, or once the topology has changed. */
  private @Nullable RatioEdits ratios;

  /** The sub-patterns of all its patterns, while they are kept. */
  private @Nullable Evaluator whole;

  private @Nullable SubPatternRepair repair;

  /** The tables of the last gradient, while they are kept for the next. */
  private @Nullable ReversePass reverse;

  private boolean indexedAfterMove;
  private PreparedModel model;
  private PreparedModel acceptedModel;

  /** NaN when not known. */
  private double log = Double.NaN;

  private double acceptedLog = Double.NaN;

  /** The edges changed since the last evaluation. */
  private int changes;

  private long evaluations;

  /** Prepares some patterns of a part, given each tip's row in them. */
  public Block(
      int part,
      Patterns patterns,
      @Nullable Correction correction,
      int[] rowOfTip,
      JunctionTree junctions,
      PreparedModel model,
      Store store,
      Sweep.Shared sweeps) {
    super(junctions.journal(), 1);
    this.part = part;
    this.patterns = patterns;
    this.correction = correction;
    this.rowOfTip = rowOfTip;
    this.junctions = junctions;
    this.model = model;
    this.store = store;
    this.sweeps = sweeps;
    acceptedModel = model;
    kept = new KeptTables(junctions, store);
    ratios =
        patterns.count() >= RatioEdits.FEWEST_PATTERNS ? new RatioEdits(junctions, store) : null;
    changes = junctions.size();
  }

  /** Returns its model. */
  public PreparedModel model() {
    return model;
  }

  /** Returns its log-likelihood, or NaN if that is not known. */
  public double logLikelihood() {
    return log;
  }

  /** Returns how many evaluations it has had, rejected ones included. */
  public long evaluations() {
    return evaluations;
  }

  /** Returns whether it holds the tables for following edits by ratios. */
  public boolean usesRatios() {
    return ratios != null && ratios.holdsTables();
  }

  /** Returns the sub-patterns, if they are kept. */
  public Optional<Evaluator> keptEvaluator() {
    return Optional.ofNullable(whole);
  }

  /** Returns what makes the kept sub-patterns follow a move. */
  public Optional<SubPatternRepair> repair() {
    repair = repair == null && whole != null ? new SubPatternRepair(whole.subPatterns()) : repair;
    return Optional.ofNullable(repair);
  }

  /** Records that an edge has another length. */
  public void touch(int edge) {
    propose(1);
    kept.touch(edge);
    if (ratios != null) {
      ratios.touch(edge);
    }
  }

  /** Records that a draft has taken its place in the decomposition. */
  public void touch(JunctionDraft draft) {
    propose(1);
    kept.touch(draft);
    if (ratios != null) {
      ratios.forget();
      ratios = null;
    }
  }

  /** Records that everything changed. */
  public void touchAll() {
    propose(junctions.size());
    kept.touchAll();
    if (ratios != null) {
      ratios.touchAll();
    }
  }

  /** Proposes a model. */
  public void setModel(PreparedModel next) {
    touchAll();
    model = next.withRescaling(model.rescales());
  }

  /** Turns rescaling on, until a full evaluation shows no need. */
  public void rescale() {
    model = model.withRescaling(true);
  }

  private void propose(int edges) {
    if (record(0)) {
      acceptedModel = model;
      acceptedLog = log;
    }
    log = Double.NaN;
    changes = Math.min(changes + edges, junctions.size());
  }

  @Override
  protected void settle(int slot, boolean keep) {
    if (!keep) {
      // A state that was never evaluated may well need what the proposal needed.
      model =
          Double.isNaN(acceptedLog) ? acceptedModel.withRescaling(model.rescales()) : acceptedModel;
      log = acceptedLog;
      changes = 0;
    }
  }

  /** Follows the settling of a proposal. Sub-patterns that were found in it know no way back. */
  public void afterSettling(boolean accepted) {
    if (indexedAfterMove && !accepted) {
      forgetAll();
    }
    indexedAfterMove = false;
  }

  /** Gives its tables back. */
  public void forgetTables() {
    forgetGradient();
    kept.forget();
    keptEvaluator().ifPresent(all -> all.forgetTables(store));
    if (ratios != null) {
      ratios.forget();
    }
  }

  private void forgetGradient() {
    if (reverse != null) {
      reverse.close();
    }
    reverse = null;
  }

  /** Gives its tables and its sub-patterns back. */
  public void forgetAll() {
    forgetTables();
    if (whole != null) {
      whole.subPatterns().close();
    }
    whole = null;
    repair = null;
  }

  /** Finds the sub-patterns of some of its patterns. The caller must close them. */
  public Evaluator index(Patterns some, Account account) {
    return new Evaluator(
        new SubPatternIndexer(junctions, some, rowOfTip).index(account), sweeps, correction);
  }

  /**
   * Runs an action on its sub-patterns, in pieces of at most so many patterns. Only a whole is
   * kept.
   */
  public void forEachPiece(int most, Consumer<Evaluator> action) {
    int pieces = correction == null ? (patterns.count() - 1) / most + 1 : 1;
    for (int piece = 0; piece < pieces; piece++) {
      Evaluator some =
          pieces > 1
              ? index(
                  patterns.slice(bound(piece, pieces), bound(piece + 1, pieces)), store.account())
              : whole != null ? whole : index(patterns, store.account());
      if (pieces == 1 && whole == null && !store.account().hasTooManySubPatterns()) {
        whole = some;
        indexedAfterMove = junctions.isChanged();
      }
      try {
        action.accept(some);
      } finally {
        if (!some.equals(whole)) {
          some.subPatterns().close();
        }
      }
    }
  }

  private int bound(int piece, int pieces) {
    return (int) ((long) patterns.count() * piece / pieces);
  }

  /**
   * Computes the log-likelihood, and shows each piece's result to a reader.
   *
   * @param mayKeep whether tables may be kept for the next edit
   */
  public void evaluate(int most, boolean mayKeep, Workers workers, Consumer<Evaluator> reader) {
    if (mayKeep) {
      forgetGradient();
    }
    Total total = new Total();
    forEachPiece(
        most,
        piece -> {
          if (!mayKeep || !piece.equals(whole) || isQuickerToSweep(piece)) {
            piece.sweep(model, workers);
          } else {
            total.afresh = false;
            follow(piece, workers);
          }
          total.add(piece, () -> piece.sweep(model, workers));
          reader.accept(piece);
          if (!mayKeep || !piece.equals(whole) || piece.bytes() > MOST_HELD_BY_SWEEP) {
            piece.forgetTables(store);
          }
        });
    total.finish();
  }

  /** With half of the edges changed, a sweep in the cache beats writing tables to memory. */
  private boolean isQuickerToSweep(Evaluator all) {
    if (changes >= junctions.tree().tipCount()) {
      return true;
    }
    if (usesRatios()) {
      return changes > RatioEdits.MOST_EDITS;
    }
    return !kept.serves(model) && (changes == 0 || keptBytes(all) > store.spareBytes());
  }

  /** Returns the memory of the tables that edits keep. */
  public long keptBytes(Evaluator all) {
    return all.twigs().storedValues() * model.laneCount() * VALUE_BYTES;
  }

  private void follow(Evaluator all, Workers workers) {
    if (ratios != null && changes <= RatioEdits.MOST_EDITS && ratios.isPreferred()) {
      kept.forget();
      ratios.evaluate(all, model, workers);
    } else {
      if (ratios != null) {
        ratios.forget();
      }
      kept.evaluate(all, model, workers);
    }
  }

  /**
   * Computes the log-likelihood, and its slopes if it is finite.
   *
   * @param isAlone whether no other block could use its tables meanwhile
   */
  public PartSlopes slopes(int most, Detail detail, boolean isAlone, Workers workers) {
    PartSlopes slopes = new PartSlopes(model.sites(), junctions.tree().size(), detail);
    Total total = new Total();
    forEachPiece(
        most,
        piece -> {
          if (reverse != null && !reverse.suits(piece, model, workers)) {
            forgetGradient();
          }
          ReversePass pass = reverse != null ? reverse : new ReversePass(piece, model, workers);
          reverse = pass;
          pass.evaluate(model);
          total.add(piece, () -> pass.evaluate(model));
          if (Double.isFinite(total.sum)) {
            slopes.add(pass.run(model, detail));
          }
          if (!isAlone || !piece.equals(whole)) {
            forgetGradient();
          }
        });
    total.finish();
    return slopes;
  }

  /**
   * Returns the sub-patterns for work on single components, which is to use the kept tables.
   *
   * @throws Account.Full if they cannot be kept
   */
  public Evaluator evaluatorForWalk() {
    if (whole == null) {
      forEachPiece(Integer.MAX_VALUE, all -> {});
    }
    if (whole == null) {
      throw new Account.Full();
    }
    return whole;
  }

  /** Gives back the tables that a walk cannot use. */
  public void prepareForWalk() {
    forgetGradient();
    if (ratios != null) {
      ratios.pause();
    }
  }

  /** Returns the tables of a component, by group. */
  public Table[] tables(int component, Workers workers) {
    kept.compute(component, Objects.requireNonNull(whole), model, workers);
    Table[] tables = new Table[model.groups().size()];
    Arrays.setAll(tables, group -> kept.table(group, component));
    return tables;
  }

  /**
   * Takes a log-likelihood that was computed for it. The first since a change stands, to the last
   * bit.
   */
  public void setLogLikelihood(double value) {
    log = Double.isNaN(log) ? value : log;
    changes = 0;
    evaluations++;
  }

  /**
   * Sums an evaluation's pieces. It turns rescaling on if one underflowed, and off if none comes
   * near.
   */
  private final class Total {
    double sum;
    boolean afresh = true;
    private boolean needsRescaling;

    void add(Evaluator piece, Runnable again) {
      if (Double.isNaN(piece.sum().total())) {
        rescale();
        again.run();
      }
      sum += piece.sum().total();
      needsRescaling |= model.rescales() && !(afresh && piece.sum().isFarFromUnderflow());
    }

    void finish() {
      model = model.withRescaling(needsRescaling);
      setLogLikelihood(sum);
    }
  }
}
