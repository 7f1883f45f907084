package org.lvd.bench.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lvd.bench.cluster.Merge;
import org.lvd.plots.internal.tables.Layout;

/** A table may gain columns at its end, and folders from before and after must work together. */
class AddedColumnsTest {
  private static final Layout EARLIER = Layout.of("things", "name,value", "name");
  private static final Layout LATER = Layout.of("things", "name,value,extra", "name");

  @TempDir Path temp;

  private Path add(String folder, Layout layout, Object... row) {
    try (ResultFolder results = ResultFolder.open(temp.resolve(folder), "lvd things")) {
      results.table(layout, Map.of()).add(row);
      return results.path();
    }
  }

  private String merged(String folder, Path... sources) throws IOException {
    try (ResultFolder target = ResultFolder.open(temp.resolve(folder), "lvd merge")) {
      new Merge(Stream.of(sources).map(SavedFolder::readExisting).toList()).into(target);
    }
    return Files.readString(temp.resolve(folder).resolve("things.csv"));
  }

  @Test
  void earlierRowsKeepTheirFieldsAndAreEmptyInTheNewColumn() {
    add("one", EARLIER, "=a,b", 1);
    add("one", LATER, "c", 2, 3);
    assertThat(add("one", EARLIER, "d", 4).resolve("things.csv"))
        .hasContent("name,value,extra\n\"'=a,b\",1,\nc,2,3\nd,4,\n");
  }

  @Test
  void foldersOfBothFormsMergeInEitherOrderAndIntoEither() throws IOException {
    Path earlier = add("earlier", EARLIER, "a", 1);
    Path later = add("later", LATER, "b", 2, 3);
    String both = "name,value,extra\na,1,\nb,2,3\n";
    String reversed = "name,value,extra\nb,2,3\na,1,\n";
    assertThat(merged("first", earlier, later)).isEqualTo(both);
    assertThat(merged("second", later, earlier)).isEqualTo(reversed);
    assertThat(earlier.resolve("things.csv")).hasContent("name,value\na,1\n");
    assertThat(merged("later", earlier)).isEqualTo(reversed);
    assertThat(merged("earlier", later)).isEqualTo(both);
  }

  @Test
  void aColumnThatWasTakenOutOfTheMiddleIsRefused() throws IOException {
    Path file = add("one", LATER, "a", 1, 2).resolve("things.csv");
    Files.writeString(file, "name,extra\na,2\n");
    assertThatThrownBy(() -> add("one", LATER, "b", 1, 2))
        .hasMessageContaining("does not have the columns name,value,extra");
    assertThat(file).hasContent("name,extra\na,2\n");
  }
}
