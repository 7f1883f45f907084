package org.lvd.likelihood.internal.topology;

/** An array of doubles that a rejection restores. One further slot stands for all of them. */
public final class JournaledDoubles extends Journaled {
  private final double[] values;
  private final double[] accepted;

  /** Takes over an array. */
  public JournaledDoubles(UndoJournal journal, double... values) {
    super(journal, values.length + 1);
    this.values = values;
    accepted = values.clone();
  }

  /** Returns the number of values. */
  public int size() {
    return values.length;
  }

  /** Returns a current value. */
  public double get(int slot) {
    return values[slot];
  }

  /** Proposes a value. */
  public void set(int slot, double value) {
    record(slot);
    values[slot] = value;
  }

  /** Proposes the first values. */
  public void setAll(double[] first) {
    record(values.length);
    System.arraycopy(first, 0, values, 0, first.length);
  }

  @Override
  protected void settle(int slot, boolean keep) {
    double[] from = keep ? values : accepted;
    double[] to = keep ? accepted : values;
    if (slot == values.length) {
      System.arraycopy(from, 0, to, 0, slot);
    } else {
      to[slot] = from[slot];
    }
  }
}
