package org.lvd.model.internal;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.lvd.InputException;

/**
 * A restriction of GTR. It has a rate class for AC, AG, AT, CG, CT and GT, numbered as they first
 * appear, and names for equal and for unequal frequencies, of which the first is RAxML-NG's.
 */
public record DnaFamily(String code, String equalNames, String unequalNames) {
  private static final int PAIRS = 6;

  private static final List<DnaFamily> NAMED =
      List.of(
          new DnaFamily("000000", "JC JC69", "F81"),
          new DnaFamily("010010", "K80 K2P", "HKY HKY85"),
          new DnaFamily("010020", "TN93ef TNe TNef TrNe TrNef", "TN93 TN TrN"),
          new DnaFamily("012210", "K81 K3P TPM1", "K81uf K81u K3Pu K3Puf TPM1uf TPM1u"),
          new DnaFamily("010212", "TPM2 TPM2ef", "TPM2uf TPM2u"),
          new DnaFamily("012012", "TPM3 TPM3ef", "TPM3uf TPM3u"),
          new DnaFamily("012230", "TIM1 TIMe TIMef TIM1e TIM1ef", "TIM1uf TIM"),
          new DnaFamily("010232", "TIM2 TIM2e TIM2ef", "TIM2uf"),
          new DnaFamily("012032", "TIM3 TIM3e TIM3ef", "TIM3uf"),
          new DnaFamily("012314", "TVMef TVMe", "TVM"),
          new DnaFamily("012345", "SYM", "GTR REV DNA"));

  /** IQ-TREE writes the classes alone, and RAxML-NG after "DNA". */
  private static final Pattern CODE = Pattern.compile("(?i)(DNA)?(\\d{6})");

  private static final Pattern FIRST_NAME = Pattern.compile("\\s*+(\\w++)\\s*+(?:[+{,;#]|\\z)");

  /** Finds the family of a name such as HKY, or of a code such as 010010. */
  public static Optional<DnaFamily> named(String name) {
    Matcher coded = CODE.matcher(name);
    if (!coded.matches()) {
      return NAMED.stream()
          .filter(family -> lists(family.equalNames, name) || lists(family.unequalNames, name))
          .findFirst();
    }
    List<Integer> order = coded.group(2).chars().distinct().boxed().toList();
    String code =
        coded.group(2).chars().mapToObj(digit -> "" + order.indexOf(digit)).collect(joining());
    return NAMED.stream()
        .filter(family -> family.code.equals(code))
        .findFirst()
        .or(() -> Optional.of(new DnaFamily(code, "", "")));
  }

  /** Tells whether a text starts with a model of DNA, or with a word of RAxML 8 for one. */
  public static boolean startsModel(String text) {
    Matcher name = FIRST_NAME.matcher(text);
    return name.lookingAt()
        && (named(name.group(1)).isPresent() || lists("DNAF DNAX", name.group(1)));
  }

  private static boolean lists(String names, String name) {
    return split(names).stream().anyMatch(name::equalsIgnoreCase);
  }

  private static List<String> split(String names) {
    return List.of(names.split(" ", -1));
  }

  public boolean hasEqualFrequencies(String name) {
    return lists(equalNames, name);
  }

  /** Returns the name and the rate of each class, as RAxML-NG writes them. */
  public String label(boolean equal, double[] rates) {
    if (unequalNames.isEmpty()) {
      return "GTR" + Values.braced(pairRates(rates));
    }
    // What could be taken for IQ-TREE's order would not read back.
    double unit = looksLikeIqTree(rates) ? rates[classOf(PAIRS - 1)] : 1;
    return split(equal ? equalNames : unequalNames).get(0)
        + (classCount() > 1
            ? Values.braced(Arrays.stream(rates).map(rate -> rate / unit).toArray())
            : "");
  }

