package org.lvd.likelihood.internal.topology;

import java.util.ArrayList;
import java.util.List;

/** Lists what the open proposal has changed, so that settling it costs no more than making it. */
public final class UndoJournal {
  /** Something that a proposal has changed. */
  interface Entry {
    /** Keeps or undoes all its changes. */
    void settleAll(boolean keep);
  }

  private final List<Entry> changed = new ArrayList<>();

  /** Threads that work on different objects may call this at once. */
  synchronized void add(Entry object) {
    changed.add(object);
  }

  synchronized void remove(Entry object) {
    changed.remove(object);
  }

  /** Keeps every change. */
  public void accept() {
    settle(true);
  }

  /** Undoes every change. */
  public void reject() {
    settle(false);
  }

  private void settle(boolean keep) {
    for (int at = 0; at < changed.size(); at++) {
      changed.get(at).settleAll(keep);
    }
    changed.clear();
  }
}
