package org.lvd.likelihood.internal.engine;

import static org.lvd.likelihood.internal.topology.JunctionTree.LOWER;
import static org.lvd.likelihood.internal.topology.JunctionTree.SIDE;
import static org.lvd.likelihood.internal.topology.JunctionTree.UPPER;
import static org.lvd.tree.Phylogeny.NONE;

import java.util.Arrays;
import org.lvd.likelihood.internal.block.Block;
import org.lvd.likelihood.internal.block.KeptTables;
import org.lvd.likelihood.internal.forward.Evaluator;
import org.lvd.likelihood.internal.forward.ForwardPass;
import org.lvd.likelihood.internal.forward.ThreadTeam;
import org.lvd.likelihood.internal.forward.Workers;
import org.lvd.likelihood.internal.kernel.PreparedModel;
import org.lvd.likelihood.internal.plan.SubtreeSchedule;
import org.lvd.likelihood.internal.store.Account;
import org.lvd.likelihood.internal.store.Store;
import org.lvd.likelihood.internal.store.Table;
import org.lvd.likelihood.internal.subpattern.SubPatterns;
import org.lvd.likelihood.internal.topology.CentredTree;
import org.lvd.likelihood.internal.topology.IntList;
import org.lvd.likelihood.internal.topology.JunctionTree;

/**
 * Compares everything that an engine has cached with what is found afresh: the shape of the
 * decomposition, its sub-patterns, every stored table to the last bit, and each log-likelihood.
 */
final class ConsistencyCheck {
  /** Edits by ratios, and another decomposition, change a log-likelihood by rounding. */
  private static final double TOLERANCE = 1e-11;

  private final PlannedTree planned;
  private final CentredTree tree;
  private final Account account;
  private final Store store = new Store(new Account(Long.MAX_VALUE), 1, 0);
  private final Workers workers = new Workers(new ThreadTeam(1), store);

  ConsistencyCheck(PlannedTree planned, Account account) {
    this.planned = planned;
    this.account = account;
    tree = planned.tree;
  }

  private static void require(boolean holds, String what, int where) {
    if (!holds) {
      throw new IllegalStateException("the cached " + what + " is wrong at number " + where);
    }
  }

  void run() {
    require(account.bytes() <= account.limit(), "memory", NONE);
    checkShape(planned.junctions);
    for (Block block : planned.blocks) {
      Evaluator fresh = block.index(block.patterns, store.account());
      fresh.sweep(block.model().withRescaling(true), workers);
      checkLog(block.logLikelihood(), fresh.sum().total(), block.part);
      block
          .keptEvaluator()
          .ifPresent(
              kept -> {
                checkEntries(kept.subPatterns(), fresh.subPatterns());
                checkTables(block.kept, kept.subPatterns(), block.model());
              });
    }
  }

  private static void checkLog(double known, double fresh, int part) {
    require(
        Double.isNaN(known)
            || known == fresh
            || Math.abs(known - fresh) <= TOLERANCE * (1 + Math.abs(known)),
        "log-likelihood",
        part);
  }

  private void checkShape(JunctionTree junctions) {
    IntList order = junctions.list(junctions.root());
    require(order.size() == 3 * tree.tipCount() - 5, "number of components", order.size());
    for (int at = 0; at < order.size(); at++) {
      int component = order.get(at);
      if (junctions.isEdge(component)) {
        continue;
      }
      boolean root = component == junctions.root();
      int node = root ? tree.centre() : component - junctions.junctionAt(0);
      int tips = 0;
      for (int role = 0; role < 3; role++) {
        int child = junctions.child(component, role);
        tips += junctions.tips(child);
        require(junctions.parent(child) == component, "parent", child);
        int end =
            root || role != UPPER ? tree.parent(junctions.topEdge(child)) : junctions.bud(child);
        require(end == node, "node of a junction", component);
        require(!junctions.isSegment(child) || (!root && role != SIDE), "kind", child);
      }
      int bud = junctions.bud(component);
      require(bud == junctions.bud(junctions.child(component, LOWER)), "bud", component);
      int below = root ? tree.tipCount() : tree.tips(junctions.topEdge(component));
      require(tips == junctions.tips(component), "number of tips", component);
      require(tips == below - (bud == NONE ? 0 : tree.tips(bud)), "number of tips below", node);
    }
  }

  /**
   * The two may number entries differently, so each is matched with its fresh twin from the root
   * down.
   */
  private static void checkEntries(SubPatterns kept, SubPatterns fresh) {
    JunctionTree junctions = kept.junctions();
    int[][] twins = new int[junctions.size()][];
    twins[junctions.root()] = new int[kept.patterns().count()];
    for (int pattern = 0; pattern < kept.patterns().count(); pattern++) {
      twins[junctions.root()][kept.entryOf(pattern)] = fresh.entryOf(pattern);
    }
    IntList order = junctions.list(junctions.root());
    while (order.size() > 0) {
      int component = order.pop();
      require(kept.count(component) == fresh.count(component), "number of entries", component);
      for (int role = 0; role < 3 && !junctions.isEdge(component); role++) {
        int child = junctions.child(component, role);
        twins[child] = new int[kept.count(child)];
        Arrays.setAll(twins[child], entry -> junctions.isEdge(child) ? entry : NONE);
        for (int entry = 0; entry < kept.count(component); entry++) {
          int factor = kept.factors(component)[3 * entry + role];
          int twin = fresh.factors(component)[3 * twins[component][entry] + role];
          require(twins[child][factor] == NONE || twins[child][factor] == twin, "entry", child);
          twins[child][factor] = twin;
        }
      }
    }
  }

  private void checkTables(KeptTables kept, SubPatterns subPatterns, PreparedModel model) {
    IntList order = planned.junctions.order();
    int lanes = model.kernel().lanes;
    for (int group = 0; group < model.groups().size() && kept.serves(model); group++) {
      int[] fresh = new int[planned.junctions.size()];
      order.forEach(
          component -> fresh[component] = store.take(subPatterns.values(component) * lanes).handle);
      new ForwardPass(subPatterns, model, group, fresh).run(SubtreeSchedule.alone(order), workers);
      for (int at = 0; at < order.size(); at++) {
        int component = order.get(at);
        if (!kept.has(component)) {
          continue;
        }
        Table cached = kept.table(group, component);
        Table expected = store.table(fresh[component]);
        int values = subPatterns.values(component) * lanes;
        int size = values / subPatterns.count(component);
        boolean plain =
            !cached.isScaled() && !cached.isWide() && !expected.isScaled() && !expected.isWide();
        for (int value = 0; value < values; value++) {

          require(
              cached.values[cached.origin + value] == expected.values[expected.origin + value]
                  && (plain
                      || cached.exponent(value, value / size, value % lanes, lanes)
                          == expected.exponent(value, value / size, value % lanes, lanes)),
              "table",
              component);
        }
      }
    }
  }
}
