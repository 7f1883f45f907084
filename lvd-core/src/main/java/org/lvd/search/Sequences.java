package org.lvd.search;

import static java.util.stream.Collectors.joining;
import static org.lvd.tree.Phylogeny.NONE;

import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.lvd.InputException;
import org.lvd.Notice;
import org.lvd.alignment.Alignment;
import org.lvd.model.FreeModel;
import org.lvd.model.Model;
import org.lvd.model.Partition;
import org.lvd.model.SiteFrequencies;
import org.lvd.model.SiteModel;
import org.lvd.search.internal.RowOrder;
import org.lvd.search.internal.score.Tile;
import org.lvd.tree.Phylogeny;

/**
 * The sequences that have data, in the order of their names, with all but the first of identical
 * ones aside.
 */
final class Sequences {
  /** A tree to search needs so many tips, even if they are identical. */
  static final int LEAST_TIPS = 3;

  private static final int MOST_NAMED = 3;

  /** Moves are scored on many patterns at once, so site frequencies are pooled into so many. */
  private static final int POOLS = 16;

  final Alignment all;
  final Alignment distinct;

  /** The parts of the distinct sequences. */
  final List<Partition> parts;

  /** The values from which fits start. */
  final Model startModel;

  private final List<String> empty;
  private final Map<String, List<String>> copies = new HashMap<>();

  /** Refuses data from which no tree follows. */
  Sequences(Alignment given, FreeModel model) {
    Alignment sorted = RowOrder.byName(given);
    Phylogeny star = star(sorted.names());
    Model start = model.on(star, sorted).start().scaledOn(star, sorted);
    int[] groups = Overlap.groups(start.partitions(sorted));
    empty = names(sorted, row -> groups[row] == NONE);
    int[] kept = IntStream.range(0, groups.length).filter(row -> groups[row] != NONE).toArray();
    if (kept.length < 2) {
      throw new InputException(
          "%s of the %s sequences have gaps or unknown states alone; a tree needs two with data"
              .formatted(empty.size(), groups.length));
    }
    int first = groups[kept[0]];
    List<String> apart = names(sorted, row -> groups[row] != first && groups[row] != NONE);
    if (!apart.isEmpty()) {
      throw new InputException(
          "no site has data both in %s and in %s, so nothing joins their trees; add sequences that overlap both, or search each group apart"
              .formatted(listed(names(sorted, row -> groups[row] == first)), listed(apart)));
    }
    all = sorted.selectRows(kept);
    distinct = all.selectRows(distinctRows());
    startModel = start.boundTo(distinct);
    parts = SiteFrequencies.pooled(start, POOLS).partitions(distinct);
  }

  /** Returns a model's values for each of the {@link #parts}. */
  List<SiteModel> siteModels(Model model) {
    return SiteFrequencies.pooled(model, POOLS).rebind(parts).stream()
        .map(Partition::siteModel)
        .toList();
  }

  List<Tile> tiles() {
    return Tile.of(parts);
  }

  static Phylogeny star(List<String> taxa) {
    int[] parents = new int[taxa.size() + 1];
    Arrays.setAll(parents, node -> node < taxa.size() ? taxa.size() : NONE);
    return Phylogeny.of(
        parents, new double[parents.length], taxa.toArray(new String[parents.length]));
  }

  private int[] distinctRows() {
    Map<LongBuffer, String> firsts = new HashMap<>();
    List<Integer> kept = new ArrayList<>();
    for (int row = 0; row < all.rowCount(); row++) {
      long[] words = new long[all.wordCount()];
      for (int word = 0; word < words.length; word++) {
        words[word] = all.word(row, word);
      }
      String first = firsts.putIfAbsent(LongBuffer.wrap(words), all.names().get(row));
      if (first == null || kept.size() + all.rowCount() - row <= LEAST_TIPS) {
        kept.add(row);
      } else {
        copies.computeIfAbsent(first, name -> new ArrayList<>()).add(all.names().get(row));
      }
    }
    return kept.stream().mapToInt(Integer::intValue).toArray();
  }

  private static List<String> names(Alignment rows, IntPredicate which) {
    return IntStream.range(0, rows.rowCount()).filter(which).mapToObj(rows.names()::get).toList();
  }

  private static String listed(List<String> names) {
    return names.stream().limit(MOST_NAMED).collect(joining("', '", "'", "'"))
        + (names.size() > MOST_NAMED ? " and " + (names.size() - MOST_NAMED) + " more" : "");
  }

  /** Puts each sequence that was set aside beside its twin, on branches of length zero. */
  Phylogeny withCopies(Phylogeny tree) {
    int size = tree.nodeCount() + 2 * (all.rowCount() - distinct.rowCount());
    int[] parents = new int[size];
    Arrays.setAll(parents, node -> node < tree.nodeCount() ? tree.parent(node) : NONE);
    double[] lengths = Arrays.copyOf(tree.branchLengths(), size);
    String[] names = tree.taxa().toArray(new String[size]);
    int next = tree.nodeCount();
    for (int tip = 0; tip < tree.tipCount(); tip++) {
      // Each copy splits the oldest tip of the group, which keeps the group's tree low.
      int first = next;
      int split = tip;
      for (String copy : copies.getOrDefault(tree.taxon(tip), List.of())) {
        for (String name : List.of(names[split], copy)) {
          parents[next] = split;
          names[next++] = name;
        }
        split = split == tip ? first : split + 1;
      }
    }
    return Phylogeny.of(parents, lengths, names);
  }

  List<Notice> notices() {
    List<Notice> notices = new ArrayList<>();
    if (!empty.isEmpty()) {
      notices.add(
          Notice.warning(
              "the tree leaves out %s, with gaps or unknown states alone"
                  .formatted(listed(empty))));
    }
    int count = all.rowCount() - distinct.rowCount();
    if (count > 0) {
      notices.add(
          Notice.note(
              (count == 1 ? "1 sequence repeats another" : count + " sequences repeat others")
                  + "; each was set aside, and put back beside its twin"));
    }
    return List.copyOf(notices);
  }
}
