package org.lvd.cli.search;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lvd.InputException;
import org.lvd.alignment.Alignment;
import org.lvd.alignment.TaxonMatch;
import org.lvd.bench.experiment.Estimate;
import org.lvd.bench.results.Build;
import org.lvd.cli.fit.Candidate;
import org.lvd.cli.fit.Candidates;
import org.lvd.io.AnnotatedTree;
import org.lvd.io.Trees;
import org.lvd.model.FreeModel;
import org.lvd.search.TreeSearch;
import org.lvd.search.internal.RowOrder;
import org.lvd.tree.Phylogeny;

/** What a search is given, read and checked. Sequences are in the order of their names. */
public final class Data {
  /** Of a normal search on DNA, with room to spare. */
  private static final double SECONDS_PER_LETTER = 1e-4;

  private static final long BYTES_PER_STATE = 100;

  final Path file;
  final Alignment alignment;
  final Candidates candidates;
  final Outgroup outgroup;
  private final List<Phylogeny> starts = new ArrayList<>();

  /** Takes an alignment with its file, and reads any starting trees. */
  public Data(
      Path file,
      Alignment read,
      Candidates candidates,
      @Nullable Path trees,
      List<String> outgroupNames) {
    this.file = file;
    this.candidates = candidates;
    alignment = RowOrder.byName(read);
    outgroup = Outgroup.of(outgroupNames, alignment);
    if (trees != null) {
      try (Stream<AnnotatedTree> written = Trees.streamAnnotated(trees)) {
        written.forEachOrdered(tree -> starts.add(start(tree.phylogeny(0), trees)));
      }
    }
  }

  /** Returns a tree's topology under the names of the sequences. */
  private Phylogeny start(Phylogeny tree, Path trees) {
    try {
      TaxonMatch match = TaxonMatch.of(tree.taxa(), alignment);
      if (!match.unused().isEmpty()) {
        throw new InputException(
            "it lacks %s of the sequences, such as '%s'; a starting tree needs them all"
                .formatted(match.unused().size(), match.unused().get(0)));
      }
      int nodes = tree.nodeCount();
      return Phylogeny.of(
          IntStream.range(0, nodes).map(tree::parent).toArray(),
          IntStream.range(0, nodes).mapToDouble(tree::branchLength).toArray(),
          match.sequenceNames().toArray(new String[nodes]));
    } catch (InputException misfit) {
      throw new InputException(
          "%s, with tree %s of %s: %s"
              .formatted(file, starts.size() + 1, trees, misfit.getMessage()),
          misfit);
    }
  }

  /** Returns the search of these data under a model. */
  TreeSearch search(FreeModel model, Request request) {
    return TreeSearch.of(alignment, model)
        .withEffort(request.effort())
        .withSeed(request.seed())
        .withOptions(request.options())
        .withStarts(starts);
  }

  /** Returns a rough forecast of one search. */
  public Estimate estimate(TreeSearch.Effort effort) {
    long letters = (long) alignment.rowCount() * alignment.siteCount();
    // The letters of a file of characters far outnumber their states, which are few as a rule.
    int states = alignment.alphabet().hasCharacters() ? 4 : alignment.alphabet().stateCount();
    double factor =
        switch (effort) {
          case QUICK -> 0.25;
          case NORMAL -> 1;
          case THOROUGH -> 5;
        };
    double seconds = factor * SECONDS_PER_LETTER * (double) letters * states * states / 16;
    return new Estimate(seconds, (200L << 20) + BYTES_PER_STATE * states * letters);
  }

  /** Returns a digest of all that the steps of a checkpoint depend on. */
  String job(Request request) {
    MessageDigest digest;
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException impossible) {
      throw new AssertionError("every Java platform has SHA-256", impossible);
    }
    Build build = Build.current();
    List<Object> facts = new ArrayList<>(List.of(build.version(), build.commit()));
    facts.addAll(List.of(request.effort(), request.seed(), alignment.alphabet()));
    facts.addAll(List.of(alignment.rowCount(), alignment.siteCount()));
    facts.addAll(alignment.names());
    for (Candidate given : candidates.given()) {
      // A lone model counts by its content, so that its file may lie elsewhere for a shard.
      describe(ChosenModel.isGiven(candidates) ? "" : given.name(), given.model(), facts);
    }
    FreeModel parts = candidates.partsToChoose();
    if (parts != null) {
      describe(Candidates.AUTO, parts, facts);
    }
    starts.forEach(tree -> facts.add(Trees.toNewick(tree)));
    facts.forEach(fact -> digest.update((fact + "\n").getBytes(UTF_8)));
    ByteBuffer numbers = ByteBuffer.allocate(Long.BYTES * alignment.siteCount());
    for (int site = 0; site < alignment.siteCount(); site++) {
      numbers.putDouble(alignment.weight(site));
    }
    digest.update(numbers.flip());
    for (int row = 0; row < alignment.rowCount(); row++) {
      numbers.clear();
      for (int word = 0; word < alignment.wordCount(); word++) {
        numbers.putLong(alignment.word(row, word));
      }
      digest.update(numbers.flip());
    }
    return HexFormat.of().formatHex(digest.digest());
  }

  private void describe(String name, FreeModel model, List<Object> facts) {
    facts.add(name);
    facts.add(model.start());
    int parts = model.start().partCount();
    for (int part = 0; part < parts; part++) {
      facts.add(Arrays.toString(model.rateClasses(part)));
      for (FreeModel.Value value : FreeModel.Value.values()) {
        facts.add(model.isFree(part, value));
      }
    }
  }
}
