package org.lvd.io.internal;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What stands at a tree's nodes beside names and lengths. It takes no room while there is none. */
public final class NodeTexts {
  /** Where a text stands in {@code (a,b)LABEL MARK[NODE]:[BEFORE_LENGTH]0.1[AFTER_LENGTH]}. */
  public enum Place {
    LABEL,
    MARK,
    NODE,
    BEFORE_LENGTH,
    AFTER_LENGTH
  }

  private static final @Nullable String[] NONE = {};

  private final Map<Place, @Nullable String[]> texts = new EnumMap<>(Place.class);

  NodeTexts() {}

  /** Returns a node's text, or "". Comments are in their brackets. */
  public String at(int node, Place place) {
    @Nullable String[] all = texts.getOrDefault(place, NONE);
    String text = node < all.length ? all[node] : null;
    return text == null ? "" : text;
  }

  void append(int node, Place place, String text) {
    @Nullable String[] all = texts.getOrDefault(place, NONE);
    if (node >= all.length) {
      all = Arrays.copyOf(all, node + node / 2 + 16);
      texts.put(place, all);
    }
    all[node] = at(node, place) + text;
  }

  /** Moves each node's texts to the node's new number. */
  void renumber(int[] numbers) {
    texts.replaceAll(
        (place, all) -> {
          @Nullable String[] moved = new String[numbers.length];
          for (int node = 0; node < Math.min(all.length, numbers.length); node++) {
            moved[numbers[node]] = all[node];
          }
          return moved;
        });
  }

  /** Returns a copy with another label on one node. */
  NodeTexts withLabel(int node, String label) {
    NodeTexts copy = new NodeTexts();
    copy.texts.putAll(texts);
    @Nullable String[] labels = texts.getOrDefault(Place.LABEL, NONE);
    labels = Arrays.copyOf(labels, Math.max(labels.length, node + 1));
    labels[node] = label;
    copy.texts.put(Place.LABEL, labels);
    return copy;
  }

  /** Returns a copy with the comments that stay true under other lengths. */
  NodeTexts withoutMeasures(int tipCount) {
    NodeTexts copy = new NodeTexts();
    copy.texts.putAll(texts);
    for (Place place : List.of(Place.NODE, Place.BEFORE_LENGTH, Place.AFTER_LENGTH)) {
      @Nullable String[] kept = new String[texts.getOrDefault(place, NONE).length];
      Arrays.setAll(kept, node -> Comments.withoutMeasures(at(node, place), node < tipCount));
      copy.texts.put(place, kept);
    }
    return copy;
  }
}
