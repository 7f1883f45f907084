package org.lvd.sim;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.lvd.InputException;
import org.lvd.alignment.Alignment;
import org.lvd.model.Ascertainment;
import org.lvd.model.ConstantSites;
import org.lvd.model.Model;
import org.lvd.model.SiteModel;

/** Simulates under Lewis's correction: further draws replace a part's constant sites. */
final class VariableSites {
  /** The work is that of one alignment for each round, and no more rounds are awaited. */
  private static final int MOST_ROUNDS = 10_000;

  private final Model model;
  private final int[] partOfSite;
  private final byte[][] codes;

  /** By part, the sites that are still constant. */
  private final List<List<Integer>> open = new ArrayList<>();

  private VariableSites(Model model, Alignment first) {
    this.model = model;
    partOfSite = model.partOfSite(first.siteCount());
    codes = new byte[first.rowCount()][first.siteCount()];
    IntStream.range(0, model.partCount()).forEach(part -> open.add(new ArrayList<>()));
    for (int site = first.siteCount() - 1; site >= 0; site--) {
      open.get(partOfSite[site]).add(site);
    }
  }

  /** Returns the first draw as it is, unless the model has a correction. */
  static Alignment of(Model model, long seed, LongFunction<Alignment> draws) {
    Alignment first = draws.apply(seed);
    if (!ConstantSites.areCorrectedFor(model)) {
      return first;
    }
    for (SiteModel part : model.siteModels(first.siteCount())) {
      if (part.ascertainment().filter(own -> own.kind() != Ascertainment.Kind.LEWIS).isPresent()) {
        throw new InputException(
            "%s counts constant sites, which a simulation draws at random; write +ASC for variable sites alone, or leave it out for all"
                .formatted(part.ascertainment().orElseThrow()));
      }
    }
    VariableSites sites = new VariableSites(model, first);
    SplitMix seeds = new SplitMix(seed);
    int wanted = sites.take(first);
    for (long round = 1, left = wanted; left > 0; round++) {
      if ((wanted - left + 10) * MOST_ROUNDS < round * wanted) {
        throw new InputException(
            "under one site in %s varies on this tree, too few to draw for +ASC; lengthen the branches"
                .formatted(MOST_ROUNDS));
      }
      left = sites.take(draws.apply(seeds.nextLong()));
    }
    Alignment.Builder builder = new Alignment.Builder(first.alphabet(), first.siteCount());
    for (int row = 0; row < first.rowCount(); row++) {
      builder.add(first.names().get(row), sites.codes[row]);
    }
    return builder.build();
  }

  /** Fills open sites in order from those of a draw that count, and returns how many stay open. */
  private int take(Alignment draw) {
    Alignment weighted = ConstantSites.leftOut(draw, model);
    for (int site = 0; site < partOfSite.length; site++) {
      List<Integer> places = open.get(partOfSite[site]);
      if (weighted.weight(site) > 0 && !places.isEmpty()) {
        int place = places.remove(places.size() - 1);
        for (int row = 0; row < codes.length; row++) {
          codes[row][place] = (byte) draw.code(row, site);
        }
      }
    }
    return open.stream().mapToInt(List::size).sum();
  }
}
