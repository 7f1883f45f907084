package org.lvd.bench.datasets;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.lvd.InputException;
import org.lvd.alignment.Alignment;
import org.lvd.alignment.Alphabet;
import org.lvd.io.Alignments;
import org.lvd.io.AnnotatedTree;
import org.lvd.io.Models;
import org.lvd.io.Trees;
import org.lvd.tree.Phylogeny;

/**
 * A real tree and its alignment, not yet read. The methods that read throw {@link InputException}
 * when a file is missing, ambiguous or malformed.
 */
public final class Pair {
  static final String MIRROR_TREE = "tree_best.newick";

  /** A Grove tree file takes about this many bytes per taxon, and a log gives about 1,000 sites. */
  private static final int SIMULATED_BYTES_PER_TREE_BYTE = 20;

  /** About how much gzip shrinks an alignment. */
  private static final int COMPRESSION = 10;

  private final String collection;
  private final String dataset;
  private final PairFiles files;
  private final boolean simulated;

  Pair(String collection, String dataset, PairFiles files, boolean simulated) {
    this.collection = collection;
    this.dataset = dataset;
    this.files = files;
    this.simulated = simulated;
  }

  /** The collection that the pair belongs to. */
  public String collection() {
    return collection;
  }

  /** The name of the pair's folder or the stem of its files, unique in its collection. */
  public String dataset() {
    return dataset;
  }

  /** Whether the alignment is simulated from a log, the collection having none. */
  public boolean simulated() {
    return simulated;
  }

  /** The file with the fitted model, if the pair has one. */
  public Optional<Path> modelFile() {
    return files.model();
  }

  /** A rough, positive measure of the work that the pair takes, from the sizes of its files. */
  public long cost() {
    return 1
        + (simulated
            ? SIMULATED_BYTES_PER_TREE_BYTE * textBytes(files.trees())
            : textBytes(files.alignments()));
  }

  /** Returns the CRC-32 of its files, without those that cannot be read. */
  public long checksum() {
    CRC32 sum = new CRC32();
    for (Path file :
        Stream.of(files.trees(), files.alignments(), files.models())
            .flatMap(List::stream)
            .toList()) {
      try (InputStream bytes = new CheckedInputStream(Files.newInputStream(file), sum)) {
        bytes.transferTo(OutputStream.nullOutputStream());
      } catch (IOException unreadable) {
        // Its run meets the same failure, and records it.
      }
    }
    return sum.getValue();
  }

  /**
   * Reads the file's first tree as written, in whatever units. To score it, use {@link #treeFor}.
   */
  public Phylogeny tree() {
    try (Stream<Phylogeny> trees = trees()) {
      return trees.findFirst().orElseThrow();
    }
  }

  /**
   * Reads the tree in substitutions, which the pair's alignment helps to tell from times. The
   * mirrors' trees were fitted by RAxML, and so are in substitutions however long they are.
   */
  public Phylogeny treeFor(Alignment alignment) {
    return files.tree().endsWith(MIRROR_TREE) ? tree() : Trees.read(files.tree(), alignment);
  }

  /** Streams every tree of the tree file, as written. Close the stream. */
  public Stream<Phylogeny> trees() {
    return Trees.streamAnnotated(files.tree()).map(AnnotatedTree::phylogeny);
  }

  /** Reads the alignment, or simulates it with this seed. */
  public Alignment alignment(long seed) {
    return simulated
        ? GroveLog.read(files.alignment(), files.model(), tree()).simulate(seed)
        : Alignments.read(files.alignment());
  }

  /** Like {@link #alignment}, but protein if the pair's model is, whatever the letters suggest. */
  public Alignment alignmentAsFitted(long seed) {
    return !simulated && files.model().filter(Pair::namesProtein).isPresent()
        ? Alignments.read(files.alignment(), Alphabet.PROTEIN)
        : alignment(seed);
  }

  PairFiles files() {
    return files;
  }

  Pair named(String newCollection, String newDataset) {
    return new Pair(newCollection, newDataset, files, simulated);
  }

  private static boolean namesProtein(Path modelFile) {
    try {
      return Models.read(modelFile).alphabets().contains(Alphabet.PROTEIN);
    } catch (InputException unreadable) {
      // The letters decide. Whoever needs the model itself meets this refusal on reading it.
      return false;
    }
  }

  private static long textBytes(List<Path> paths) {
    return paths.stream()
        .mapToLong(
            file -> file.toFile().length() * (file.toString().endsWith("gz") ? COMPRESSION : 1))
        .sum();
  }

  @Override
  public String toString() {
    return collection + "/" + dataset;
  }
}
