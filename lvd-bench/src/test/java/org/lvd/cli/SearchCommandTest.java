package org.lvd.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lvd.cli.Invocation.fallShort;
import static org.lvd.cli.Invocation.lvd;
import static org.lvd.cli.Invocation.succeed;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lvd.bench.output.LockedFile;
import org.lvd.io.AnnotatedTree;
import org.lvd.io.Trees;
import org.lvd.tree.Phylogeny;

class SearchCommandTest {
  private static final String QUICK = "--model HKY --effort quick";
  private static final String BOOTSTRAP =
      QUICK + " --support abayes,bootstrap,transfer --replicates 4";

  /** By eye: ((a,b),c) against (d,(e,f)), with 3 sites for each branch and 1 against. */
  private static final List<String> SEQUENCES =
      List.of(
          "GGGCCCAAATCAAAAAACGTACGTACGTACGT",
          "GGGCCCAAAAACAAAAACGTACGTACGTACGT",
          "AAACCCAAATAACAAAACGTACGTACGTACGT",
          "AAATTTAAAAAAACAAACGTACGTACGTACGT",
          "AAATTTGGGAAAAACAACGTACGTACGTACGT",
          "AAATTTGGGAAAAAACACGTACGTACGTACGT");

  private static final List<String> PLAIN = List.of("a", "b", "c", "d", "e", "f");

  @TempDir Path temp;
  private Path msa;

  @BeforeEach
  void writeAlignment() throws IOException {
    msa = temp.resolve("genes.fasta");
    Files.write(msa, records(PLAIN));
  }

  private static List<String> records(List<String> names) {
    List<String> records = new ArrayList<>();
    names.forEach(name -> records.add(">" + name + "\n" + SEQUENCES.get(records.size())));
    return records;
  }

  /** Searches into a folder of the given name. */
  private Invocation search(String folder, String options, Object... more) {
    Stream<Object> files = Stream.of("--msa", msa, "--out", file(folder, ""));
    return lvd(("search " + options).strip(), Stream.concat(files, Stream.of(more)).toArray());
  }

  private Path file(String folder, String ending) {
    return temp.resolve(folder).resolve("genes" + ending);
  }

  private Map<String, String> filesOf(String folder, String options, Object... more)
      throws IOException {
    Invocation run = search(folder, options, more);
    assertThat(run.status()).as(run.err()).isZero();
    return contents(folder);
  }

