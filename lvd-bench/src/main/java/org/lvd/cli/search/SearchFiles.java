package org.lvd.cli.search;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lvd.Notice;
import org.lvd.bench.output.OutputFile;
import org.lvd.bench.output.Outputs;
import org.lvd.cli.fit.FitFiles;
import org.lvd.cli.fit.SiteTables;
import org.lvd.cli.search.page.SearchPage;

/**
 * The files of a search. Those of a run that stopped early have names of their own, and the run
 * that resumes it takes them away.
 */
public final class SearchFiles {
  /** Its result has the name and the checksum of each unfinished file, all between slashes. */
  private static final String LEFT = "unfinished files";

  private record Drafts(
      FitFiles fit, OutputFile page, SiteTables.Files tables, @Nullable OutputFile replicates) {}

  private final Outputs outputs;
  private final String prefix;
  private final SiteTables tables;
  private final Request request;

  /** Takes the value of {@code --out}. */
  public SearchFiles(Outputs outputs, String prefix, SiteTables tables, Request request) {
    this.tables = tables;
    this.outputs = outputs;
    this.prefix = prefix;
    this.request = request;
  }

  /** Returns the checkpoint of a value of {@code --out}. */
  public static Path checkpoint(String prefix) {
    return Outputs.named(prefix, Checkpoint.ENDING);
  }

  Path checkpoint() {
    return checkpoint(prefix);
  }

  /** Refuses now what could not be written after the work. */
  public void check(Data data) {
    Drafts unused = open(data);
    outputs.dropAll();
  }

  private Drafts open(Data data) {
    return new Drafts(
        new FitFiles(outputs, prefix),
        outputs.file(Outputs.named(prefix, ".html")),
        tables.open(outputs, prefix, data.candidates),
        request.replicates() == 0 ? null : outputs.file(Outputs.named(prefix, ".bootstrap.nwk")));
  }

  /** Writes all that there is, and returns what to know about the files. */
  List<Notice> write(Findings found, Checkpoint checkpoint) throws IOException {
    Drafts drafts = open(found.data);
    drafts.fit.addFound(found.labelled(), found.fit(), found.data.alignment);
    drafts.page.addLine(SearchPage.of(Summaries.of(found)).strip());
    if (drafts.replicates != null) {
      found.replicates.forEach(drafts.replicates::addLine);
      if (found.replicates.isEmpty()) {
        outputs.drop(drafts.replicates);
      }
    }
    if (found.isComplete()) {
      drafts.tables.write(
          1, found.tree, found.fit().model(), found.data.alignment, request.options());
      drafts
          .tables
          .classes()
          .add(1, found.model.name(), found.fit(), found.data.alignment, request.options());
      drafts.tables.classes().finish();
      List<Notice> notes = drafts.fit.finish();
      removeUnfinished(checkpoint);
      checkpoint.discard();
      return notes;
    }
    drafts.tables.drop();
    removeUnfinished(checkpoint);
    String unused = drafts.fit.finishAside();
    List<String> left = new ArrayList<>();
    for (Path file : paths()) {
      left.add(file.getFileName() + "/" + Checkpoint.checksum(Files.readAllBytes(file)));
    }
    checkpoint.record(LEFT, String.join("/", left));
    return List.of();
  }

  /** A file that the user has changed since is theirs. */
  private static void removeUnfinished(Checkpoint checkpoint) throws IOException {
    String[] left = checkpoint.recall(LEFT).orElse("").split("/", -1);
    for (int at = 0; at + 1 < left.length; at += 2) {
      Path file = checkpoint.file().resolveSibling(left[at]);
      if (Files.isRegularFile(file)
          && Checkpoint.checksum(Files.readAllBytes(file)).equals(left[at + 1])) {
        Files.delete(file);
      }
    }
  }

  /** Returns the files that were written. */
  List<Path> paths() {
    return outputs.paths();
  }
}
