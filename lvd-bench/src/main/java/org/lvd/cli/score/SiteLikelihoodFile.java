package org.lvd.cli.score;

import static java.nio.charset.StandardCharsets.US_ASCII;

import org.lvd.bench.output.OutputFile;
import org.lvd.likelihood.Score;

/**
 * Per-site log-likelihoods as RAxML-NG writes them and CONSEL reads them: a line "trees sites",
 * then for each tree a name and one value per site.
 */
public final class SiteLikelihoodFile {
  private final OutputFile file;
  private long treeCount;
  private int siteCount;

  /** Writes to the given file. */
  public SiteLikelihoodFile(OutputFile file) {
    this.file = file;
  }

  /** Returns the file. */
  public OutputFile file() {
    return file;
  }

  /** Adds the row of the next tree. */
  public void add(Score score) {
    double[] siteLogLikelihoods = SiteNumbers.under(score.model()).sums(score.siteLogLikelihoods());
    siteCount = siteLogLikelihoods.length;
    file.write(
        out -> {
          out.write(("tree" + ++treeCount).getBytes(US_ASCII));
          for (double value : siteLogLikelihoods) {
            out.write((" " + value).getBytes(US_ASCII));
          }
          out.write('\n');
        });
  }

  /** Adds the first line, which is known last. */
  public void finish() {
    file.addFirstLine(treeCount + " " + siteCount);
  }
}
