package org.lvd.likelihood.internal.topology;

import java.util.Arrays;
import java.util.function.IntConsumer;

/** A growing list of ints, which also serves as a stack. */
public final class IntList {
  private int[] values = new int[16];
  private int size;

  /** Appends a value. */
  public void add(int value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, 2 * size);
    }
    values[size++] = value;
  }

  /** Returns the value at a place below {@link #size}. */
  public int get(int at) {
    return values[at];
  }

  /** Removes and returns the last value. */
  public int pop() {
    return values[--size];
  }

  /** Returns the number of values. */
  public int size() {
    return size;
  }

  /** Keeps only the given number of values at the start. */
  public void truncate(int count) {
    size = count;
  }

  /** Returns a copy of the values. */
  public int[] toArray() {
    return Arrays.copyOf(values, size);
  }

  /** Calls the action for each value in order. */
  public void forEach(IntConsumer action) {
    for (int at = 0; at < size; at++) {
      action.accept(values[at]);
    }
  }

  /** Reverses the values from the given place on. */
  public void reverseFrom(int first) {
    for (int low = first, high = size - 1; low < high; low++, high--) {
      int value = values[low];
      values[low] = values[high];
      values[high] = value;
    }
  }
}
