package org.lvd.beast;

import beast.base.core.BEASTInterface;
import beast.base.core.Input;
import beast.base.evolution.RateStatistic;
import beast.base.evolution.alignment.Alignment;
import beast.base.evolution.likelihood.GenericTreeLikelihood;
import beast.base.evolution.likelihood.TreeLikelihood;
import beast.base.evolution.sitemodel.SiteModel;
import beast.base.inference.Operator;
import beast.base.inference.StateNode;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What in the make-up of an analysis keeps LvD from computing a partition. */
final class Obstacles {
  private Obstacles() {}

  static void check(GenericTreeLikelihood owner, boolean useAmbiguities) throws Unsupported {
    Alignment data = owner.dataInput.get();

    Unsupported.unless(
        owner.getInput("rootFrequencies").get() == null, "the root has frequencies of its own");
    Unsupported.unless(
        !(useAmbiguities && hasTipLikelihoods(data))
            && !(owner instanceof TreeLikelihood plain && plain.m_useTipLikelihoods.get()),
        "the tips have likelihoods in place of states");
    if (owner instanceof TreeLikelihood plain) {
      Input<String> implementation = plain.implementationInput;
      Unsupported.unless(
          implementation.get().equals(implementation.defaultValue),
          "it asks for the implementation " + implementation.get());
    }
    checkSites(owner.siteModelInput.get());
    checkUsers(owner);
  }

  private static boolean hasTipLikelihoods(Alignment data) {
    return data.getPatternCount() > 0
        && IntStream.range(0, data.getTaxonCount())
            .anyMatch(taxon -> data.getTipLikelihoods(taxon, 0) != null);
  }

  private static void checkSites(Object candidate) throws Unsupported {
    Unsupported.unless(
        behavesAs(candidate, SiteModel.class),
        "the site model is " + candidate.getClass().getName());
    SiteModel sites = (SiteModel) candidate;
    // BEAST decides at the start whether there are invariant sites, and LvD at every step.
    Unsupported.unless(
        sites.getProportionInvariant() > 0 || !isSampled(sites.invarParameterInput.get()),
        "the proportion of invariant sites is sampled but starts at 0");
  }

  /** An input that takes only tree likelihoods is there to reach more than their value. */
  private static void checkUsers(GenericTreeLikelihood owner) throws Unsupported {
    for (BEASTInterface user : owner.getOutputs()) {
      for (Input<?> input : user.listInputs()) {
        boolean holdsOwner =
            input.get() instanceof List<?> list ? list.contains(owner) : owner.equals(input.get());
        Unsupported.unless(
            !holdsOwner
                || input.getType() == null
                || !GenericTreeLikelihood.class.isAssignableFrom(input.getType())
                || user.getClass() == RateStatistic.class,
            user.getClass().getName() + " may read its partial likelihoods");
      }
    }
  }

  /** Tells whether an operator works on an input's value, or on anything that it depends on. */
  static boolean isSampled(@Nullable Object value) {
    if (!(value instanceof BEASTInterface object)) {
      return false;
    }
    return (object instanceof StateNode
            && object.getOutputs().stream().anyMatch(Operator.class::isInstance))
        || object.listActiveBEASTObjects().stream().anyMatch(Obstacles::isSampled);
  }

  /** Tells whether an object is of a class, or of a subclass that replaces none of its work. */
  static boolean behavesAs(Object object, Class<?> known) {
    if (!known.isInstance(object)) {
      return false;
    }
    for (Class<?> type = object.getClass(); type != known; type = type.getSuperclass()) {
      for (Method method : type.getDeclaredMethods()) {
        if (!method.getName().equals("canHandleDataType") && implementsAlready(known, method)) {
          return false;
        }
      }
    }
    return true;
  }

  private static boolean implementsAlready(Class<?> known, Method method) {
    for (Class<?> type = known; type != Object.class; type = type.getSuperclass()) {
      for (Method inherited : type.getDeclaredMethods()) {
        if (inherited.getName().equals(method.getName())
            && Arrays.equals(inherited.getParameterTypes(), method.getParameterTypes())) {
          return !Modifier.isAbstract(inherited.getModifiers());
        }
      }
    }
    return false;
  }
}
