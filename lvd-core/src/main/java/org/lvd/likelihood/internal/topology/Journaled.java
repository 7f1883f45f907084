package org.lvd.likelihood.internal.topology;

/**
 * Numbered slots whose changes an {@link UndoJournal} keeps or undoes. A slot is recorded at its
 * first change only, so a proposal of any length takes bounded memory.
 */
public abstract class Journaled implements UndoJournal.Entry {
  private final UndoJournal journal;
  private final boolean[] isChanged;
  private final IntList changed = new IntList();

  protected Journaled(UndoJournal journal, int slots) {
    this.journal = journal;
    isChanged = new boolean[slots];
  }

  /** Records a change, and returns whether it is the slot's first in this proposal. */
  protected final boolean record(int slot) {
    if (isChanged[slot]) {
      return false;
    }
    if (changed.size() == 0) {
      journal.add(this);
    }
    isChanged[slot] = true;
    changed.add(slot);
    return true;
  }

  /** Leaves the journal with nothing settled. The object must not change again. */
  protected final void withdraw() {
    if (changed.size() > 0) {
      journal.remove(this);
    }
  }

  /** Returns whether the open proposal has changed a slot. */
  public final boolean isChanged(int slot) {
    return isChanged[slot];
  }

  @Override
  public final void settleAll(boolean keep) {
    while (changed.size() > 0) {
      int slot = changed.pop();
      isChanged[slot] = false;
      settle(slot, keep);
    }
  }

  /** Keeps or undoes the change of one slot. Slots come in the reverse order of their recording. */
  protected abstract void settle(int slot, boolean keep);
}
