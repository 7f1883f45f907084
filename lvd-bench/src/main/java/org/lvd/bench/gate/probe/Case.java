package org.lvd.bench.gate.probe;

import java.nio.file.Path;
import java.util.Locale;
import org.lvd.alignment.Alphabet;
import org.lvd.bench.workload.Engine;
import org.lvd.bench.workload.Simulated;
import org.lvd.io.Alignments;
import org.lvd.io.Trees;
import org.lvd.model.Model;
import org.lvd.sim.Shape;

/**
 * The gate's fixed data. They cover the four shapes and the kernels for one rate, four rates and
 * twenty states. Each is small enough to be timed between two interruptions of a shared core.
 *
 * <p>They pass through files, so that two revisions get the same data whatever their simulators do.
 */
public enum Case {
  YULE(Shape.YULE, 500, 300, 0.1, "JC"),
  BETA_CRITICAL(Shape.BETA_CRITICAL, 500, 600, 0.01, "JC"),
  CATERPILLAR(Shape.CATERPILLAR, 500, 600, 0.001, Engine.DNA_MODEL),
  UNIFORM(Shape.UNIFORM, 500, 300, 0.05, Engine.DNA_MODEL),
  PROTEIN(Shape.BETA_CRITICAL, 60, 60, 0.1, Engine.PROTEIN_MODEL);

  static final long SEED = 1;

  private final Shape shape;
  private final int taxa;
  private final int sites;
  private final double height;
  private final String model;

  Case(Shape shape, int taxa, int sites, double height, String model) {
    this.shape = shape;
    this.taxa = taxa;
    this.sites = sites;
    this.height = height;
    this.model = model;
  }

  /** Simulates the tree and the alignment into a folder. */
  public void write(Path folder) {
    Simulated data = Simulated.of(shape, taxa, sites, height, model, SEED);
    Trees.write(data.tree(), folder.resolve(label() + ".nwk"));
    Alignments.writeFasta(data.alignment(), folder.resolve(label() + ".fasta"));
  }

  Simulated read(Path folder) {
    Alphabet alphabet = this == PROTEIN ? Alphabet.PROTEIN : Alphabet.DNA;
    return new Simulated(
        Trees.read(folder.resolve(label() + ".nwk")),
        Alignments.read(folder.resolve(label() + ".fasta"), alphabet),
        Model.parse(model));
  }

  /** Returns the name of one of this case's measures, such as {@code yule/lvd_height}. */
  String nameOf(String measure) {
    return label() + "/" + measure;
  }

  private String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
