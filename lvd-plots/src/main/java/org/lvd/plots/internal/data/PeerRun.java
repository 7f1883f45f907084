package org.lvd.plots.internal.data;

/**
 * A row of peers.csv: one engine on one data set. A time that was not measured is NaN.
 *
 * @param size taxa times patterns, or NaN
 */
public record PeerRun(
    String dataset,
    String engine,
    int threads,
    double setupSeconds,
    double fullSeconds,
    double editSeconds,
    double size) {
  static PeerRun of(Row row) {
    return new PeerRun(
        row.text("dataset"),
        row.text("engine"),
        row.count("threads"),
        row.optionalPositive("setup_seconds"),
        row.positive("full_seconds"),
        row.positive("edit_seconds"),
        row.optionalPositive("taxa") * row.optionalPositive("patterns"));
  }

  /** The engine, and its threads if it had several. */
  public String contender() {
    return threads == 1 ? engine : engine + ", " + threads + " threads";
  }
}
