package org.lvd.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lvd.cli.Invocation.succeed;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lvd.bench.output.Outputs;
import org.lvd.cli.fit.Candidates;
import org.lvd.cli.fit.SiteTables;
import org.lvd.cli.search.Data;
import org.lvd.cli.search.Monitor;
import org.lvd.cli.search.Request;
import org.lvd.cli.search.SearchFiles;
import org.lvd.cli.search.SearchFormat;
import org.lvd.cli.search.Searching;
import org.lvd.io.Alignments;
import org.lvd.model.FreeModel;
import org.lvd.search.TreeSearch;

/** The options that {@code search} shares with {@code fit}, and Ctrl-C in the choice of a model. */
class SearchOptionsTest {
  private static final String SEARCH = "search --effort quick --support none --force";

  @TempDir Path temp;
  private Path msa;
  private Path out;

  @BeforeEach
  void writeAlignment() throws IOException {
    out = temp.resolve("genes");
    msa =
        Files.writeString(
            temp.resolve("data.nex"),
            """
            #NEXUS
            begin data; dimensions ntax=4 nchar=16; format datatype=dna; matrix
            a GGCCATCAACGTACGT
            b GGCAAAACACGTACGT
            c AACTTTAAACGTACGT
            d AATTTAGAACGTACGA
            ; end;
            begin assumptions; exset * cut = 13-16; end;
            """);
  }

  private String search(String options, Object... parts) {
    return succeed(
            SEARCH + options,
            Stream.concat(Stream.of(parts), Stream.of("--msa", msa, "--out", out)).toArray())
        .out();
  }

  @Test
  void allSitesCountsWhatTheFileExcludes() {
    assertThat(search(" --model JC")).contains("4 left out");
    assertThat(search(" --model JC --all-sites")).contains("16 sites").doesNotContain("left out");
  }

  @Test
  void linkedPartsGetNoScalers() throws IOException {
    Path parts = Files.writeString(temp.resolve("parts"), "left = 1-8\nright = 9-16\n");
    for (String model : List.of(" --model JC", " --model auto")) {
      assertThat(search(model + " --partitions", parts)).contains("+BU{");
      assertThat(search(model + " --partition-lengths linked --partitions", parts))
          .doesNotContain("+BU{");
    }
  }

  @Test
  void ctrlCInTheChoiceOfAModelWritesTheParsimonyTree() throws IOException {
    Candidates auto = Candidates.of(List.of(Candidates.AUTO), FreeModel::parse);
    Data data = new Data(msa, Alignments.read(msa), auto, null, List.of());
    Request request = new Request(TreeSearch.Effort.QUICK, 1, 1, Set.of(), 0);
    PrintWriter ignored = new PrintWriter(new StringWriter());
    try (Outputs outputs = new Outputs(false, List.of());
        Searching run =
            new Searching(
                data,
                request,
                new SearchFiles(outputs, out.toString(), new SiteTables(), request),
                new Monitor(ignored, () -> true))) {
      assertThat(run.run(List.of(), SearchFormat.TEXT, ignored))
          .isEqualTo(Searching.Ending.INCOMPLETE);
    }
    assertThat(temp.resolve("genes.unfinished.nwk"))
        .content()
        .contains("UNFINISHED")
        .containsPattern("\\([ab]:[^,]*,[ab]:[^,]*\\)|\\([cd]:[^,]*,[cd]:[^,]*\\)");

    search("");
    String resumed = Files.readString(temp.resolve("genes.nwk"));
    search("");
    assertThat(temp.resolve("genes.nwk")).hasContent(resumed);
    assertThat(temp.resolve("genes.unfinished.nwk")).doesNotExist();
  }
}
