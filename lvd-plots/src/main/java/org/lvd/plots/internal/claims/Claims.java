package org.lvd.plots.internal.claims;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.lvd.plots.internal.data.Results;
import org.lvd.plots.internal.data.Rows;
import org.lvd.plots.internal.data.Run;
import org.lvd.plots.internal.stats.Interval;
import org.lvd.plots.internal.tables.Csv;
import org.lvd.plots.internal.tables.Schema;

/** The paper's claims, in its order. */
public final class Claims {
  private Claims() {}

  /** Judges them all. */
  public static List<Claim> of(Results results) {
    List<Claim> claims = new ArrayList<>();
    claims.add(HeightClaim.of(results.heights()));
    claims.addAll(ofSpeedups(results, run -> true));
    claims.add(MicroClaims.siteFromScratch(results.micro()));
    claims.add(MicroClaims.tipUpdate(results.micro()));
    return List.copyOf(claims);
  }

  /** Judges the speed-ups on some of the runs. The checks are the same for any choice. */
  public static List<Claim> ofSpeedups(Results results, Predicate<Run> counted) {
    List<Claim> claims = new ArrayList<>(SweepClaims.of(Rows.where(results.sweep(), counted)));
    claims.addAll(EmpiricalClaims.of(results.empirical(), counted));
    return claims;
  }

  /** The bytes of claims.csv: one row for each number of each claim. */
  public static byte[] table(List<Claim> claims) {
    List<List<String>> rows = new ArrayList<>(List.of(Schema.CLAIMS.columns()));
    for (Claim claim : claims) {
      for (Check check : claim.checks()) {
        Interval ours = check.ours();
        rows.add(
            List.of(
                claim.id() + "/" + check.id(),
                check.band().paper(),
                number(ours.value()),
                number(ours.low()),
                number(ours.high()),
                Integer.toString(check.evidence().count()),
                check.verdict().label()));
      }
    }
    return Csv.bytesOf(rows);
  }

  private static String number(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : "";
  }
}
