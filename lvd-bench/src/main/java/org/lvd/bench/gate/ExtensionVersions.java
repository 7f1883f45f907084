package org.lvd.bench.gate;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.lvd.InputException;
import org.lvd.bench.extension.Extensions;
import org.lvd.bench.gate.probe.Suite;
import org.lvd.extension.LikelihoodMethod;

/**
 * A user's methods as their files are now, and as a revision of the user's repository has them.
 *
 * @param state the work tree's commit, for the history
 * @param remarks say which files are not compared with an earlier self
 */
record ExtensionVersions(
    Side now, Side before, String state, Accepted accepted, List<String> remarks) {
  /** Compiles both. The revision's files go into the scratch folder. */
  static ExtensionVersions of(
      List<Path> files, String revision, Path working, Path scratch, PrintWriter err)
      throws IOException {
    Git git =
        Git.of(working, "run check --extension in the repository that holds the file").atTop();
    Extensions now = Extensions.in(files);
    if (methods(now).isEmpty()) {
      throw new InputException(files.get(0) + " has no LikelihoodMethod, so nothing can be timed");
    }
    List<String> remarks = new ArrayList<>();
    List<Path> older = new ArrayList<>();
    List<String> own = new ArrayList<>();
    for (Path file : files) {
      Path real = file.toRealPath();
      if (real.startsWith(git.home())) {
        own.add("./" + git.home().relativize(real).toString().replace(File.separatorChar, '/'));
      } else {
        older.add(real);
        remarks.add(file + " is outside the repository, so both sides use it as it is now.");
      }
    }
    if (own.isEmpty()) {
      throw new InputException(
          "%s is not in this repository, %s; run the check in the one that holds it"
              .formatted(files.get(0), git.home()));
    }

    Git.Commit commit = git.find(revision, scratch, err);
    String name = commit.shortHash();
    List<String> kept = own.stream().filter(path -> commit.has(path.substring(2))).toList();
    own.stream()
        .filter(path -> !kept.contains(path))
        .forEach(path -> remarks.add(name + " has no " + path + ": it is new, moved or ignored."));
    if (kept.isEmpty()) {
      Side alone = Side.extension(Side.OURS, now.classPath(), suite(now, now));
      Side none = new Side(name, "", List.of());
      return new ExtensionVersions(alone, none, git.state(own), Accepted.NONE, remarks);
    }
    Stream<String> losses = Stream.of(Accepted.FILE).filter(commit::has);
    Path source = commit.export(Stream.concat(kept.stream(), losses).toList(), scratch);
    kept.forEach(path -> older.add(source.resolve(path).normalize()));
    Extensions before = load(older, name, source);
    return new ExtensionVersions(
        Side.extension(Side.OURS, now.classPath(), suite(now, before)),
        Side.extension(name, before.classPath(), suite(now, before)),
        git.state(own),
        Accepted.since(source.resolve(Accepted.FILE), git.home().resolve(Accepted.FILE)),
        remarks);
  }

  private static Extensions load(List<Path> files, String commit, Path source) {
    try {
      Extensions loaded = Extensions.in(files);
      methods(loaded);
      return loaded;
    } catch (InputException broken) {
      String cause =
          String.valueOf(broken.getMessage())
              .replace(source + File.separator, "")
              .replaceFirst("; [^;]*$", "");
      throw new InputException(
          "in %s, %s; name a revision whose files work with this LvD".formatted(commit, cause),
          broken);
    }
  }

  /** Both sides need one clock. */
  private static Suite suite(Extensions one, Extensions other) {
    return Stream.concat(methods(one).stream(), methods(other).stream())
            .anyMatch(LikelihoodMethod::usesOtherThreads)
        ? Suite.THREADED_METHODS
        : Suite.METHODS;
  }

  private static List<LikelihoodMethod> methods(Extensions extensions) {
    return extensions.load(
        LikelihoodMethod.class, LikelihoodMethod::name, Set.of("lvd", "pruning"));
  }
}
