package org.lvd.bench.gate;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.compress.archivers.examples.Expander;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.lvd.InputException;
import org.lvd.bench.jvm.Program;

/**
 * Reads a git repository, and never changes it.
 *
 * @param options come before each command
 */
record Git(Path home, List<String> options) {
  /** A commit, by its full hash, and a repository that has it. */
  record Commit(Git git, String hash) {
    String shortHash() {
      return hash.substring(0, 12);
    }

    /** Returns whether it has a file or folder, given by its path from the top. */
    boolean has(String path) {
      return git.run("cat-file", "-e", hash + ":" + path).succeeded();
    }

    /** Writes the given files, or all if none are given, into a new folder in a scratch one. */
    Path export(List<String> paths, Path scratch) throws IOException {
      Path zip = scratch.resolve("source.zip");
      List<String> words = new ArrayList<>(List.of("archive", "-0", "--output=" + zip, hash, "--"));
      words.addAll(paths);
      Program.Result written = git.run(words.toArray(String[]::new));
      if (!written.succeeded()) {
        throw new InputException(
            "git cannot export %s (%s); fetch it again".formatted(hash, firstLine(written)));
      }
      Path folder = Files.createDirectory(scratch.resolve("source"));
      try (ZipFile files = ZipFile.builder().setPath(zip).get()) {
        new Expander().expand(files, folder);
      }
      return folder;
    }
  }

  /** Opens the repository that holds a folder, and refuses with a remedy if there is none. */
  static Git of(Path folder, String remedy) {
    Program.Result found = new Git(folder, List.of()).run("rev-parse", "--git-dir");
    if (!found.succeeded()) {
      throw new InputException(
          "git cannot read %s (%s); %s".formatted(folder, firstLine(found), remedy));
    }
    return new Git(folder, List.of());
  }

  /** Returns the same repository, read from its top folder. */
  Git atTop() throws IOException {
    return new Git(home.resolve(run("rev-parse", "--show-cdup").output()).toRealPath(), options);
  }

  /** Finds a revision. If a shallow clone lacks it, the history goes into the scratch folder. */
  Commit find(String name, Path scratch, PrintWriter err) {
    Optional<Commit> found = commit(name);
    if (found.isEmpty() && run("rev-parse", "--is-shallow-repository").output().equals("true")) {
      err.println("fetching the history that this shallow clone lacks");
      found = deepened(name, scratch.resolve("history.git").toString()).commit(name);
    }
    return found.orElseThrow(
        () ->
            new InputException(
                "git knows no commit '%s' in %s; name a commit, branch or tag, after 'git fetch' if it is new"
                    .formatted(name, home)));
  }

  /** Names the work tree's state of some files: HEAD, and {@code -dirty} if they differ from it. */
  String state(List<String> paths) {
    List<String> words = new ArrayList<>(List.of("status", "--porcelain", "-unormal", "--"));
    words.addAll(paths);
    boolean clean = run(words.toArray(String[]::new)).output().isEmpty();
    return commit("HEAD").map(Commit::shortHash).orElse("unknown") + (clean ? "" : "-dirty");
  }

  private Optional<Commit> commit(String revision) {
    // Two steps, since a suffix would become part of a search such as :/text.
    return hash(revision)
        .flatMap(object -> hash(object + "^{commit}"))
        .map(hash -> new Commit(this, hash));
  }

  private Optional<String> hash(String name) {
    Program.Result found = run("rev-parse", "--verify", "--quiet", "--end-of-options", name);
    return found.succeeded()
        ? found.output().lines().filter(line -> line.matches("[0-9a-f]{40,64}")).findFirst()
        : Optional.empty();
  }

  /** Its origin's branches are there both as {@code main} and as {@code origin/main}. */
  private Git deepened(String wanted, String copy) {
    Git deep = new Git(home, List.of("--git-dir=" + copy));
    Program.Result origin = run("remote", "get-url", "origin");
    Program.Result last = origin.succeeded() ? run("clone", "-q", "--bare", ".", copy) : origin;
    if (last.succeeded()) {
      last =
          deep.run(
              "fetch",
              "-q",
              "--unshallow",
              "--tags",
              "--",
              origin.output(),
              "+refs/heads/*:refs/remotes/origin/*",
              "+refs/heads/*:refs/remotes/*");
    }
    if (!last.succeeded()) {
      throw new InputException(
          "this shallow clone lacks '%s', and its origin cannot be fetched (%s); run 'git fetch --unshallow'"
              .formatted(wanted, firstLine(last)));
    }
    return deep;
  }

  private Program.Result run(String... arguments) {
    List<String> command =
        new ArrayList<>(List.of("git", "--literal-pathspecs", "--no-optional-locks"));
    command.addAll(options);
    command.addAll(List.of(arguments));
    try {
      return Program.of(command).in(home).with("GIT_TERMINAL_PROMPT", "0").run();
    } catch (IOException absent) {
      throw new InputException("git was not found, and --against needs it; install git", absent);
    }
  }

  private static String firstLine(Program.Result result) {
    return result.output().lines().findFirst().orElse("status " + result.status());
  }
}
