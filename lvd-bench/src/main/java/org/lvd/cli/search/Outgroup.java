package org.lvd.cli.search;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.lvd.InputException;
import org.lvd.Notice;
import org.lvd.alignment.Alignment;
import org.lvd.alignment.TaxonMatch;
import org.lvd.search.internal.Roots;
import org.lvd.tree.Phylogeny;

/** The sequences on whose branch the written tree is rooted, under the alignment's names. */
record Outgroup(List<String> taxa) {
  /** Finds the sequences as it would a tree's tips. Commas divide what is no name as a whole. */
  static Outgroup of(List<String> arguments, Alignment alignment) {
    Set<String> taxa = new LinkedHashSet<>();
    for (String argument : arguments) {
      if (alignment.names().contains(argument)) {
        taxa.add(argument);
      } else {
        Arrays.stream(argument.split(",", -1))
            .forEach(name -> taxa.add(sequence(name.strip(), alignment)));
      }
    }
    for (String taxon : taxa) {
      int row = alignment.names().indexOf(taxon);
      if (IntStream.range(0, alignment.siteCount())
          .allMatch(site -> alignment.code(row, site) == alignment.alphabet().unknown())) {
        throw withoutData(taxon);
      }
    }
    if (taxa.size() == alignment.rowCount()) {
      throw new InputException("--outgroup names every sequence; leave the ingroup out of it");
    }
    return new Outgroup(List.copyOf(taxa));
  }

  private static InputException withoutData(String taxon) {
    return new InputException(
        "--outgroup '%s' has gaps or unknown states alone; name a sequence with data"
            .formatted(taxon));
  }

  private static String sequence(String name, Alignment alignment) {
    try {
      return TaxonMatch.of(List.of(name), alignment).sequenceNames().get(0);
    } catch (InputException unknown) {
      throw new InputException(
          "--outgroup '%s' is not the name of one sequence; write it as the alignment does, like '%s'"
              .formatted(name, alignment.names().get(0)),
          unknown);
    }
  }

  /** Returns the taxa that can root a tree: these if they are a clade, and else the first. */
  Outgroup on(Phylogeny tree) {
    return taxa.isEmpty() || branch(tree).isPresent() ? this : new Outgroup(taxa.subList(0, 1));
  }

  /** Returns the warning for taxa that are no clade. */
  Notice noClade() {
    return Notice.warning(
        "the %s sequences of --outgroup are no clade of the tree, so it is rooted on '%s' alone"
            .formatted(taxa.size(), taxa.get(0)));
  }

  private OptionalInt branch(Phylogeny tree) {
    Set<String> members = Set.copyOf(taxa);
    int[] outside = new int[tree.nodeCount()];
    int[] inside = new int[tree.nodeCount()];
    for (int node = 0; node < tree.root(); node++) {
      if (tree.isTip(node)) {
        (members.contains(tree.taxon(node)) ? outside : inside)[node] = 1;
      }
      outside[tree.parent(node)] += outside[node];
      inside[tree.parent(node)] += inside[node];
    }
    return IntStream.range(0, tree.edgeCount())
        .filter(
            edge ->
                (inside[edge] == 0 && outside[edge] == taxa.size())
                    || (outside[edge] == 0 && inside[edge] == inside[tree.root()]))
        .findFirst();
  }

  /** Puts a root in the middle of the branch to these taxa, which must be a clade or none. */
  Phylogeny root(Phylogeny tree) {
    if (taxa.isEmpty() || tree.tipCount() == 2) {
      return tree;
    }
    return Roots.onEdge(tree, branch(tree).orElseThrow(() -> withoutData(taxa.get(0))));
  }
}
