package org.lvd.search;

import static java.util.stream.Collectors.joining;
import static org.lvd.tree.Phylogeny.NONE;

import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.lvd.InputException;
import org.lvd.Notice;
import org.lvd.alignment.Alignment;
import org.lvd.alignment.internal.Patterns;
import org.lvd.model.FreeModel;
import org.lvd.model.Model;
import org.lvd.model.Partition;
import org.lvd.tree.Phylogeny;

/** An alignment in the order of its names, with all but the first of identical sequences aside. */
final class Sequences {
  /** A tree to search needs so many tips, even if they are identical. */
  static final int LEAST_TIPS = 3;

  private static final int MOST_NAMED = 3;

  final Alignment all;
  final Alignment distinct;

  /** The parts of the distinct sequences. */
  final List<Partition> parts;

  /** The values from which fits start. */
  final Model startModel;

  private final Map<String, List<String>> copies = new HashMap<>();

  /** Refuses data from which no tree follows. */
  Sequences(Alignment given, FreeModel model) {
    if (given.rowCount() < 2) {
      throw new InputException("the alignment has one sequence; a tree needs at least two");
    }
    all =
        given.selectRows(
            IntStream.range(0, given.rowCount())
                .boxed()
                .sorted(Comparator.comparing(given.names()::get))
                .mapToInt(Integer::intValue)
                .toArray());
    distinct = all.selectRows(distinctRows());
    Phylogeny star = star(distinct.names());
    Model start = model.on(star, distinct).start().scaledOn(star, distinct);
    startModel = start.boundTo(distinct);
    parts = start.partitions(distinct);
    requireOverlap();
  }

  List<Patterns> patterns() {
    return parts.stream().map(part -> Patterns.of(part.alignment())).toList();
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

  /** Joins the sequences that have data at one site into groups, of which there must be one. */
  private void requireOverlap() {
    int[] groups = IntStream.range(0, distinct.rowCount()).toArray();
    boolean[] hasData = new boolean[groups.length];
    for (Partition part : parts) {
      Alignment rows = part.alignment();
      int[] lastWithData = new int[rows.siteCount()];
      Arrays.fill(lastWithData, NONE);
      for (int row = 0; row < groups.length; row++) {
        int joined = NONE;
        for (int site = 0; site < lastWithData.length; site++) {
          if (rows.code(row, site) != rows.alphabet().unknown()) {
            hasData[row] = true;
            if (lastWithData[site] != NONE && lastWithData[site] != joined) {
              joined = lastWithData[site];
              groups[groupOf(groups, joined)] = groupOf(groups, row);
            }
            lastWithData[site] = row;
          }
        }
      }
    }
    List<String> empty = names(IntStream.range(0, groups.length).filter(row -> !hasData[row]));
    if (!empty.isEmpty()) {
      throw new InputException(
          "nothing places %s, with gaps or unknown states alone; remove such sequences"
              .formatted(listed(empty)));
    }
    int first = groupOf(groups, 0);
    List<String> apart =
        names(IntStream.range(0, groups.length).filter(row -> groupOf(groups, row) != first));
    if (!apart.isEmpty()) {
      List<String> rest =
          names(IntStream.range(0, groups.length).filter(row -> groupOf(groups, row) == first));
      throw new InputException(
          "no site has data both in %s and in %s, so nothing joins their trees; add sequences that overlap both, or search each group apart"
              .formatted(listed(rest), listed(apart)));
    }
  }

  private static int groupOf(int[] groups, int row) {
    int at = row;
    while (groups[at] != at) {
      groups[at] = groups[groups[at]];
      at = groups[at];
    }
    return at;
  }

  private List<String> names(IntStream rows) {
    List<String> names = new ArrayList<>();
    rows.mapToObj(distinct.names()::get)
        .forEach(
            name -> {
              names.add(name);
              names.addAll(copies.getOrDefault(name, List.of()));
            });
    return names;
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
    int count = all.rowCount() - distinct.rowCount();
    return count == 0
        ? List.of()
        : List.of(
            Notice.note(
                (count == 1 ? "1 sequence repeats another" : count + " sequences repeat others")
                    + "; each was set aside, and put back beside its twin"));
  }
}
