package org.lvd.bench.datasets.fetch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.io.output.CloseShieldWriter;
import org.apache.commons.io.output.WriterOutputStream;
import org.lvd.InputException;
import org.lvd.bench.jvm.Program;

/** Copies one commit of a git repository. Git checks every file against the commit's id. */
final class Checkout {
  private final Path folder;
  private final PrintWriter err;

  Checkout(Path folder, PrintWriter err) {
    this.folder = folder;
    this.err = err;
  }

  /** Fetches the commit unless it is there already, then restores any file that differs. */
  void run(String url, String commit) {
    require(git(err, "init", "--quiet"), "git cannot make a repository there");
    if (!git(Writer.nullWriter(), "cat-file", "-e", commit + "^{commit}")) {
      require(
          git(err, "fetch", "--progress", "--depth=1", "--", url, commit),
          "git could not fetch commit " + commit + " from " + url);
    }
    require(
        git(err, "checkout", "--quiet", "--force", "--detach", commit),
        "git cannot write the files");
  }

  private void require(boolean succeeded, String failure) {
    if (!succeeded) {
      throw new InputException(
          folder + ": " + failure + ". Check the network and the disk, and run the command again.");
    }
  }

  private boolean git(Writer shown, String... arguments) {
    List<String> command = new ArrayList<>(List.of("git", "--git-dir=.git", "--work-tree=."));
    command.addAll(List.of("-c", "core.symlinks=false", "-c", "core.autocrlf=false"));
    // Git itself would wait for ever on a server that has fallen silent.
    command.addAll(List.of("-c", "http.lowSpeedLimit=1", "-c", "http.lowSpeedTime=120"));
    command.addAll(List.of(arguments));
    Program git = Program.of(command).in(folder).with("GIT_TERMINAL_PROMPT", "0");
    try (OutputStream messages =
        WriterOutputStream.builder()
            .setWriter(CloseShieldWriter.wrap(shown))
            .setCharset(UTF_8)
            .setWriteImmediately(true)
            .get()) {
      return git.run(messages).succeeded();
    } catch (IOException failure) {
      throw new InputException(
          "this data set is fetched with git, which cannot be run. Install git.", failure);
    }
  }
}
