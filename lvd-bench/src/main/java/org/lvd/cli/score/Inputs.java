package org.lvd.cli.score;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Function;
import java.util.function.ObjLongConsumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.lvd.InputException;
import org.lvd.Notice;
import org.lvd.alignment.Alignment;
import org.lvd.alignment.Alphabet;
import org.lvd.alignment.internal.Composition;
import org.lvd.io.Alignments;
import org.lvd.io.AnnotatedTree;
import org.lvd.io.Clock;
import org.lvd.model.Model;

/**
 * The files of trees and sequences that a command is given, and how to read them.
 *
 * @param allSites whether to pass over the exclusions and weights of a NEXUS file
 * @param partsApart whether the parts come from a file of their own, and not with the model
 */
public record Inputs(
    Path trees,
    Path alignment,
    Clock clock,
    boolean allSites,
    boolean partsApart,
    ConstantSiteOptions constantSites) {
  /** Returns these inputs under another clock. */
  public Inputs with(Clock other) {
    return new Inputs(trees, alignment, other, allSites, partsApart, constantSites);
  }

  /** Returns the two files. */
  public List<Path> files() {
    return List.of(trees, alignment);
  }

  /**
   * Reads the alignment for a model, and then each tree, in substitutions.
   *
   * @param work is given the alignment once, and returns what to do with a tree and its number from
   *     1
   */
  public void forEachTree(
      Function<Path, Stream<AnnotatedTree>> reader,
      @Nullable Model model,
      Function<Alignment, ObjLongConsumer<AnnotatedTree>> work) {
    // Opening the trees first finds a bad file before the wait for a large alignment.
    try (Stream<AnnotatedTree> written = reader.apply(trees)) {
      Alignment read = readAlignment(alignment, allSites, partsApart, model);
      Iterator<AnnotatedTree> rest = written.iterator();
      List<AnnotatedTree> first =
          constantSites.dependOnTaxa() && rest.hasNext() ? List.of(rest.next()) : List.of();
      Alignment sequences =
          constantSites.apply(
              read, first.isEmpty() ? read.names() : first.get(0).phylogeny(0).taxa(), model);
      Stream<AnnotatedTree> all =
          Stream.concat(
              first.stream(),
              StreamSupport.stream(
                  Spliterators.spliteratorUnknownSize(rest, Spliterator.ORDERED), false));
      ObjLongConsumer<AnnotatedTree> action = work.apply(sequences);
      Iterator<AnnotatedTree> converted = clock.inSubstitutions(all, sequences).iterator();
      for (long number = 1; converted.hasNext(); number++) {
        action.accept(converted.next(), number);
      }
    }
  }

  /**
   * The model settles the alphabet, so a stray letter is never taken for a sign of protein.
   *
   * @param model null if it is still to be chosen, so that the file must tell
   */
  public static Alignment readAlignment(
      Path alignment, boolean allSites, boolean partsApart, @Nullable Model model) {
    if (model == null) {
      return allSites ? Alignments.readAllSites(alignment) : Alignments.read(alignment);
    }
    Set<Alphabet> alphabets = model.alphabets();
    Alphabet letters = alphabets.contains(Alphabet.PROTEIN) ? Alphabet.PROTEIN : Alphabet.DNA;
    Alphabet alphabet = hasCharacters(model) ? Alphabet.CHARACTERS : letters;
    Alignment read =
        allSites
            ? Alignments.readAllSites(alignment, alphabet)
            : Alignments.read(alignment, alphabet);
    if (!alphabets.equals(Set.of(Alphabet.PROTEIN)) || !Composition.looksLikeDna(read)) {
      return read;
    }
    // Published analyses have done this, and their files say so of these very sites.
    if (partsApart || !model.namesSites()) {
      throw new InputException(
          alignment
              + ": the sequences look like DNA, but the model is for protein; give one such as GTR, or"
              + " if they are protein, name their sites in it, as in 'LG, gene = 1-.'");
    }
    return read.withNotice(
        Notice.warning(
            alignment
                + ": the sequences look like DNA, but are scored as protein, as the model asks; if they"
                + " are DNA, give a model such as JC"));
  }

  /** Tells whether a part of a model is binary or multistate. */
  public static boolean hasCharacters(Model model) {
    return model.alphabets().stream().anyMatch(Alphabet::hasCharacters);
  }

  /**
   * Adds the files and the tree's number to the refusal of a tree, alignment and model together.
   */
  public InputException located(InputException misfit, long number) {
    return new InputException(
        "%s, with tree %s of %s: %s".formatted(alignment, number, trees, misfit.getMessage()),
        misfit);
  }
}
