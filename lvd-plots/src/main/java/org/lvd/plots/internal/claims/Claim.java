package org.lvd.plots.internal.claims;

import java.util.List;

/**
 * One statement of the paper, held against the results.
 *
 * @param id a name for links
 * @param statement what the paper says, and how it is measured here
 * @param gaps how the runs fall short of the claim's range or conditions
 */
public record Claim(
    String id, String title, String statement, List<Check> checks, List<String> gaps) {
  /** Differs if any check does, and is reproduced if all those that were run are. */
  public Verdict verdict() {
    if (count(Verdict.DIFFERS) > 0) {
      return Verdict.DIFFERS;
    }
    return count(Verdict.REPRODUCED) > 0 ? Verdict.REPRODUCED : Verdict.NOT_RUN;
  }

  /** Whether there is a verdict that rests on only part of what the paper covers. */
  public boolean isPartial() {
    return verdict() != Verdict.NOT_RUN && (!gaps.isEmpty() || count(Verdict.NOT_RUN) > 0);
  }

  /** How many checks have this verdict. */
  public long count(Verdict verdict) {
    return checks.stream().filter(check -> check.verdict() == verdict).count();
  }
}
