package org.lvd.plots.internal.claims;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.lvd.plots.internal.data.Rows;
import org.lvd.plots.internal.data.Run;

/** The collections of real data that the paper uses, known by a part of their name in a table. */
public enum PaperCollection {
  TREEBASE("TreeBASE", "treebase", true),
  GROVE("RAxML Grove (real trees, simulated alignments)", "raxml-grove", true),
  HOGENOM("HOGENOM", "hogenom", false),
  RAXML_NG("RAxML-NG 1.2 test set", "raxml-ng", false);

  /** The two parts of HOGENOM that the paper times, which may lie in folders of these names. */
  private static final Set<String> HOGENOM_PHYLA = Set.of("gammaproteobacteria", "eukaryota");

  private final String title;
  private final String key;
  private final boolean fetchable;

  PaperCollection(String title, String key, boolean fetchable) {
    this.title = title;
    this.key = key;
    this.fetchable = fetchable;
  }

  /** Its name in the report. */
  public String title() {
    return title;
  }

  /** Its name as a folder, and for {@code datasets fetch}. */
  public String key() {
    return key;
  }

  /** Whether {@code datasets fetch} can download it. */
  public boolean isFetchable() {
    return fetchable;
  }

  /** The pairs of this collection that are of the paper's kind: nucleotides, above 100 taxa. */
  public List<Run> pairs(List<Run> runs) {
    return Rows.where(runs, run -> run.isOfThePapersKind() && isNamedBy(run.collection()));
  }

  /** Grove has no alignments of its own. Simulated data never passes for any other. */
  private boolean isNamedBy(String collection) {
    String name = letters(collection);
    boolean phylum = this == HOGENOM && HOGENOM_PHYLA.contains(name);
    return (phylum || name.contains(letters(key)))
        && (this == GROVE || !(name.contains("simulated") || GROVE.isNamedBy(name)));
  }

  private static String letters(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "");
  }
}