  /**
   * Returns the rate of each class.
   *
   * @param iqTree whether a value for each class is in IQ-TREE's order, unless a code says whose
   */
  public double[] classRates(String name, double[] values, boolean iqTree) {
    double[] rates = new double[classCount()];
    if (values.length == rates.length) {
      Matcher coded = CODE.matcher(name);
      if (!coded.matches() || coded.group(1) == null) {
        return iqTree || coded.matches() ? inIqTreeOrder(values) : values;
      }
      // RAxML-NG lists the classes of a code by their digits.
      List<Integer> digits = coded.group(2).chars().distinct().boxed().toList();
      List<Integer> sorted = digits.stream().sorted().toList();
      Arrays.setAll(rates, at -> values[sorted.indexOf(digits.get(at))]);
      return rates;
    }
    if (values.length == rates.length - 1) {
      return inIqTreeOrder(values);
    }
    if (values.length == PAIRS) {
      Arrays.setAll(rates, at -> values[code.indexOf('0' + at)]);
      if (Arrays.equals(pairRates(rates), values)) {
        return rates;
      }
    }
    throw new InputException(wrongCount(name, values.length));
  }

  /** IQ-TREE puts the class of GT last, where its rate is 1 if left out. */
  private double[] inIqTreeOrder(double[] values) {
    double[] rates = new double[classCount()];
    int gt = classOf(PAIRS - 1);
    double last = values.length == rates.length ? values[rates.length - 1] : 1;
    Arrays.setAll(rates, at -> at == gt ? last : values[at < gt ? at : at - 1]);
    return rates;
  }

  /**
   * With one value for each class, the two programs give them to different classes. If so, this
   * says how, and how to write each reading.
   */
  public Optional<String> twoReadings(String name, double[] values) {
    if (values.length != classCount()
        || CODE.matcher(name).matches()
        || Arrays.equals(values, inIqTreeOrder(values))) {
      return Optional.empty();
    }
    double[] theirs = inIqTreeOrder(values);
    return Optional.of(
        "IQ-TREE gives AC, AG, AT, CG, CT and GT the rates %s, and RAxML-NG gives them %s; write %s for IQ-TREE's reading, or %s for RAxML-NG's"
            .formatted(
                Values.braced(pairRates(theirs)),
                Values.braced(pairRates(values)),
                name + unmistakable(theirs),
                // With fewer rates than classes, TIM2 would lose its equal frequencies.
                name + (name.matches("(?i)TIM\\d") ? "ef" : "") + unmistakable(values)));
  }

  /** Writes the rates of the classes without that of GT, or else those of all six pairs. */
  private String unmistakable(double[] rates) {
    int gt = classOf(PAIRS - 1);
    return rates[gt] > 0
        ? Values.braced(
                IntStream.range(0, rates.length)
                    .filter(at -> at != gt)
                    .mapToDouble(at -> rates[at] / rates[gt])
                    .toArray())
            .replace('/', ',')
        : Values.braced(pairRates(rates));
  }

  /** Tells whether the last value is 1 and GT's is not, which RAxML-NG itself never writes. */
  public boolean looksLikeIqTree(double[] values) {
    double gt = values[classOf(PAIRS - 1)];
    return values[values.length - 1] == 1 && gt != 1 && gt > 0;
  }

  private String wrongCount(String name, int count) {
    if (classCount() == 1) {
      return "%s has no rates to set; write it without braces".formatted(name);
    }
    String form = String.join("/", split("a b c d e f").subList(0, classCount()));
    String cause = count == 0 ? "has no rates" : "cannot take these %s rates".formatted(count);
    String fit = count == 0 ? "; or let 'lvd fit' find what is missing" : "";
    return "%s %s; write %s{%s}, where AC, AG, AT, CG, CT and GT have the rates %s%s"
        .formatted(name, cause, name, form, lettersOfPairs(), fit);
  }

  private String lettersOfPairs() {
    return String.join(
        ", ", code.chars().mapToObj(digit -> Character.toString(digit - '0' + 'a')).toList());
  }

  public double[] pairRates(double[] classRates) {
    double[] rates = new double[PAIRS];
    Arrays.setAll(rates, pair -> classRates[classOf(pair)]);
    return rates;
  }

  /** Returns the rate class of each pair of states. */
  public int[] classes() {
    return IntStream.range(0, PAIRS).map(this::classOf).toArray();
  }

  private int classOf(int pair) {
    return code.charAt(pair) - '0';
  }

  public int classCount() {
    return (int) code.chars().distinct().count();
  }
}
