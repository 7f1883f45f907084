package org.lvd.plots.internal.claims;

import java.util.List;
import org.lvd.plots.internal.data.Rows;

/**
 * One statement of the paper, held against the results.
 *
 * @param id a name for links and claims.csv
 * @param statement what the paper says, and how it is measured here
 * @param figure the name of the figure that shows its data
 * @param gaps how the runs fall short of the claim's range or conditions
 */
public record Claim(
    String id,
    String title,
    String statement,
    String figure,
    List<Check> checks,
    List<String> gaps) {
  /** It differs if any number does, and otherwise has the verdict that all share, if any. */
  public Verdict verdict() {
    List<Verdict> verdicts = checks.stream().map(Check::verdict).distinct().toList();
    if (verdicts.contains(Verdict.DIFFERS)) {
      return Verdict.DIFFERS;
    }
    return verdicts.size() == 1 ? verdicts.get(0) : Verdict.INCONCLUSIVE;
  }

  /** The claim in plain words, within a sentence. */
  public String phrase() {
    return switch (id) {
      case "heights" -> "how much shallower the balanced decomposition is";
      case "rarely-slower" -> "the share of real data sets on which it is slower";
      case "grove-rarely-slower" -> "the share of RAxML Grove on which it is slower";
      case "site-from-scratch" -> "that a single site takes at most 4 times as long";
      case "tip-update" -> "how the time of an update grows with the tree";
      default -> "the " + Character.toLowerCase(title.charAt(0)) + title.substring(1);
    };
  }

  /** The checks with this verdict. */
  public List<Check> checks(Verdict verdict) {
    return Rows.where(checks, check -> check.verdict() == verdict);
  }
}
