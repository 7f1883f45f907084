package org.lvd.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.lvd.InputException;
import org.lvd.bench.datasets.fetch.Cache;
import org.lvd.bench.datasets.fetch.Manifest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code lvd datasets}: lists and downloads public data. */
@Command(
    name = "datasets",
    mixinStandardHelpOptions = true,
    description = "List and download public collections of real trees and alignments.",
    subcommands = {DatasetsCommand.Listing.class, DatasetsCommand.Fetch.class},
    footerHeading = "%nExamples:%n",
    footer = {"  lvd datasets list", "  lvd datasets fetch treebase-sample"})
final class DatasetsCommand {
  private DatasetsCommand() {}

  /** Where the manifests and the fetched copies are. */
  static final class Places {
    @Option(
        names = "--manifests",
        paramLabel = "DIR",
        description = "The folder of manifests (default: LvD's own, datasets).")
    Path manifests = Path.of(System.getProperty("lvd.home", ""), "datasets");

    @Option(
        names = "--out",
        paramLabel = "DIR",
        description = "The folder of fetched data sets (default: datasets/cache in LvD's folder).")
    Path cache = manifests.resolve("cache");
  }

  @Command(
      name = "list",
      mixinStandardHelpOptions = true,
      description = "Show each collection's source, revision, licence and citation.",
      footerHeading = "%nExample:%n",
      footer = "  lvd datasets list")
  static final class Listing implements Runnable {
    @Spec CommandSpec spec;
    @Mixin Places places;

    @Override
    public void run() {
      PrintWriter out = spec.commandLine().getOut();
      Cache cache = new Cache(places.cache, spec.commandLine().getErr());
      for (Manifest manifest : Manifest.readAll(places.manifests)) {
        out.println(manifest.name() + ": " + manifest.description());
        out.println("  source    " + manifest.source());
        out.println("  revision  " + manifest.revision());
        out.println("  licence   " + manifest.licence());
        out.println("  citation  " + manifest.citation());
        out.println("  download  " + manifest.origin().summary());
        out.println(
            "  copy      " + (cache.holds(manifest) ? cache.folderOf(manifest) : "not fetched"));
        out.println();
      }
    }
  }

  @Command(
      name = "fetch",
      mixinStandardHelpOptions = true,
      description = {
        "Download collections, verify them and print their folders.",
        "Run it again to resume, or to check and repair a copy."
      },
      footerHeading = "%nExamples:%n",
      footer = {
        "  lvd datasets fetch treebase-sample",
        "  lvd datasets fetch treebase --out data && lvd reproduce --data data"
      })
  static final class Fetch implements Runnable {
    @Spec CommandSpec spec;
    @Mixin Places places;

    @Parameters(
        paramLabel = "NAME",
        defaultValue = "treebase",
        description = "Names from `lvd datasets list` (default: ${DEFAULT-VALUE}).")
    List<String> names;

    @Option(
        names = "--mirror",
        paramLabel = "URL",
        description = "Download from this address instead. The checksums still apply.")
    Optional<String> mirror = Optional.empty();

    @Override
    public void run() {
      List<Manifest> known = Manifest.readAll(places.manifests);
      List<Manifest> wanted = names.stream().map(name -> named(name, known)).toList();
      Cache cache = new Cache(places.cache, spec.commandLine().getErr());
      for (Manifest manifest : wanted) {
        spec.commandLine().getOut().println(cache.fetch(manifest, mirror));
      }
    }

    private static Manifest named(String name, List<Manifest> known) {
      for (Manifest manifest : known) {
        if (manifest.name().equals(name)) {
          return manifest;
        }
      }
      String choices = known.stream().map(Manifest::name).collect(Collectors.joining(", "));
      throw new InputException(
          "there is no data set \"" + name + "\". Choose from " + choices + ".");
    }
  }
}
