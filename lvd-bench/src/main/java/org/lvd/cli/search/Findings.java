package org.lvd.cli.search;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lvd.InputException;
import org.lvd.MemoryLimitException;
import org.lvd.Notice;
import org.lvd.io.AnnotatedTree;
import org.lvd.io.Trees;
import org.lvd.likelihood.Fit;
import org.lvd.model.Model;
import org.lvd.model.SiteModel;
import org.lvd.search.SearchResult;
import org.lvd.support.BranchTests;
import org.lvd.support.SplitSupports;
import org.lvd.tree.Phylogeny;

/** The tree of a search as it is written: rooted on any outgroup, with the supports so far. */
final class Findings {
  /** The partials and the models take about as much again. */
  private static final double ROOM_PER_MATRIX = 2;

  final Data data;
  final Request request;
  final ChosenModel model;
  final SearchResult result;
  final Outgroup outgroup;
  final Phylogeny tree;
  final List<Notice> notices;

  /** Shares from 0 to 1, by edge of the tree; NaN where there is none. */
  final Map<Support, double[]> supports = new EnumMap<>(Support.class);

  /** The trees of the bootstrap, as Newick. */
  final List<String> replicates = new ArrayList<>();

  Findings(Data data, Request request, ChosenModel model, SearchResult result) {
    this.data = data;
    this.request = request;
    this.model = model;
    this.result = result;
    outgroup = data.outgroup.on(fit().tree());
    tree = outgroup.root(fit().tree());
    notices = new ArrayList<>(result.notices());
    if (!outgroup.equals(data.outgroup)) {
      notices.add(data.outgroup.noClade());
    }
  }

  Fit fit() {
    return result.fit();
  }

  private static boolean testsBranches(Request request) {
    return request.supports().contains(Support.SH_ALRT)
        || request.supports().contains(Support.ABAYES);
  }

  /** Under site frequencies the tests hold a matrix for each profile, rate and branch. */
  static void requireRoom(Model model, Data data, Request request) {
    if (!model.hasSiteFrequencies() || !testsBranches(request)) {
      return;
    }
    SiteModel first = model.siteModels(data.alignment.siteCount()).get(0);
    double matrices = 2.0 * data.alignment.rowCount() * model.partCount() * first.categoryCount();
    double bytes =
        ROOM_PER_MATRIX * matrices * Math.pow(first.alphabet().stateCount(), 2) * Double.BYTES;
    if (bytes > (double) request.options().memoryLimit()) {
      throw new InputException(
          "with site frequencies, sh-alrt and abayes need about %s MB here, which the heap lacks; give --support bootstrap or none, or a larger heap"
              .formatted(Math.round(bytes / (1 << 20))));
    }
  }

  void testBranches() {
    Set<Support> wanted = request.supports();
    if (testsBranches(request)) {
      BranchTests tests = branchTests();
      supports.put(Support.SH_ALRT, tests.shAlrt());
      supports.put(Support.ABAYES, tests.aBayes());
      supports.keySet().retainAll(wanted);
    }
  }

  private BranchTests branchTests() {
    try {
      return BranchTests.of(tree, fit().model(), data.alignment, request.options(), request.seed());
    } catch (MemoryLimitException e) {
      throw new InputException(
          "the tree is found, but sh-alrt and abayes need a larger heap; the same command resumes with one, as from LVD_JAVA_OPTS=-Xmx16g, or with --support bootstrap or none",
          e);
    }
  }

  void count(List<String> trees) {
    replicates.addAll(trees);
    if (!trees.isEmpty()) {
      SplitSupports splits = SplitSupports.of(tree, data.alignment);
      trees.forEach(newick -> splits.add(Trees.parse(newick)));
      supports.put(Support.BOOTSTRAP, splits.felsenstein());
      supports.put(Support.TRANSFER, splits.transfer());
      supports.keySet().retainAll(request.supports());
    }
  }

  boolean isComplete() {
    return result.isComplete()
        && supports.size() == request.supports().size()
        && replicates.size() == request.replicates();
  }

  AnnotatedTree labelled() {
    return AnnotatedTree.of(tree, node -> node == tree.root() ? "" : label(node));
  }

  private String label(int edge) {
    return supports.values().stream().anyMatch(shares -> Double.isNaN(shares[edge]))
        ? ""
        : supports.entrySet().stream()
            .map(each -> each.getKey().label(each.getValue()[edge]))
            .collect(joining("/"));
  }
}