  private Map<String, String> contents(String folder) throws IOException {
    Map<String, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.list(temp.resolve(folder))) {
      for (Path file : files.toList()) {
        contents.put(String.valueOf(file.getFileName()), Files.readString(file));
      }
    }
    return contents;
  }

  private static JsonObject json(Invocation run) {
    assertThat(run.status()).as(run.err()).isZero();
    return JsonParser.parseString(run.out()).getAsJsonObject();
  }

  private void assertScoresAsPrinted(JsonObject printed, String folder) {
    for (String model : List.of(".model", ".nex")) {
      Invocation scored =
          succeed(
              "likelihood --json --msa",
              msa,
              "--tree",
              file(folder, ".nwk"),
              "--model",
              file(folder, model));
      assertThat(json(scored).get("lnL").getAsDouble())
          .isCloseTo(printed.get("lnL").getAsDouble(), within(1e-6));
    }
  }

  /** Returns the label above each clade of the written tree. */
  private Map<Set<String>, String> clades(String folder) {
    try (Stream<AnnotatedTree> trees = Trees.streamAnnotated(file(folder, ".nwk"))) {
      AnnotatedTree written = trees.findFirst().orElseThrow();
      Phylogeny tree = written.phylogeny();
      Map<Integer, Set<String>> below = new HashMap<>();
      for (int tip = 0; tip < tree.tipCount(); tip++) {
        for (int node = tree.parent(tip); node != tree.root(); node = tree.parent(node)) {
          below.computeIfAbsent(node, key -> new TreeSet<>()).add(tree.taxon(tip));
        }
      }
      Map<Set<String>, String> labels = new HashMap<>();
      below.forEach((node, taxa) -> labels.put(taxa, written.label(node)));
      return labels;
    }
  }

  @Test
  void withNoOptionsItChoosesSearchesAndTests() throws IOException {
    JsonObject printed = json(search("run", "--json"));

    assertThat(contents("run"))
        .containsOnlyKeys("genes.nwk", "genes.model", "genes.nex", "genes.html");
    assertThat(clades("run").values())
        .hasSize(3)
        .allMatch(label -> label.matches("\\d+\\.\\d/[01]\\.\\d{3}"));
    assertScoresAsPrinted(printed, "run");
  }

  @Test
  void partsGetTheirOwnModelsAndGivenModelsAreRanked() throws IOException {
    Path parts = Files.writeString(temp.resolve("parts"), "left = 1-16\nright = 17-32\n");
    JsonObject printed = json(search("run", "--effort quick --json", "--partitions", parts));
    assertThat(printed.get("chosen").getAsString()).contains("left", "right");
    assertThat(file("run", ".html"))
        .content()
        .containsPattern("chosen.*>left: ")
        .containsPattern("chosen.*>right: ");
    assertScoresAsPrinted(printed, "run");

    // Seven more values cannot pay for themselves on 32 sites.
    assertThat(json(search("two", "--model GTR+G --model JC --json")).get("chosen").getAsString())
        .isEqualTo("JC");
  }

  @Test
  void threadsAndTheOrderOfTheSequencesChangeNoFile() throws IOException {
    String options = "--support sh-alrt,abayes,bootstrap,transfer --replicates 2 --threads ";
    Map<String, String> first = filesOf("first", options + 1);
    List<String> reversed = records(PLAIN);
    Collections.reverse(reversed);
    Files.write(msa, reversed);

    assertThat(filesOf("second", options + 3)).isEqualTo(first);
  }

  @Test
  void anOutgroupMovesTheRootButNoSupport() {
    JsonObject printed = json(search("left", BOOTSTRAP + " --json --outgroup a"));
    json(search("right", BOOTSTRAP + " --json --outgroup f,e"));
    Map<Set<String>, String> left = clades("left");

    String ab = left.get(Set.of("c", "d", "e", "f"));
    String abc = left.get(Set.of("d", "e", "f"));
    String ef = left.get(Set.of("e", "f"));
    assertThat(List.of(ab, abc, ef)).doesNotHaveDuplicates();
    assertThat(left).containsEntry(Set.of("b", "c", "d", "e", "f"), "");
    assertThat(clades("right"))
        .isEqualTo(
            Map.of(
                Set.of("a", "b"),
                ab,
                Set.of("a", "b", "c"),
                abc,
                Set.of("a", "b", "c", "d"),
                ef,
                Set.of("e", "f"),
                ef));
    assertScoresAsPrinted(printed, "left");

    assertThat(search("apart", QUICK + " --outgroup f --outgroup a").err())
        .contains("no clade", "on 'f'");
    assertThat(clades("apart")).containsKey(Set.of("a", "b", "c", "d", "e"));
  }

  @Test
  void oddNamesStayText() throws IOException {
    List<String> names =
        List.of(
            "Mus musculus", "it's, (odd)", "<script>x</script>", "=A1 \"q\"", "été\t[1]", "a;b:c");
    Files.write(msa, records(names));
    Path states = temp.resolve("states.csv");

    JsonObject printed =
        json(
            search(
                "run", BOOTSTRAP + " --json", "--outgroup", names.get(1), "--ancestral", states));

    assertThat(printed.getAsJsonArray("outgroup").get(0).getAsString()).isEqualTo(names.get(1));
    assertThat(file("run", ".html"))
        .content()
        .contains("&lt;script&gt;x")
        .doesNotContain("<script>x");
    assertThat(CsvFile.rows(temp, "states")).hasSize(5 * 32);
    for (String ending : List.of(".nwk", ".bootstrap.nwk")) {
      assertThat(Trees.read(file("run", ending)).taxa()).hasSameElementsAs(names);
    }
    assertScoresAsPrinted(printed, "run");
  }

  @Test
  void startingTreesNeedNoLengthsAndMatchNamesAsElsewhere() throws IOException {
    Files.write(msa, records(List.of("a one", "b two", "c", "d", "e", "f")));
    Path starts =
        Files.writeString(temp.resolve("starts"), "((a,f),(b_two,e),c,d);\n(a,b,c,d,e,f);");

    json(search("run", QUICK + " --json --outgroup f", "--tree", starts));

    assertThat(clades("run")).containsKey(Set.of("a one", "b two"));
  }

  @ParameterizedTest
  @CsvSource({"2", "3"})
  void fewSequencesGetTheirOnlyTree(int count) throws IOException {
    Files.write(msa, records(PLAIN.subList(0, count)));
    String options = "--json --outgroup b --support sh-alrt,transfer --replicates 2";
    assertScoresAsPrinted(json(search("run", options)), "run");
  }

  @Test
  void aCheckpointCutAnywhereGivesTheFilesOfAnUnbrokenRun() throws IOException {
    String options = "--model HKY --model JC --support abayes,bootstrap --replicates 2";
    Map<String, String> unbroken = filesOf("unbroken", options);
    assertThat(search("shard", options + " --shard 1/1").status()).isZero();
    // A merge that lacks a replicate keeps its checkpoint, which has every kind of step.
    assertThat(
            search("whole", options.replace("2", "3"), "--merge", temp.resolve("shard")).status())
        .isEqualTo(3);
    String whole = Files.readString(file("whole", ".checkpoint"));
    assertThat(whole.lines()).hasSizeGreaterThan(7);

    int length = 0;
    boolean torn = false;
    for (String line : whole.lines().toList()) {
      // Every other cut tears its line.
      torn = !torn;
      int cut = length + (torn ? line.length() / 2 : 0);
      length += line.length() + 1;
      String folder = "cut" + cut;
      Files.createDirectory(temp.resolve(folder));
      Files.writeString(file(folder, ".checkpoint"), whole.substring(0, cut));
      assertThat(filesOf(folder, options)).as(folder).isEqualTo(unbroken);
    }
  }

  @Test
  void shardsMergeToTheFilesOfOneRunAndMissingOnesAreTold() throws IOException {
    Path shards = temp.resolve("shards");
    Map<String, String> whole = filesOf("whole", BOOTSTRAP);
    succeed("search " + BOOTSTRAP + " --shard 1/3 --msa", msa, "--out", shards.resolve("1"));

    Invocation early =
        fallShort(
            "search " + BOOTSTRAP + " --msa", msa, "--out", file("run", ""), "--merge", shards);
    assertThat(early.err()).contains("2 of 4 bootstrap replicates");
    assertThat(file("run", ".nwk")).doesNotExist();
    assertThat(file("run", ".unfinished.nwk")).content().contains("UNFINISHED");

    succeed("search " + BOOTSTRAP + " --shard 2/3 --msa", msa, "--out", shards.resolve("2"));
    succeed("search " + BOOTSTRAP + " --shard 3/3 --msa", msa, "--out", shards.resolve("3"));
    assertThat(filesOf("run", BOOTSTRAP, "--merge", shards)).isEqualTo(whole);
    assertThat(whole.get("genes.bootstrap.nwk").lines()).hasSize(4).doesNotHaveDuplicates();
    search("other", BOOTSTRAP + " --seed 2", "--merge", shards)
        .assertRefused("1.checkpoint", "seed");
  }

  @Test
  void anUnfinishedRunKeepsEarlierResultsAndEditedFiles() throws IOException {
    Map<String, String> complete = filesOf("run", QUICK);
    Path none = Files.createDirectory(temp.resolve("none"));
    search("run", BOOTSTRAP).assertRefused("exists already", "--force");

    assertThat(search("run", BOOTSTRAP + " --force", "--merge", none).status()).isEqualTo(3);
    assertThat(contents("run")).containsAllEntriesOf(complete);

    Files.writeString(file("run", ".unfinished.nwk"), "mine");
    assertThat(filesOf("run", BOOTSTRAP + " --force"))
        .containsEntry("genes.unfinished.nwk", "mine")
        .doesNotContainKeys("genes.unfinished.model", "genes.checkpoint");
  }

  @Test
  void aCheckpointServesOneJobAndOneProcess() throws IOException {
    Map<String, String> before = filesOf("run", BOOTSTRAP + " --shard 1/2");
    Path checkpoint = file("run", ".checkpoint");

    for (String other :
        List.of(
            QUICK + " --seed 2",
            "--model HKY",
            "--effort quick",
            QUICK.replace("HKY", "HKY+F"),
            QUICK.replace("HKY", "HKY{2}"))) {
      search("run", other + " --force").assertRefused("genes.checkpoint", "delete it");
    }
    LockedFile lock = LockedFile.acquire(checkpoint, checkpoint);
    search("run", QUICK).assertRefused("another process");
    lock.release();
    Files.writeString(msa, Files.readString(msa).replaceFirst("GGG", "GGA"));
    search("run", QUICK).assertRefused("other data");
    assertThat(contents("run")).isEqualTo(before);

    Files.writeString(checkpoint, "notes");
    search("run", QUICK).assertRefused("no checkpoint");
    assertThat(checkpoint).hasContent("notes");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void theMergingJobOfSlurmGivesTheFilesOfOneRun() throws Exception {
    Path out = temp.resolve("it's $(here)");
    succeed("slurm --shards 1 search " + BOOTSTRAP + " --msa", msa, "--out", out);
    succeed(
        "search " + BOOTSTRAP + " --shard 1/1 --msa",
        msa,
        "--out",
        out.resolve("shards/search/1-of-1"));

    assertThat(out.resolve("slurm/search-array.sh"))
        .content()
        .contains("search --shard", "--replicates 4", "--threads=1");
    ProcessBuilder shell = new ProcessBuilder("sh", out + "/slurm/search-merge.sh");
    Process process = shell.redirectErrorStream(true).start();
    String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(printed).isZero();

    assertThat(out.resolve("search.nwk")).hasContent(filesOf("whole", BOOTSTRAP).get("genes.nwk"));
    lvd("slurm search --msa", msa, "--out", out).assertRefused("--support bootstrap");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          --outgroup g | --outgroup 'g' is not the name
          --outgroup a,b,c,d,e,f | every sequence
          --support ufboot | 'ufboot'
          --support none,abayes | none alone
          --replicates 5 | add --support bootstrap
          --support bootstrap --replicates 0 | out of range
          --support bootstrap --replicates 2 --shard 3/3 | fewer shards
          --support bootstrap --merge nowhere | nowhere does not exist
          --model LG | look like DNA
          --model JC --model LG | different alphabets
          --effort lazy | 'lazy'
          """)
  void aMistakeGetsOneLineAndLeavesNoFile(String options, String message) {
    lvd("search " + options + " --msa", msa, "--out", temp.resolve("out")).assertRefused(message);
    assertThat(temp).isDirectoryNotContaining(file -> !file.equals(msa));
  }

  @Test
  void badFilesAreRefused() throws IOException {
    Path tree = temp.resolve("start.nwk");
    Files.writeString(tree, "(a,b,(c,d),(e,x));");
    search("run", QUICK, "--tree", tree).assertRefused("tree 1 of", "'x'", "no sequence");
    Files.writeString(tree, "(a,b,c,d,e,f);(a,b,(c,d));");
    search("run", QUICK, "--tree", tree).assertRefused("tree 2 of", "lacks 2", "'e'");
    Files.writeString(tree, "(a,b,c,d,e,f);");
    lvd("search --force --msa", msa, "--tree", tree, "--out", temp.resolve("start"))
        .assertRefused("start.nwk", "is read by this run");

    Files.writeString(msa, ">a\nACGT\n>b\nACG\n");
    search("run", "").assertRefused("align");
    Files.writeString(msa, ">a\nACGT\n");
    search("run", "").assertRefused("one sequence");
    Files.writeString(msa, ">a\nACGT\n>b\nACGA\n>c\n----\n");
    search("run", "--outgroup c").assertRefused("'c'", "gaps");
    Files.writeString(msa, ">a\nAC--\n>b\nAG--\n>c\n--GT\n");
    search("run", "").assertRefused("'c'", "no site");
    assertThat(temp.resolve("run")).isEmptyDirectory();
  }

  @Test
  void aSequenceOfGapsAloneIsLeftOutOfEveryFile() throws IOException {
    Files.writeString(msa, ">a\nACGTAA\n>b\nACGACA\n>empty\n------\n>d\nTCGACC\n>e\nTTGACC\n");
    Path states = temp.resolve("states.csv");

    var outcome =
        search(
            "run",
            "--support sh-alrt,bootstrap --replicates 2 --outgroup a",
            "--ancestral",
            states);

    assertThat(outcome.status()).as(outcome.err()).isZero();
    assertThat(outcome.err()).contains("leaves out 'empty'");
    assertThat(file("run", ".nwk")).content().contains("a:").doesNotContain("empty");
    assertThat(states).content().doesNotContain("empty");
  }
}
