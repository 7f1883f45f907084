package org.lvd.model;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.lvd.InputException;
import org.lvd.model.internal.Values;
import org.lvd.model.internal.WrittenModel;
import org.lvd.model.internal.WrittenPart;

/** The term +SSF{...}, which has a file of site frequencies, or their numbers site after site. */
final class SiteFrequencyTerm {
  private static final Pattern TERM = Pattern.compile("(?i)\\+\\s*+SSF\\s*+\\{([^}]*+)}");
  private static final Pattern NUMBERS = Pattern.compile("[-+./\\deE\\s]*+");

  private SiteFrequencyTerm() {}

  /** Reads a model without the term, and then applies what that gives. */
  static <M> M read(
      WrittenModel written,
      Function<WrittenModel, M> reader,
      Function<M, Model> start,
      BiFunction<SiteFrequencies, M, M> apply) {
    WrittenPart entry = written.entries().get(0);
    Matcher term = TERM.matcher(entry.model());
    if (written.entries().size() > 1 || !term.find()) {
      return reader.apply(written);
    }
    String content = term.group(1).strip();
    var rest = new WrittenPart(term.replaceFirst(""), entry.place(), entry.isLabel());
    M plain = reader.apply(written.with(List.of(rest), written.files()));
    int states = start.apply(plain).partModels().get(0).siteModel().alphabet().stateCount();
    try {
      return apply.apply(frequencies(content, states, written), plain);
    } catch (InputException e) {
      throw new InputException(entry.place() + "+SSF: " + e.getMessage(), e);
    }
  }

  private static SiteFrequencies frequencies(String content, int states, WrittenModel written) {
    if (!content.contains("/") || !NUMBERS.matcher(content).matches()) {
      return written
          .files()
          .text(content)
          .map(text -> SiteFrequencies.parse(text, content))
          .orElseThrow(
              () ->
                  new InputException(
                      Values.quote(content)
                          + " is no file that can be read; name a .sitefreq file, or give the model file that 'lvd fit' wrote"));
    }
    double[] values = Values.parse(content);
    return SiteFrequencies.of(
        IntStream.iterate(0, at -> at < values.length, at -> at + states)
            .mapToObj(at -> Arrays.copyOfRange(values, at, Math.min(at + states, values.length)))
            .toArray(double[][]::new));
  }

  /** Writes a model that has site frequencies. */
  static String write(Model model, boolean brief) {
    SiteModel first = model.partModels().get(0).siteModel();
    return first.substitution().name()
        + "+SSF"
        + SiteFrequencies.of(model).inBraces(brief)
        + first.rateTerms();
  }

  /** Tells whether site models differ in nothing but their frequencies. */
  static boolean shareAllElse(List<SiteModel> models) {
    SiteModel first = models.get(0);
    double[] rates = first.substitution(0).exchangeabilities();
    return models.stream()
        .allMatch(
            each ->
                each.classes().isEmpty()
                    && Arrays.equals(each.substitution().exchangeabilities(), rates)
                    && each.withSubstitution(first.substitution(0)).equals(first));
  }
}
