package org.lvd.likelihood.internal.fit;

import java.util.List;
import org.lvd.likelihood.internal.gradient.ModelSlopes;
import org.lvd.likelihood.internal.gradient.Slopes;
import org.lvd.model.Partition;
import org.lvd.model.SiteModel;

/** Under site frequencies the engine has a part for each profile, and the fit one for them all. */
public final class Linking {
  private Linking() {}

  /** Returns a model for each of the engine's parts, given one for each of the fit's. */
  public static List<SiteModel> spread(List<SiteModel> models, List<Partition> parts) {
    return models.size() == parts.size()
        ? models
        : parts.stream()
            .map(part -> models.get(0).withSubstitution(part.siteModel().substitution()))
            .toList();
  }

  /** Leaves the slopes with an entry for each of the fit's parts. */
  static Slopes pooled(Slopes slopes, Unknowns unknowns) {
    if (slopes.parts.size() > unknowns.parts.size()) {
      ModelSlopes sum = new ModelSlopes(slopes.parts);
      slopes.parts.clear();
      slopes.parts.add(sum);
    }
    return slopes;
  }
}
