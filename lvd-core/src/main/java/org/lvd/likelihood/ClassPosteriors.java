package org.lvd.likelihood;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.lvd.likelihood.internal.engine.Engine;
import org.lvd.likelihood.internal.engine.Purpose;
import org.lvd.model.Model;
import org.lvd.model.SiteClasses.SiteClass;
import org.lvd.model.SiteModel;
import org.lvd.tree.Phylogeny;

/** Finds the posteriors of the classes of sites by evaluating one class at a time. */
final class ClassPosteriors {
  private ClassPosteriors() {}

  static double[][] of(Compressed data, Model model, Phylogeny tree, Options options) {
    List<SiteModel> parts = data.siteModels(model);
    int most = parts.stream().mapToInt(part -> part.classList().size()).max().orElseThrow();
    Engine engine =
        data.under(model.withSiteModels(alone(parts, 0)))
            .engine(tree, Purpose.SCORING, options, true);
    double[][] logs = new double[most][];
    for (int at = 0; at < most; at++) {
      engine.setModels(alone(parts, at));
      engine.accept();
      logs[at] = data.inOrder(engine.siteLogLikelihoods());
    }
    double[][] posteriors = new double[logs[0].length][0];
    for (int part = 0; part < parts.size(); part++) {
      List<SiteClass> classes = parts.get(part).classList();
      for (int site : data.partitions().get(part).sites()) {
        if (!Double.isNaN(logs[0][site])) {
          posteriors[site] = new double[classes.size()];
          Arrays.setAll(
              posteriors[site], at -> logs[at][site] + Math.log(classes.get(at).weight()));
          normalise(posteriors[site]);
        }
      }
    }
    return posteriors;
  }

  /** A part with fewer classes stays at its last, which costs nothing. */
  private static List<SiteModel> alone(List<SiteModel> parts, int index) {
    return parts.stream()
        .map(
            part -> alone(part, part.classList().get(Math.min(index, part.classList().size() - 1))))
        .toList();
  }

  /** It has no correction for ascertainment, which is one factor on all classes. */
  private static SiteModel alone(SiteModel part, SiteClass one) {
    SiteModel rates = part.withoutClasses().withBranchScaler(1);
    int count = rates.categoryCount();
    return SiteModel.of(one.matrix())
        .withFreeRates(
            IntStream.range(0, count).mapToDouble(rates::rate).toArray(),
            IntStream.range(0, count).mapToDouble(rates::weight).toArray())
        .withInvariantProportion(part.invariantProportion())
        .withBranchScaler(part.branchScaler() * one.rate());
  }

  /** Turns logarithms into shares of their sum. */
  private static void normalise(double[] values) {
    double largest = Arrays.stream(values).max().orElseThrow();
    Arrays.setAll(values, at -> Math.exp(values[at] - largest));
    double sum = Arrays.stream(values).sum();
    Arrays.setAll(values, at -> values[at] / sum);
  }
}
