package org.lvd.model.internal;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lvd.InputException;
import org.lvd.alignment.GeneticCode;

/** Genetic codes that are named beside a model string: by an option, or by IQ-TREE's CODON2. */
public final class NamedCodes {
  /** IQ-TREE's word for codons, with any number of a code as its group. */
  static final Pattern WORD = Pattern.compile("(?i)CODON(\\d{1,9})?");

  private static final Pattern CODON_MODEL = Pattern.compile("(?is)\\s*+(GY|MG|CODON).*");

  private NamedCodes() {}

  /** Returns the code of a word such as CODON2. CODON alone names none. */
  public static Optional<GeneticCode> ofWord(String word) {
    Matcher number = WORD.matcher(word);
    return number.matches() && number.group(1) != null
        ? Optional.of(GeneticCode.of(Integer.parseInt(number.group(1))))
        : Optional.empty();
  }

  /** Returns the model that such a word stands for, where there is no other. */
  static Optional<String> model(String word) {
    String code = ofWord(word).map(NamedCodes::term).orElse("");
    return Optional.of("GY+F" + code).filter(model -> WORD.matcher(word).matches());
  }

  private static String term(GeneticCode code) {
    return "+CODE{" + code.number() + "}";
  }

  /** Gives the code to each part. */
  public static WrittenModel give(WrittenModel model, GeneticCode code) {
    return new WrittenModel(
        model.layout(),
        model.entries().stream().map(part -> give(part, code)).toList(),
        model.dialect(),
        model.files(),
        model.notices(),
        model.treeLengths(),
        model.run());
  }

  /** Gives a codon model the code, and refuses one that has another. Other models stay. */
  public static WrittenPart give(WrittenPart part, GeneticCode code) {
    if (!CODON_MODEL.matcher(part.model()).matches()) {
      return part;
    }
    String model = model(part.model()).orElse(part.model());
    List<Term> own =
        Term.split(model).stream().filter(term -> term.name().equalsIgnoreCase("CODE")).toList();
    if (own.stream().anyMatch(term -> term.value("+CODE{NCBI's number}") != code.number())) {
      throw new InputException(
          "%smodel %s has +%s, but --code or the part's word CODON gives code %s; name one code"
              .formatted(part.place(), Values.quote(model), own.get(0), code.number()));
    }
    return new WrittenPart(own.isEmpty() ? model + term(code) : model, part.place(), false);
  }
}
