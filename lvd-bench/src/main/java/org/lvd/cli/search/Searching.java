package org.lvd.cli.search;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.lvd.bench.experiment.Shard;
import org.lvd.cli.score.Warnings;
import org.lvd.likelihood.Fit;
import org.lvd.model.FreeModel;

/** One run of a search, which takes up the checkpoint of any earlier one. */
public final class Searching implements AutoCloseable {
  /** How a run ended. It has said why, unless it is done. */
  public enum Ending {
    DONE,
    NOT_CONVERGED,
    INCOMPLETE
  }

  private final Data data;
  private final Request request;
  private final SearchFiles files;
  private final Monitor monitor;
  private final Warnings warnings;
  private final String job;
  private final Checkpoint checkpoint;
  private final Replicates replicates;

  /** Takes the checkpoint for this process. */
  public Searching(Data data, Request request, SearchFiles files, Monitor monitor)
      throws IOException {
    this.data = data;
    this.request = request;
    this.files = files;
    this.monitor = monitor;
    warnings = new Warnings(monitor.err);
    job = data.job(request);
    checkpoint = new Checkpoint(files.checkpoint(), job);
    replicates = new Replicates(data, request, checkpoint, monitor);
    if (checkpoint.hasWork()) {
      monitor.err.println("resuming from " + checkpoint.file());
    }
    warnings.tell(data.alignment.notices());
  }

  /** Finds one shard's bootstrap trees. They stay in the checkpoint. */
  public Ending shard(Shard shard, SearchFormat format, PrintWriter out) throws IOException {
    replicates.find(shard, ChosenModel.of(data, request, checkpoint, monitor).model(data));
    if (monitor.isInterrupted()) {
      return interrupted("");
    }
    format.printShard(shard.toString(), checkpoint.file(), out);
    return Ending.DONE;
  }

  /**
   * Finds the tree and its supports, and writes and prints what there is.
   *
   * @param shards checkpoints or their folders. If there are any, no replicate is searched here.
   */
  public Ending run(List<Path> shards, SearchFormat format, PrintWriter out) throws IOException {
    replicates.merge(shards, job);
    ChosenModel chosen = ChosenModel.of(data, request, checkpoint, monitor);
    FreeModel model = chosen.model(data);
    Findings.requireRoom(model.start(), data, request);
    Findings found =
        new Findings(
            data,
            request,
            chosen,
            data.search(model, request).withJournal(checkpoint).run(monitor));
    // Notes on how a model string was read are for those who wrote one.
    if (!data.candidates.given().isEmpty()) {
      warnings.about(found.fit().score(), 1);
    }
    warnings.tell(found.notices);
    if (!monitor.isInterrupted()) {
      found.testBranches();
    }
    if (shards.isEmpty()) {
      replicates.find(Shard.WHOLE, model);
    }
    found.count(replicates.trees());
    warnings.tell(files.write(found, checkpoint));
    format.print(found, files.paths(), monitor.seconds(), out);
    return ending(found);
  }

  private Ending ending(Findings found) {
    if (found.isComplete()) {
      if (found.fit().outcome() == Fit.Outcome.CONVERGED) {
        return Ending.DONE;
      }
      monitor.err.println(
          "lvd: the last fit did not converge; its values are only the best so far");
      return Ending.NOT_CONVERGED;
    }
    String sofar =
        (found.result.isComplete() && request.replicates() > 0
                ? " with %s of %s bootstrap replicates"
                    .formatted(found.replicates.size(), request.replicates())
                : "")
            + "; the best tree so far is in "
            + files.paths().get(0);
    if (monitor.isInterrupted()) {
      return interrupted(sofar);
    }
    monitor.err.println(
        "lvd: incomplete: merged%s; finish the shards that lack replicates, such as number %s, and merge again, or leave out --merge to find them here"
            .formatted(sofar, replicates.missing(Shard.WHOLE).get(0)));
    return Ending.INCOMPLETE;
  }

  private Ending interrupted(String state) {
    monitor.err.println("lvd: interrupted" + state + "; the same command resumes");
    return Ending.INCOMPLETE;
  }

  @Override
  public void close() throws IOException {
    checkpoint.close();
  }
}
