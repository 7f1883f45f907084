package org.lvd.likelihood.internal.forward;

import static org.lvd.likelihood.internal.topology.JunctionTree.UPPER;

import java.util.function.IntSupplier;
import org.lvd.likelihood.internal.kernel.Junction;
import org.lvd.likelihood.internal.store.Table;
import org.lvd.likelihood.internal.topology.IntList;
import org.lvd.likelihood.internal.topology.JunctionTree;

/**
 * Some components in the order of an evaluation, as one flat list. Each also has a numbered slot,
 * which serves again as soon as its parent has read it. So the tables of a pass may be one for each
 * component, or the few that stay in the cache.
 */
public final class Steps {
  /** How a pass numbers its tables. */
  public enum Tables {
    BY_COMPONENT(1),
    BY_SLOT(5);

    private final int offset;

    Tables(int offset) {
      this.offset = offset;
    }
  }

  /** A step is its kind, and then by component and by slot its own number and its three parts'. */
  private static final int STEP = 9;

  private static final int PENDANT = 0;
  private static final int INNER = 1;
  private static final int JUNCTION = 2;

  // Flags of a junction's kind.
  private static final int SEGMENT = 4;
  private static final int ON_EDGE = 8;

  private final int[] steps;

  /**
   * Lists some components.
   *
   * @param slots by component; those of these are written, and those of their parts read
   * @param fresh gives a slot that nobody has
   */
  Steps(JunctionTree junctions, IntList components, int[] slots, IntSupplier fresh) {

    steps = new int[STEP * components.size()];
    IntList free = new IntList();
    for (int at = 0; at < steps.length; at += STEP) {
      int component = components.get(at / STEP);
      slots[component] = free.size() > 0 ? free.pop() : fresh.getAsInt();
      steps[at + 1] = component;
      steps[at + 5] = slots[component];
      if (junctions.isEdge(component)) {
        steps[at] = junctions.isSegment(component) ? INNER : PENDANT;
        continue;
      }
      steps[at] =
          JUNCTION
              | (junctions.isSegment(component) ? SEGMENT : 0)
              | (junctions.isEdge(junctions.child(component, UPPER)) ? ON_EDGE : 0);
      for (int role = 0; role < 3; role++) {
        steps[at + 2 + role] = junctions.child(component, role);
        steps[at + 6 + role] = slots[junctions.child(component, role)];
        free.add(steps[at + 6 + role]);
      }
    }
  }

  /** Returns the number of steps. */
  public int count() {
    return steps.length / STEP;
  }

  /** Returns a step's component, or its slot. */
  public int number(int step, Tables numbering) {
    return steps[STEP * step + numbering.offset];
  }

  /** Returns one of the parts of a step's junction. */
  public int part(int step, int role) {
    return steps[STEP * step + 2 + role];
  }

  /** Returns whether a step's component is a single edge. */
  public boolean isEdge(int step) {
    return steps[STEP * step] < JUNCTION;
  }

  boolean isPendant(int step) {
    return steps[STEP * step] == PENDANT;
  }

  Junction junction(int step, int[] factors, int states, Table[] tables, Tables numbering) {
    int kind = steps[STEP * step];
    int at = STEP * step + numbering.offset;
    return new Junction(
        tables[steps[at]],
        tables[steps[at + 1]],
        tables[steps[at + 2]],
        tables[steps[at + 3]],
        factors,
        factors.length / 3,
        (kind & SEGMENT) != 0 ? states : 1,
        (kind & ON_EDGE) != 0);
  }
}
