package org.lvd.io.internal;

import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import org.lvd.tree.Phylogeny;

/** The trees of a NEXUS file's TREES blocks, one after the other. */
final class NexusTrees implements Iterator<Phylogeny> {
  private static final Stops ENTRY_STOPS = new Stops(" \t[;,");

  private final Text text;
  private final Nexus nexus;
  private final Map<String, String> translation = new HashMap<>();
  private boolean atTree;

  NexusTrees(Text text) {
    this.text = text;
    this.nexus = new Nexus(text);
  }

  @Override
  public boolean hasNext() {
    while (!atTree) {
      String command = nexus.nextCommand();
      if (command == null) {
        return false;
      }
      switch (nexus.block() + " " + command) {
        case "TREES BEGIN" -> {
          translation.clear();
          nexus.skipCommand();
        }
        case "TREES TRANSLATE" -> readTranslation();
        // Trees after an END are those of a resumed run.
        case "TREES TREE", "TREES UTREE", " TREE" -> atTree = true;
        default -> nexus.skipCommand();
      }
    }
    return true;
  }

  private void readTranslation() {
    while (!nexus.commandEnds()) {
      String key = nexus.keptName(ENTRY_STOPS);
      if (translation.put(key, nexus.keptName(ENTRY_STOPS)) != null) {
        throw text.refusal("TRANSLATE has the key %s twice; give each taxon its own", key);
      }
      if (!Tokens.accept(text, ',') && text.peek() != ';' && text.peek() != Text.END) {
        throw text.refusal(
            "the TRANSLATE entry %s is not followed by ',' or ';'; quote a name that has spaces",
            key);
      }
    }
  }

  @Override
  public Phylogeny next() {
    atTree = false;
    while (!Tokens.accept(text, '=')) {
      if (text.peek() == ';' || text.peek() == Text.END) {
        throw text.refusal(
            "this TREE command ends before its '='; complete it, or remove it if a run was cut off"
                + " while writing it");
      }
      nexus.keyword(); // The tree's name, or the star that marks the default tree.
    }
    return Newick.read(text, this::translate);
  }

  private String translate(String label) {
    String name = translation.get(label);
    return name == null ? nexus.taxon(label) : name;
  }
}
