package org.lvd.alignment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lvd.InputException;
import org.lvd.Notice;
import org.lvd.tree.internal.BranchMarks;

/**
 * The sequences of a tree's taxa.
 *
 * <p>Names match exactly first. The taxa and sequences that remain are matched by the first word of
 * the sequence's name, with spaces equal to underscores, as IQ-TREE renames sequences, and last
 * without the branch marks of PAML and HyPhy, but only where the match is unique. No sequence
 * serves two taxa. If no name matches and the taxa are the numbers from 1 to that of the sequences,
 * they are the sequences in order.
 */
public final class TaxonMatch {
  private static final int NONE = -1;
  private static final int SEVERAL = -2;

  private final Alignment alignment;
  private final List<String> sequenceNames;
  private final List<String> unused;

  private TaxonMatch(Alignment alignment, List<String> sequenceNames, List<String> unused) {
    this.sequenceNames = sequenceNames;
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
      return new TaxonMatch(alignment, names, List.of());
    }
    int[] rowOfTaxon = new int[taxa.size()];
    int[] taxonOfRow = new int[names.size()];
    Arrays.fill(rowOfTaxon, NONE);
    Arrays.fill(taxonOfRow, NONE);
    int matched = 0;
    Map<String, Integer> examples = new LinkedHashMap<>();
    for (NameRule rule : NameRule.ALL) {
      if (matched == taxa.size()) {
        break;
      }
      Map<String, Integer> rows = index(names, taxonOfRow, rule.ofSequence());
      for (var entry : index(taxa, rowOfTaxon, rule.ofTaxon()).entrySet()) {
        int taxon = entry.getValue();
        int row = rows.getOrDefault(entry.getKey(), NONE);
        if (taxon != SEVERAL && row >= 0) {
          rowOfTaxon[taxon] = row;
          taxonOfRow[row] = taxon;
          matched++;
          examples.merge(rule.reason(), taxon, Math::min);
        }
      }
    }
    if (matched == 0 && areNumbers(taxa, names.size())) {
      Arrays.setAll(rowOfTaxon, at -> Integer.parseInt(BranchMarks.strip(taxa.get(at))) - 1);
      Arrays.fill(taxonOfRow, 0);
      matched = taxa.size();
      examples.put("by the order of the sequences, as in PAML", 0);
    }
    List<String> unused = unmatched(names, taxonOfRow);
    if (matched < taxa.size()) {
      throw refusal(unmatched(taxa, rowOfTaxon), unused);
    }
    Alignment rows = alignment.selectRows(rowOfTaxon, taxa);
    examples.remove("");
    for (var example : examples.entrySet()) {
      int taxon = example.getValue();
      rows =
          rows.withNotice(
              Notice.note(
                  "names are matched %s: tip '%s' is sequence '%s'"
                      .formatted(example.getKey(), taxa.get(taxon), names.get(rowOfTaxon[taxon]))));
    }
    return new TaxonMatch(rows, Arrays.stream(rowOfTaxon).mapToObj(names::get).toList(), unused);
  }

  private static boolean areNumbers(List<String> taxa, int count) {
    Set<String> plain = taxa.stream().map(BranchMarks::strip).collect(Collectors.toSet());
    return taxa.size() == count
        && IntStream.rangeClosed(1, count).mapToObj(Integer::toString).allMatch(plain::contains);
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
    return NameRule.ALL.stream().anyMatch(rule -> rule.fits(taxon, name));
  }

  /**
   * Returns an alignment whose row i is taxon i, under the taxon's name. Sequences are shared. Its
   * notices tell of names that differ by more than blanks or a description.
   */
  public Alignment alignment() {
    return alignment;
  }

  /** Returns the name that each taxon's sequence has in the given alignment. */
  public List<String> sequenceNames() {
    return sequenceNames;
  }

  /** Returns the names of the sequences that no taxon uses, in their original order. */
  public List<String> unused() {
    return unused;
  }
}
