package org.lvd.likelihood.internal.kernel;

import java.util.ArrayList;
import java.util.List;
import org.lvd.alignment.Alphabet;
import org.lvd.likelihood.internal.store.Table;
import org.lvd.model.SiteModel;

/**
 * A site model with the kernel that suits it, and its rate categories in that kernel's groups.
 *
 * @param codes the alphabet of the data, which may have more ambiguity codes than the model's
 * @param rescales whether tables keep above their floor, which costs time and is seldom needed
 */
public record PreparedModel(
    SiteModel sites, Alphabet codes, Kernel kernel, List<CategoryGroup> groups, boolean rescales) {
  /**
   * Prepares a model, without rescaling. The vector kernels must be usable if they are asked for.
   */
  public static PreparedModel of(SiteModel sites, Alphabet codes, boolean vectors) {
    Kernel kernel = kernelFor(sites, vectors);
    List<CategoryGroup> groups = new ArrayList<>();
    for (int first = 0; first < sites.categoryCount(); first += kernel.lanes) {
      // The same matrices come again at each rate, which for several lanes is worth no search.
      int matrices = sites.substitutions().size();
      boolean again = first >= matrices && (kernel.lanes == 1 || matrices == 1);
      CategoryGroup like = again ? groups.get(first % matrices) : null;
      groups.add(new CategoryGroup(sites, first, kernel.lanes, kernel::spectrum, like));
    }
    return new PreparedModel(sites, codes, kernel, List.copyOf(groups), false);
  }

  private static Kernel kernelFor(SiteModel sites, boolean vectors) {
    int states = Table.statesFor(sites.alphabet());
    if (states == RateKernel.STATES && sites.categoryCount() > 1) {
      return vectors ? new VectorRateKernel() : new RateKernel();
    }
    if (!vectors) {
      return new ColumnKernel(states);
    }
    return states == RateKernel.STATES ? new FourStateKernel() : new VectorColumnKernel(states);
  }

  /** Returns this model with or without rescaling. */
  public PreparedModel withRescaling(boolean on) {
    return on == rescales ? this : new PreparedModel(sites, codes, kernel, groups, on);
  }

  /** Returns the number of lanes of all groups together. */
  public int laneCount() {
    return kernel.lanes * groups.size();
  }

  /** Returns whether another model's tables have the same number and sizes. */
  public boolean hasLayoutOf(PreparedModel other) {
    return kernel.lanes == other.kernel.lanes && groups.size() == other.groups.size();
  }
}
