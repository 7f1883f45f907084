package org.lvd.io.internal;

import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import org.lvd.tree.internal.BranchMarks;

/** The trees of a NEXUS file's TREES blocks, one after the other. */
final class NexusTrees implements Iterator<WrittenTree> {
  private static final Stops KEY_STOPS = Stops.orNoBreak(" \t[;,");
  private static final Stops ENTRY_STOPS = new Stops(" \t[;,");

  private final Text text;
  private final boolean keepsComments;
  private final Nexus nexus;
  private final Map<String, String> translation = new HashMap<>();
  private boolean atTree;

  NexusTrees(Text text, boolean keepsComments) {
    this.text = text;
    this.keepsComments = keepsComments;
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
      String key = nexus.keptName(KEY_STOPS);
      if (translation.put(key, nexus.keptName(ENTRY_STOPS)) != null) {
        throw text.refusal("TRANSLATE has the key %s twice; give each taxon its own", key);
      }
      if (!Tokens.accept(text, ',')
          && text.peek() != ';'
          && text.peek() != Text.END
          && !nexus.atCommand()) {
        throw text.refusal(
            "the TRANSLATE entry %s is not followed by ',' or ';'; quote a name that has spaces",
            key);
      }
    }
  }

  @Override
  public WrittenTree next() {
    atTree = false;
    while (!Tokens.accept(text, '=')) {
      if (text.peek() == ';' || text.peek() == Text.END) {
        throw text.refusal(
            "this TREE command ends before its '='; complete it, or remove it if a run was cut off"
                + " while writing it");
      }
      text.accept('*'); // It marks the default tree.
      nexus.keyword();
    }
    return Newick.read(text, this::translate, nexus::atCommand, keepsComments);
  }

  /** A branch mark after a key stays on the name, as it would had the name been written out. */
  private String translate(String label) {
    String name = translation.get(label);
    if (name != null) {
      return name;
    }
    String key = nexus.isTaxon(label) ? label : BranchMarks.strip(label);
    return translation.getOrDefault(key, nexus.taxon(key)) + label.substring(key.length());
  }
}
