package org.lvd.plots.internal.figures;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.lvd.plots.internal.claims.Band;
import org.lvd.plots.internal.drawing.Axis;
import org.lvd.plots.internal.drawing.Key;
import org.lvd.plots.internal.drawing.Panel;
import org.lvd.plots.internal.drawing.Sheet;
import org.lvd.plots.internal.drawing.Style;
import org.lvd.plots.internal.drawing.Violin;
import org.lvd.plots.internal.stats.PooledSample;
import org.lvd.plots.internal.text.Words;

/** One violin of ratios for each collection, lying down so that names of any length fit. */
record CollectionViolins(List<Group> groups) {
  private static final int MOST_SHOWN = 60;
  private static final int FULL_HEIGHT = 1860;
  private static final int TALLEST_ROW = 270;
  private static final int LOWEST_ROW = 45;

  /** A collection's ratios, and the paper's range for data of its kind. */
  record Group(String name, Violin violin, Optional<Band> paper) {
    Group(String name, double[] ratios, Optional<Band> paper) {
      this(name, new Violin(PooledSample.of(ratios), Style.numbered(0)), paper);
    }
  }

  Sheet sheet(String title) {
    List<Group> shown =
        groups.stream()
            .sorted(Comparator.comparingLong(group -> -group.violin().values().count()))
            .limit(MOST_SHOWN)
            .sorted(Comparator.comparing(Group::name).reversed())
            .toList();
    List<Band> paper = shown.stream().flatMap(group -> group.paper().stream()).toList();
    double[] ratios = shown.stream().flatMapToDouble(group -> group.violin().values()).toArray();
    Axis rows =
        Axis.ofCategories(
            "", shown.stream().map(group -> group.violin().category(group.name())).toList());
    Panel panel = new Panel("", PaperMarks.axis(title, ratios, paper), rows);

    for (int i = 0; i < shown.size(); i++) {
      Optional<Band> band = shown.get(i).paper();
      if (band.isPresent()) {
        panel.shade(Panel.at(band.get().least(), i - 0.5), Panel.at(band.get().most(), i + 0.5));
      }
      shown.get(i).violin().addTo(panel, i);
    }
    panel.markNoGain();
    List<Key> legend = new ArrayList<>(Violin.LYING_LEGEND);
    legend.addAll(PaperMarks.legend(paper));
    int rowHeight = Math.max(LOWEST_ROW, Math.min(TALLEST_ROW, FULL_HEIGHT / shown.size()));
    return new Sheet(List.of(panel), 1, rowHeight * shown.size(), legend);
  }

  /** The end of the caption. */
  String reading() {
    return Violin.READING
        + (groups.size() <= MOST_SHOWN
            ? ""
            : " Only the %s largest of %s are drawn."
                .formatted(MOST_SHOWN, Words.count(groups.size(), "collection")));
  }
}
