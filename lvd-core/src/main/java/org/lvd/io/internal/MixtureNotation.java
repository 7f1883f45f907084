package org.lvd.io.internal;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.lvd.alignment.Alphabet;
import org.lvd.model.SiteClasses.SiteClass;
import org.lvd.model.SiteModel;
import org.lvd.model.SubstitutionModel;
import org.lvd.model.internal.PublishedProfiles;
import org.lvd.model.internal.Values;

/** The classes of a protein mixture for IQ-TREE, in the one form in which it holds all values. */
final class MixtureNotation {
  private static final Pattern SET = Pattern.compile("([\\w.]++)\\+(C[1-6]0)(\\{[^}]*+})?");

  /** IQ-TREE refuses a weight of 0. */
  private static final double NEARLY_NONE = 1e-15;

  private MixtureNotation() {}

  static boolean isProteinMixture(SiteModel model) {
    return model.classes().isPresent() && model.alphabet().equals(Alphabet.PROTEIN);
  }

  static boolean isLg4(SiteModel model) {
    return isProteinMixture(model) && model.toString().matches("LG4[MX]\\+[GR].*");
  }

  static String iqTree(SiteModel model) {
    List<SiteClass> classes = model.classList();
    double[] weights =
        classes.stream().mapToDouble(each -> Math.max(each.weight(), NEARLY_NONE)).toArray();
    Matcher set = SET.matcher(model.classes().orElseThrow().toString());
    if (set.matches() && ModelNotation.iqTreeHas(set.group(1))) {
      double[] raised = PublishedProfiles.aboveFloor(weights);
      return set.group(1) + "+FMIX" + listed(classes, at -> set.group(2) + "pi" + (at + 1), raised);
    }
    return "MIX" + listed(classes, at -> matrix(classes.get(at).matrix()), weights) + "+FU";
  }

  private static String matrix(SubstitutionModel matrix) {
    String name = matrix.toString();
    return ModelNotation.iqTreeHas(name) || name.matches("LG4[MX]\\d")
        ? name
        : ModelNotation.byNumbers(matrix);
  }

  private static String listed(
      List<SiteClass> classes, IntFunction<String> name, double[] weights) {
    return IntStream.range(0, classes.size())
        .mapToObj(
            at ->
                String.join(
                    ":",
                    name.apply(at),
                    Values.format(classes.get(at).rate()),
                    Values.format(weights[at])))
        .collect(joining(",", "{", "}"));
  }
}
