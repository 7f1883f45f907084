package org.lvd.alignment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.lvd.InputException;

/**
 * The sequences of a tree's taxa.
 *
 * <p>Names match exactly first. The taxa and sequences that remain are matched by the first word of
 * the sequence's name, and then with spaces equal to underscores, but only where the match is
 * unique. No sequence serves two taxa.
 */
public final class TaxonMatch {
  private static final int NONE = -1;
  private static final int SEVERAL = -2;

  /** The ways to compare names, in the order in which they are tried. */
  private enum Rule {
    EXACT(false, false),
    FIRST_WORD(true, false),
    UNDERSCORES(false, true),
    FIRST_WORD_AND_UNDERSCORES(true, true);

    private final boolean firstWord;
    private final boolean underscores;

    Rule(boolean firstWord, boolean underscores) {
      this.firstWord = firstWord;
      this.underscores = underscores;
    }

    String ofTaxon(String name) {
      return underscores ? name.replace(' ', '_') : name;
    }

    String ofSequence(String name) {
      int end = firstWord ? 0 : name.length();
      while (end < name.length() && !Character.isWhitespace(name.charAt(end))) {
        end++;
      }
      return ofTaxon(name.substring(0, end));
    }
  }

  private final Alignment alignment;
  private final List<String> unused;

  private TaxonMatch(Alignment alignment, List<String> unused) {
    this.alignment = alignment;
    this.unused = unused;
  }

  /**
   * Finds a sequence for each taxon, in linear time.
   *
   * @throws InputException if a taxon has no sequence, or several fit it equally well
   */
  public static TaxonMatch of(List<String> taxa, Alignment alignment) {
    List<String> names = alignment.names();
    if (names.equals(taxa)) {
      return new TaxonMatch(alignment, List.of());
    }
    int[] rowOfTaxon = new int[taxa.size()];
    int[] taxonOfRow = new int[names.size()];
    Arrays.fill(rowOfTaxon, NONE);
    Arrays.fill(taxonOfRow, NONE);
    int matched = 0;
    for (Rule rule : Rule.values()) {
      if (matched == taxa.size()) {
        break;
      }
      Map<String, Integer> rows = index(names, taxonOfRow, rule::ofSequence);
      for (var entry : index(taxa, rowOfTaxon, rule::ofTaxon).entrySet()) {
        int taxon = entry.getValue();
        int row = rows.getOrDefault(entry.getKey(), NONE);
        if (taxon != SEVERAL && row >= 0) {
          rowOfTaxon[taxon] = row;
          taxonOfRow[row] = taxon;
          matched++;
        }
      }
    }
    List<String> unused = unmatched(names, taxonOfRow);
    if (matched < taxa.size()) {
      throw refusal(unmatched(taxa, rowOfTaxon), unused);
    }
    return new TaxonMatch(alignment.selectRows(rowOfTaxon, taxa), unused);
  }

  /** Maps the key of each name without a partner to its position, or to {@link #SEVERAL}. */
  private static Map<String, Integer> index(
      List<String> names, int[] partners, UnaryOperator<String> key) {
    Map<String, Integer> positions = new HashMap<>();
    int position = 0;
    for (String name : names) {
      if (partners[position] == NONE) {
        positions.merge(key.apply(name), position, (first, second) -> SEVERAL);
      }
      position++;
    }
    return positions;
  }

  private static List<String> unmatched(List<String> names, int[] partners) {
    List<String> all = new ArrayList<>(names);
    return IntStream.range(0, all.size())
        .filter(position -> partners[position] == NONE)
        .mapToObj(all::get)
        .toList();
  }

  private static InputException refusal(List<String> missing, List<String> unused) {
    String taxon = missing.get(0);
    List<String> fitting = unused.stream().filter(name -> fits(taxon, name)).limit(2).toList();
    if (fitting.size() == 2) {
      return new InputException(
          "taxon '%s' fits both sequence '%s' and sequence '%s'; name one of them exactly as in the tree"
              .formatted(taxon, fitting.get(0), fitting.get(1)));
    }
    if (fitting.size() == 1) {
      return new InputException(
          "taxon '%s' and another both fit sequence '%s'; name the sequences exactly as in the tree"
              .formatted(taxon, fitting.get(0)));
    }
    String others =
        missing.size() == 1 ? "" : " (" + missing.size() + " taxa of the tree have none)";
    String example = unused.isEmpty() ? "" : ", whose first unused name is '" + unused.get(0) + "'";
    return new InputException(
        "taxon '%s'%s has no sequence in the alignment%s; add the sequence, correct the name or prune the tip"
            .formatted(taxon, others, example));
  }

  private static boolean fits(String taxon, String name) {
    return Arrays.stream(Rule.values())
        .anyMatch(rule -> rule.ofTaxon(taxon).equals(rule.ofSequence(name)));
  }

  /** Returns an alignment whose row i is taxon i, under the taxon's name. Sequences are shared. */
  public Alignment alignment() {
    return alignment;
  }

  /** Returns the names of the sequences that no taxon uses, in their original order. */
  public List<String> unused() {
    return unused;
  }
}
