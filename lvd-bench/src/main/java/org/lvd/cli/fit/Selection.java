package org.lvd.cli.fit;

import static org.lvd.cli.fit.RankingTable.format;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.lvd.alignment.Alignment;
import org.lvd.cli.fit.ClassedSites.Site;
import org.lvd.likelihood.Fit;
import org.lvd.likelihood.Options;

/**
 * Prints the omegas of a fit, and its positively selected sites. Without codons it prints nothing.
 */
public final class Selection {
  private final List<ClassedSites> parts;

  /** Takes a fit, with the name that its model was given. */
  public Selection(String name, Fit fit, Alignment alignment, Options options) {
    parts = ClassedSites.of(name, fit, alignment, options, ClassedSites::haveOmegas);
  }

  /** Returns the lines for people. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    for (ClassedSites part : parts) {
      StringBuilder omegas = new StringBuilder("  omega");
      StringBuilder shares = new StringBuilder("  share");
      for (int at = 0; at < part.classes().size(); at++) {
        omegas.append(format(" %8.4f", part.omega(at)));
        shares.append(format(" %8.4f", part.classes().get(at).weight()));
      }
      lines.addAll(
          List.of(
              "classes of codons under " + part.title() + ":",
              omegas.toString(),
              shares.toString()));
      if (part.canSelect()) {
        addSelected(part, lines);
      }
    }
    return lines;
  }

  private static void addSelected(ClassedSites part, List<String> lines) {
    List<Site> selected = part.selected();
    lines.add(
        format(
            "  P(omega>1) exceeds %s at %d of %d codons, by naive empirical Bayes (not codeml's BEB)",
            ClassedSites.SURE, selected.size(), part.sites().size()));
    if (!selected.isEmpty()) {
      lines.add(
          format(
              "%8s %11s %11s  amino acid of %s",
              part.byCodon() ? "codon" : "column", "P(omega>1)", "mean omega", part.sequence()));
    }
    for (Site site : selected) {
      lines.add(
          format(
              "%8d %11.4f %11.4f  %s",
              site.number(), part.positive(site), part.meanOmega(site), site.residue()));
    }
  }

  /** Adds the same to the object of the fit. */
  public void addTo(JsonWriter json) throws IOException {
    if (parts.isEmpty()) {
      return;
    }
    json.name("selection").beginArray();
    for (ClassedSites part : parts) {
      json.beginObject().name("part").value(part.part()).name("classes").beginArray();
      for (int at = 0; at < part.classes().size(); at++) {
        json.beginObject().name("omega").value(part.omega(at));
        json.name("share").value(part.classes().get(at).weight()).endObject();
      }
      json.endArray().name("method").value("naive empirical Bayes").name("sites").beginArray();
      for (Site site : part.selected()) {
        json.beginObject().name("site").value(site.number());
        json.name("residue").value(String.valueOf(site.residue()));
        json.name("pPositive").value(part.positive(site));
        json.name("meanOmega").value(part.meanOmega(site)).endObject();
      }
      json.endArray().endObject();
    }
    json.endArray();
  }
}
