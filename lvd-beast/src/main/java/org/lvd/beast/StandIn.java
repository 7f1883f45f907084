package org.lvd.beast;

import beast.base.core.Log;
import beast.base.evolution.branchratemodel.BranchRateModel;
import beast.base.evolution.branchratemodel.StrictClockModel;
import beast.base.evolution.likelihood.GenericTreeLikelihood;
import beast.base.evolution.sitemodel.SiteModel;
import beast.base.evolution.tree.TreeInterface;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.lvd.likelihood.Kernels;
import org.lvd.likelihood.Options;

/** One partition of a BEAST analysis, computed by LvD's engine. */
final class StandIn {
  private static final AtomicBoolean TOLD_OF_KERNELS = new AtomicBoolean();

  private final String name;
  private final TreeInterface tree;
  private final BranchRateModel clock;
  private final TipData tips;
  private final ModelMirror model;
  private final DirectPruning directly;
  private final Options options;

  /** Made at the first evaluation, because BEAST sets the starting tree after it makes this. */
  private @Nullable TreeMirror mirror;

  private boolean toldOfDirectPruning;

  private StandIn(GenericTreeLikelihood owner, boolean useAmbiguities, int threads)
      throws Unsupported {
    Obstacles.check(owner, useAmbiguities);
    SiteModel sites = (SiteModel) owner.siteModelInput.get();
    name = nameOf(owner);
    tree = owner.treeInput.get();
    clock = Objects.requireNonNullElseGet(owner.branchRateModelInput.get(), StrictClockModel::new);
    tips = new TipData(owner.dataInput.get(), tree, useAmbiguities);
    model = new ModelMirror(sites, tips.alignment().alphabet());
    directly = new DirectPruning(tree, clock, sites, tips);
    options = Options.defaults().withThreads(threads);
    sites.setDataType(owner.dataInput.get().getDataType());
  }

  /** Returns nothing if BEAST must compute the partition. Either way it gives one notice. */
  static Optional<StandIn> of(GenericTreeLikelihood owner, boolean useAmbiguities, int threads) {
    try {
      StandIn standIn = new StandIn(owner, useAmbiguities, threads);
      Log.info.println(
          "LvD computes %s: %s".formatted(standIn.name, owner.dataInput.get().toString(true)));
      if (!TOLD_OF_KERNELS.getAndSet(true)) {
        Kernels.notice().ifPresent(notice -> Log.warning.println("LvD: " + notice));
      }
      return Optional.of(standIn);
    } catch (Unsupported reason) {
      Log.warning.println(
          "LvD leaves %s to BEAST: %s".formatted(nameOf(owner), reason.getMessage()));
      return Optional.empty();
    }
  }

  private static String nameOf(GenericTreeLikelihood owner) {
    return Objects.requireNonNullElse(owner.getID(), "a tree likelihood");
  }

  /** Returns the log-likelihood of BEAST's current state. */
  double logLikelihood() {
    try {
      return byEngine();
    } catch (Unsupported reason) {
      reject();
      if (!toldOfDirectPruning) {
        toldOfDirectPruning = true;
        Log.warning.println(
            "LvD computes some states of %s slowly, from BEAST's own transition matrices: %s"
                .formatted(name, reason.getMessage()));
      }
      return directly.logLikelihood();
    }
  }

  private double byEngine() throws Unsupported {

    if (!tips.isAscertained()) {
      tips.checkWeights();
    }
    ModelMirror.Reading reading = model.read();
    if (mirror == null) {
      mirror = new TreeMirror(tree, clock, tips.alignment(), reading.model(), options);
    }
    mirror.follow(reading.model());
    if (!tips.isAscertained()) {
      return mirror.logLikelihood() + tips.totalWeight() * reading.logOfRootTotal();
    }
    double[] logs = mirror.patternLogLikelihoods();
    Arrays.setAll(logs, pattern -> logs[pattern] + reading.logOfRootTotal());
    return tips.total(logs);
  }

  void accept() {
    model.accept();
    if (mirror != null) {
      mirror.accept();
    }
  }

  void reject() {
    model.reject();
    if (mirror != null) {
      mirror.reject();
    }
  }

  DirectPruning directly() {
    return directly;
  }
}
