package org.lvd.bench.peers;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.lvd.alignment.Alphabet;
import org.lvd.bench.workload.Engine;
import org.lvd.bench.workload.Measures;
import org.lvd.model.Model;

/**
 * How to compare the engines.
 *
 * @param threads the thread counts for our engine; the peers have one thread
 * @param libpll2 where libpll-2 is installed
 * @param model empty for a fixed GTR+G4, and LG+G4 on protein
 * @param seconds the time to spend on the laps of each data set, all engines together
 */
public record PeersSettings(
    Set<EngineName> engines,
    List<Integer> threads,
    Optional<Path> libpll2,
    Optional<Model> model,
    Measures measures,
    double seconds,
    long seed) {

  Model modelFor(Alphabet alphabet) {
    return model.orElseGet(
        () -> Model.parse(alphabet.equals(Alphabet.DNA) ? Engine.DNA_MODEL : Engine.PROTEIN_MODEL));
  }
}
