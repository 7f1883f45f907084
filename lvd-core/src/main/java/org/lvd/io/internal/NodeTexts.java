package org.lvd.io.internal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A text for some nodes of a tree. It takes no room while there is none. */
public final class NodeTexts {
  private @Nullable String[] texts = {};

  NodeTexts() {}

  /** Returns the text of a node, or "". */
  public String of(int node) {
    String text = node < texts.length ? texts[node] : null;
    return text == null ? "" : text;
  }

  void append(int node, String text) {
    if (node >= texts.length) {
      texts = Arrays.copyOf(texts, node + node / 2 + 16);
    }
    texts[node] = texts[node] == null ? text : texts[node] + text;
  }

  /** Returns a copy with another text for one node. */
  NodeTexts with(int node, String text) {
    NodeTexts copy = new NodeTexts();
    copy.texts = Arrays.copyOf(texts, Math.max(texts.length, node + 1));
    copy.texts[node] = text;
    return copy;
  }

  /** Moves each node's text to the node's new number. */
  void renumber(int[] numbers) {
    @Nullable String[] moved = new String[texts.length == 0 ? 0 : numbers.length];
    for (int node = 0; node < Math.min(texts.length, numbers.length); node++) {
      moved[numbers[node]] = texts[node];
    }
    texts = moved;
  }
}
