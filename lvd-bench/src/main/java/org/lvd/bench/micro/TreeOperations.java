package org.lvd.bench.micro;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;
import org.lvd.bench.edits.Engine;
import org.lvd.bench.edits.Script;
import org.lvd.bench.edits.Simulated;
import org.lvd.bench.edits.Variant;
import org.lvd.decomposition.Decomposition;
import org.lvd.decomposition.internal.updating.Updater;
import org.lvd.decomposition.internal.updating.Updating;
import org.lvd.sim.Shape;
import org.lvd.tree.Phylogeny;

/** The operations that are timed on a random tree. */
record TreeOperations(Shape shape, int taxa, Variant variant) {
  private static final long SEED = 1;
  private static final double HEIGHT = 0.01;
  private static final int ENGINE_SITES = 1000;

  /** The number of random tips or edges that an operation goes round. */
  private static final int DRAWS = 1024;

  Operation decompose() {
    Phylogeny tree = oneSite().tree();
    return new Operation(() -> variant.decompose(tree).size(), 1, allMergers(tree));
  }

  Operation siteFromScratch() {
    Simulated data = oneSite();
    Updater updater = updater(data, variant.decompose(data.tree()));
    return new Operation(updater::evaluateFirstPattern, 1, allMergers(data.tree()));
  }

  /**
   * Each random tip takes another state and then its own again, so that the site stays as likely as
   * a real one rather than drifting to noise that needs rescaling.
   */
  Operation tipUpdate() {
    Simulated data = oneSite();
    Decomposition decomposition = variant.decompose(data.tree());
    Updater updater = updater(data, decomposition);
    updater.evaluateFirstPattern();
    int[] tips = new Random(SEED).ints(DRAWS, 0, taxa).toArray();
    int[] own = Arrays.stream(tips).map(tip -> data.alignment().code(tip, 0)).toArray();
    IntToDoubleFunction change =
        step -> {
          int draw = step / 2;
          return updater.changeTip(tips[draw], step % 2 == 0 ? own[draw] ^ 1 : own[draw]);
        };
    return new Operation(
        new Cycle(2 * DRAWS, change),
        1,
        Arrays.stream(tips).map(decomposition::mergersAbove).average());
  }

  Operation engineFull() {
    Simulated data = manySites();
    Script script = Script.draw(data.tree(), DRAWS, SEED);
    Engine engine = data.engine(variant, script);
    return new Operation(
        new Cycle(script.fulls().size(), step -> engine.full(script.fulls().get(step))),
        1,
        OptionalDouble.empty());
  }

  /** Every other round doubles the lengths, so that no edit sets the length that an edge has. */
  Operation engineEdit() {
    Simulated data = manySites();
    Script script = Script.draw(data.tree(), DRAWS, SEED);
    Engine engine = data.engine(variant, script);
    IntToDoubleFunction change =
        step -> {
          Script.Edit edit = script.edits().get(step % DRAWS);
          return engine.edit(edit.edge(), step < DRAWS ? edit.length() : 2 * edit.length());
        };
    return new Operation(new Cycle(2 * DRAWS, change), 1, OptionalDouble.empty());
  }

  private Simulated oneSite() {
    return Simulated.of(shape, taxa, 1, HEIGHT, "JC", SEED);
  }

  private Simulated manySites() {
    return Simulated.of(shape, taxa, ENGINE_SITES, HEIGHT, Engine.DNA_MODEL, SEED);
  }

  private static Updater updater(Simulated data, Decomposition decomposition) {
    return Updating.prepare(data.alignment(), data.model()).on(decomposition);
  }

  private static OptionalDouble allMergers(Phylogeny tree) {
    return OptionalDouble.of(tree.edgeCount() - 1);
  }

  /** Takes the next of a fixed round of steps at each call. */
  private static final class Cycle implements DoubleSupplier {
    private final int length;
    private final IntToDoubleFunction steps;
    private int next;

    Cycle(int length, IntToDoubleFunction steps) {
      this.length = length;
      this.steps = steps;
    }

    @Override
    public double getAsDouble() {
      int step = next;
      next = step + 1 == length ? 0 : step + 1;
      return steps.applyAsDouble(step);
    }
  }
}
