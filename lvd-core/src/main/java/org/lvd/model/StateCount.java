package org.lvd.model;

import java.util.List;
import java.util.stream.IntStream;
import org.lvd.InputException;
import org.lvd.Notice;
import org.lvd.alignment.Alignment;
import org.lvd.alignment.Alphabet;

/**
 * The states of MK and ORDERED. As in IQ-TREE they run from 0 to the highest that occurs, and are
 * the same for all parts.
 */
record StateCount(Alphabet alphabet) {
  private static final int DIGITS = 10;

  /** Tells whether a model leaves the number of its states to the data. */
  static boolean isOpen(PartModel model) {
    return model.siteModel().alphabet().equals(Alphabet.CHARACTERS);
  }

  static boolean isOpen(Model model) {
    return model.partModels().stream().anyMatch(StateCount::isOpen);
  }

  /** Returns an open model with the number of states that it has on an alignment. */
  static Model applied(Model model, Alignment alignment) {
    int[][] sites = model.layout().sitesOfParts(alignment);
    IntStream open =
        IntStream.range(0, sites.length).filter(at -> isOpen(model.partModels().get(at)));
    StateCount count = of(alignment, open.flatMap(at -> IntStream.of(sites[at])));
    return model.withEachPart(count::applyTo).with(List.of(count.notice()));
  }

  /** Counts at the given sites, excluded ones too, so that a resample keeps its model. */
  static StateCount of(Alignment alignment, IntStream sites) {
    Alphabet given = alignment.alphabet();
    if (!given.hasCharacters()) {
      throw new InputException(
          "the model is for characters, but the alignment is %s; give a model of that, or read it as characters"
              .formatted(given));
    }
    long seen = sites.mapToLong(site -> statesAt(alignment, site)).reduce(0, (a, b) -> a | b);
    int states = Math.max(2, Long.SIZE - Long.numberOfLeadingZeros(seen));
    if (states > DIGITS && Long.bitCount(seen) < states) {
      throw new InputException(
          "the sites of MK or ORDERED have '%s' but no '%s', so they may be DNA or protein; give such sites a model like GTR or LG in a partition file, or if they are characters, write MULTI%s_MK"
              .formatted(
                  given.symbol(states - 1),
                  given.symbol(Long.numberOfTrailingZeros(~seen)),
                  states));
    }
    return new StateCount(Alphabet.characters(states));
  }

  private static long statesAt(Alignment alignment, int site) {
    return IntStream.range(0, alignment.rowCount())
        .map(row -> alignment.code(row, site))
        .filter(code -> code != alignment.alphabet().unknown())
        .mapToLong(alignment.alphabet()::stateMask)
        .reduce(0, (a, b) -> a | b);
  }

  /** Returns a model with these states, if it is open. */
  private PartModel applyTo(PartModel model) {
    SiteModel sites = model.siteModel();
    if (!isOpen(model)) {
      return model;
    } else if (sites.classes().isPresent()) {
      throw uncounted();
    }
    String name = "MULTI" + alphabet.stateCount() + "_" + sites.substitution().name();
    return model.with(sites.withSubstitution(CharacterTerms.even(alphabet, name)));
  }

  static InputException uncounted() {
    return new InputException(
        "here the data cannot tell MK or ORDERED the number of states; name it, as in MULTI3_MK or MULTI3_ORDERED");
  }

  private Notice notice() {
    return Notice.note(
        "every character of MK or ORDERED has the %s states 0 to %s, as in IQ-TREE; to count by character as MrBayes does, give each number of states a part, as in 'MULTI2_MK, two = 1-9'"
            .formatted(alphabet.stateCount(), alphabet.symbol(alphabet.stateCount() - 1)));
  }
}
