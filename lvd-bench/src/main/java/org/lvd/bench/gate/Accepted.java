package org.lvd.bench.gate;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.lvd.plots.internal.tables.Fields;
import org.lvd.plots.internal.tables.Row;

/**
 * The losses that were accepted on purpose since a revision: the rows of the project's file that
 * the revision's copy lacks. So a row stops counting once the code is compared with its own effect.
 */
final class Accepted {
  static final String FILE = ".ci/accepted-losses.csv";
  static final Accepted NONE = new Accepted(List.of());

  private static final List<String> COLUMNS = List.of("name", "factor", "reason");
  private static final String REMEDY =
      "write name,factor,reason and rows such as merger/V_over_reference,1.2,\"why it is slower\"";

  private record Loss(String name, double factor, String reason) {}

  private final List<Loss> losses;

  private Accepted(List<Loss> losses) {
    this.losses = losses;
  }

  /** Compares the project's file with the revision's. Either may be absent. */
  static Accepted since(Path before, Path now) {
    List<Loss> losses = read(now);
    for (Loss old : read(before)) {
      losses.stream()
          .filter(loss -> loss.name.equals(old.name) && loss.factor == old.factor)
          .findFirst()
          .ifPresent(losses::remove);
    }
    return new Accepted(losses);
  }

  private static List<Loss> read(Path file) {
    List<Loss> losses = new ArrayList<>();
    if (!Files.exists(file)) {
      return losses;
    }
    CsvInput input = new CsvInput(file, REMEDY);
    List<Row> rows = input.rows();
    if (!rows.isEmpty() && !rows.get(0).fields().equals(COLUMNS)) {
      throw input.refusal(rows.get(0), "it is not the header");
    }
    for (Row row : rows.stream().skip(1).toList()) {
      if (row.fields().size() != COLUMNS.size() || row.fields().get(2).isEmpty()) {
        throw input.refusal(row, "it is not a name, a factor and a reason");
      }
      double factor = input.number(row, 1, "factor");
      if (factor <= 1) {
        throw input.refusal(row, "its factor %s is not above 1".formatted(row.fields().get(1)));
      }
      losses.add(new Loss(row.fields().get(0), factor, row.fields().get(2)));
    }
    return losses;
  }

  List<String> names() {
    return losses.stream().map(Loss::name).distinct().toList();
  }

  /** Returns the factor by which a measure may grow. Several rows multiply. */
  double factor(String name) {
    return of(name).stream().mapToDouble(Loss::factor).reduce(1, (one, other) -> one * other);
  }

  /** Returns the factors and their reasons, or nothing. */
  String note(String name) {
    return of(name).stream()
        .map(loss -> "accepted " + Fields.number(loss.factor) + " times: " + loss.reason)
        .collect(Collectors.joining("; "));
  }

  private List<Loss> of(String name) {
    return losses.stream().filter(loss -> loss.name.equals(name)).toList();
  }
}
