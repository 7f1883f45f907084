package org.lvd.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lvd.InputException;
import org.lvd.Notice;
import org.lvd.alignment.Alignment;
import org.lvd.alignment.Alphabet;
import org.lvd.alignment.GeneticCode;

/** Cuts a part's data from an alignment, in the alphabet of the part's model. */
final class PartData {
  private PartData() {}

  /** Takes the columns of each part. */
  static List<Alignment> of(Model model, Alignment alignment, int[][] sites) {
    return IntStream.range(0, sites.length)
        .mapToObj(
            at -> model.layout().within(at, () -> of(alignment, sites[at], model.alphabet(at))))
        .toList();
  }

  private static Alignment of(Alignment alignment, int[] sites, Alphabet wanted) {
    Alphabet given = alignment.alphabet().withoutSets();
    if (wanted.equals(given) || wanted.equals(alignment.alphabet())) {
      return sites.length == alignment.siteCount()
          ? alignment
          : alignment.selectSites(sites, wanted);
    } else if (wanted.equals(Alphabet.PROTEIN) && given.equals(Alphabet.DNA)) {
      throw new InputException(
          "the model is for protein, but the alignment is DNA; use a DNA model such as GTR, or read the alignment as protein");
    }
    Optional<GeneticCode> code = wanted.geneticCode();
    boolean isOfDna = code.isPresent() || wanted.equals(Alphabet.DNA);
    // Only the letters of protein and of characters keep those of another alphabet.
    if (!(given.equals(Alphabet.CHARACTERS)
        || (given.hasCharacters() && wanted.hasCharacters())
        || (isOfDna && (given.equals(Alphabet.DNA) || given.equals(Alphabet.PROTEIN))))) {
      throw new InputException(
          "the model's alphabet (%s) is not the alignment's (%s); give both the same"
              .formatted(wanted, given));
    }
    try {
      return code.isPresent()
          ? alignment.codons(sites, code.get())
          : alignment.selectSites(sites, wanted);
    } catch (InputException e) {
      String kind = wanted.equals(Alphabet.characters(2)) ? "binary data" : wanted.toString();
      throw new InputException("the model is for " + kind + ", but " + e.getMessage(), e);
    }
  }

  /** Returns what cutting the parts added to the notices of the whole. */
  static List<Notice> notices(List<Partition> parts, Alignment whole) {
    return parts.stream()
        .flatMap(part -> part.alignment().notices().stream())
        .filter(notice -> !whole.notices().contains(notice))
        .toList();
  }
}
