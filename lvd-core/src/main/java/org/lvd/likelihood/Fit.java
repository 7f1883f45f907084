package org.lvd.likelihood;

import java.util.List;
import org.lvd.model.Model;
import org.lvd.tree.Phylogeny;

/** The best lengths and model values that a {@link Fitter} found. It is immutable. */
public final class Fit {
  /** Why a fit ended. */
  public enum Outcome {
    /** It reached a maximum to within the tolerance, and its other starts led to no higher one. */
    CONVERGED,
    /** Its monitor stopped it. */
    CANCELLED,
    /** It found no way up, though the slopes say that there is one. */
    STALLED
  }

  /** How a fit went, and how much it had to decide. */
  record Course(Outcome outcome, int evaluations, int parameters, double sites) {}

  private final Phylogeny tree;
  private final double scale;
  private final Score score;
  private final List<String> valuesAtBounds;
  private final Course course;

  Fit(Phylogeny tree, double scale, Score score, List<String> valuesAtBounds, Course course) {
    this.tree = tree;
    this.scale = scale;
    this.score = score;
    this.valuesAtBounds = valuesAtBounds;
    this.course = course;
  }

  /** Returns why the fit ended. Unless it converged, the values are only the best so far. */
  public Outcome outcome() {
    return course.outcome;
  }

  /** Returns the given tree with the fitted lengths. */
  public Phylogeny tree() {
    return tree;
  }

  /** Returns the model with every value filled in. */
  public Model model() {
    return score.model();
  }

  /** Returns the likelihood of the fitted tree and model, in all and by site. */
  public Score score() {
    return score;
  }

  /**
   * Returns the factor on the given lengths under {@link Fitter.Lengths#SCALE}, and otherwise 1.
   */
  public double scale() {
    return scale;
  }

  /** Returns a clause for each value, or kind of value, that ended on a bound. */
  public List<String> valuesAtBounds() {
    return valuesAtBounds;
  }

  /** Returns the number of likelihoods that were computed, nearly all with their slopes. */
  public int evaluations() {
    return course.evaluations;
  }

  /**
   * Returns the number of independent values that were fitted or counted. The two branches at a
   * root count as one.
   */
  public int parameterCount() {
    return course.parameters;
  }

  /** Returns Akaike's information criterion. */
  public double aic() {
    return 2 * (course.parameters - score.logLikelihood());
  }

  /**
   * Returns AIC with the correction for small samples. It is infinite unless the sites outnumber
   * the parameters by more than one.
   */
  public double aicc() {
    double count = course.parameters;
    double spare = course.sites - count - 1;
    return spare > 0 ? aic() + 2 * count * (count + 1) / spare : Double.POSITIVE_INFINITY;
  }

  /** Returns the Bayesian information criterion, with the sites by their weights as the sample. */
  public double bic() {
    return course.parameters * Math.log(course.sites) - 2 * score.logLikelihood();
  }
}
