package org.lvd.model.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Groups sites of similar frequencies, by k-means under the Kullback-Leibler divergence. */
public final class ProfilePools {
  private static final int ROUNDS = 5;
  private static final double LEAST = 1e-9;

  private ProfilePools() {}

  /** Returns the sites of each of at most so many groups. Nothing in it is random. */
  public static List<List<Integer>> of(double[][] bySite, int most) {
    double[][] sites = Arrays.stream(bySite).map(Values::normalised).toArray(double[][]::new);
    List<List<Integer>> groups = List.of(IntStream.range(0, sites.length).boxed().toList());
    // Each new group starts from the site that its own serves worst.
    for (int count = 1; count < most; count++) {
      List<double[]> centres = centres(sites, groups);
      int worst = 0;
      double largest = 0;
      for (int group = 0; group < groups.size(); group++) {
        for (int site : groups.get(group)) {
          double loss = dot(sites[site], logs(sites[site])) - dot(sites[site], centres.get(group));
          worst = loss > largest ? site : worst;
          largest = Math.max(largest, loss);
        }
      }
      centres.add(logs(sites[worst]));
      groups = nearest(sites, centres);
    }
    for (int round = 0; round < ROUNDS; round++) {
      groups = nearest(sites, centres(sites, groups));
    }
    return groups;
  }

  /** Returns the mean of some profiles, each taken as shares of 1. */
  public static double[] mean(List<double[]> profiles) {
    double[] sum = new double[profiles.get(0).length];
    for (double[] profile : profiles) {
      double[] shares = Values.normalised(profile);
      Arrays.setAll(sum, state -> sum[state] + shares[state]);
    }
    return Values.normalised(sum);
  }

  /** Returns the logarithms of each group's mean. */
  private static List<double[]> centres(double[][] sites, List<List<Integer>> groups) {
    List<double[]> centres = new ArrayList<>();
    groups.forEach(group -> centres.add(logs(mean(group.stream().map(at -> sites[at]).toList()))));
    return centres;
  }

  private static List<List<Integer>> nearest(double[][] sites, List<double[]> centres) {
    List<List<Integer>> groups = new ArrayList<>();
    centres.forEach(centre -> groups.add(new ArrayList<>()));
    for (int site = 0; site < sites.length; site++) {
      int best = 0;
      for (int at = 1; at < centres.size(); at++) {
        best = dot(sites[site], centres.get(at)) > dot(sites[site], centres.get(best)) ? at : best;
      }
      groups.get(best).add(site);
    }
    groups.removeIf(List::isEmpty);
    return groups;
  }

  private static double[] logs(double[] shares) {
    return Arrays.stream(shares).map(share -> StrictMath.log(share + LEAST)).toArray();
  }

  private static double dot(double[] one, double[] other) {
    double sum = 0;
    for (int at = 0; at < one.length; at++) {
      sum += one[at] * other[at];
    }
    return sum;
  }
}
