package org.lvd.cli.fit;

import java.util.List;
import org.lvd.alignment.Alignment;
import org.lvd.model.Ascertainment;
import org.lvd.model.FreeModel;
import org.lvd.model.Partition;

/** A model to fit, with the string or file name that the user gave for it. */
public record Candidate(String name, FreeModel model) {
  /**
   * Returns for each site 0 if it is not scored, and else a number for the alphabet that it has.
   */
  byte[] dataOfSites(Alignment rows) {
    byte[] kinds = new byte[rows.siteCount()];
    for (Partition part : model.start().partitions(rows)) {
      byte kind = (byte) part.siteModel().alphabet().stateCount();
      for (int site : part.sites()) {
        kinds[site] = rows.weight(site) > 0 ? kind : 0;
      }
    }
    return kinds;
  }

  /** Returns the counts of constant sites in its corrections, which are data too. */
  List<List<Double>> countedSites(Alignment rows) {
    return model.start().partitions(rows).stream()
        .flatMap(part -> part.siteModel().ascertainment().stream())
        .map(Ascertainment::counts)
        .filter(counts -> !counts.isEmpty())
        .toList();
  }
}
