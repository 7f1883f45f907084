package org.lvd.io;

import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lvd.InputException;
import org.lvd.alignment.Alignment;
import org.lvd.io.internal.JudgedTrees;
import org.lvd.io.internal.TimeTrees;
import org.lvd.io.internal.WrittenTree;
import org.lvd.tree.Phylogeny;

/**
 * How the lengths in a tree file become substitutions per site.
 *
 * <pre>{@code
 * try (Stream<AnnotatedTree> trees = Clock.auto().inSubstitutions(Trees.streamAnnotated(file), alignment)) {
 *   trees.forEach(tree -> System.out.println(scorer.score(tree.phylogeny()).logLikelihood()));
 * }
 * }</pre>
 */
public final class Clock {
  /** Null where the trees and the alignment are to tell. */
  private final @Nullable UnaryOperator<WrittenTree> conversion;

  private final TimeTrees.Use use;

  private Clock(@Nullable UnaryOperator<WrittenTree> conversion, TimeTrees.Use use) {
    this.conversion = conversion;
    this.use = use;
  }

  /**
   * Applies the rates of BEAST, MrBayes and RevBayes if the lengths are times, as the trees or else
   * the alignment show. A tree's notices tell what was done. A time tree without rates is refused,
   * and so is a tree with rates whose units nothing shows.
   */
  public static Clock auto() {
    return new Clock(null, TimeTrees.Use.UNKNOWN);
  }

  /** Takes lengths as substitutions, whatever rates the trees carry. */
  public static Clock asWritten() {
    return strict(1);
  }

  /** Takes lengths as times, under the rates that the trees must carry. */
  public static Clock ownRates() {
    return new Clock(TimeTrees::byOwnRates, TimeTrees.Use.UNKNOWN);
  }

  /**
   * Takes lengths as times, under one rate in place of any that the trees carry.
   *
   * @param rate substitutions per site and unit of time
   * @throws IllegalArgumentException unless it is positive and finite
   */
  public static Clock strict(double rate) {
    if (!(rate > 0 && Double.isFinite(rate))) {
      throw new IllegalArgumentException("the rate must be positive and finite, not " + rate);
    }
    return new Clock(tree -> TimeTrees.byRate(tree, rate), TimeTrees.Use.UNKNOWN);
  }

  /** Returns this clock for one who fits a factor on all lengths, and so needs no rate. */
  public Clock upToScale() {
    return new Clock(conversion, new TimeTrees.Use(true, null));
  }

  /**
   * Returns this clock with a second opinion for {@link #auto}: a tree that is far longer than the
   * alignment suggests passes unless a shorter copy has a clearly higher log-likelihood.
   */
  public Clock checkedBy(ToDoubleFunction<Phylogeny> logLikelihood) {
    return new Clock(conversion, new TimeTrees.Use(use.anyScale(), logLikelihood));
  }

  /**
   * Converts the trees of one file. Closing the result closes the given stream.
   *
   * @throws InputException from the stream, on reaching a tree that lacks the rates asked for, has
   *     several clocks, or is in units that nothing settles
   */
  public Stream<AnnotatedTree> inSubstitutions(Stream<AnnotatedTree> trees, Alignment alignment) {
    Stream<WrittenTree> written = trees.map(AnnotatedTree::written);
    Stream<WrittenTree> converted =
        conversion == null
            ? Trees.streamOf(new JudgedTrees(written.iterator(), alignment, use))
                .onClose(written::close)
            : written.map(conversion);
    return converted.map(AnnotatedTree::new);
  }
}
