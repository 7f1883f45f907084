package org.lvd.bench.experiment;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lvd.bench.results.Machine;
import org.lvd.plots.internal.tables.Layout;
import org.lvd.plots.internal.tables.Row;
import org.lvd.plots.internal.tables.Schema;

/** Says of each timed row where it was timed: {@code machines.csv}. */
final class MachineRows {

  static final Layout LAYOUT = Schema.MACHINES;

  private final Map<String, Object> here;

  MachineRows(String experiment) {
    Machine machine = Machine.current();
    here =
        Map.of(
            "experiment", experiment,
            "host", Machine.host(),
            "cpu", machine.cpu(),
            "kernel", machine.kernel(),
            "java", System.getProperty("java.version"),
            "heap_mb", Runtime.getRuntime().maxMemory() >> 20,
            "commit", machine.commit());
  }

  /** Returns the row which says that a timed row is from this process. */
  List<Object> of(Row timed) {
    Map<String, Object> values = new HashMap<>(Naming.keysOf(timed));
    values.put("method", timed.text("method"));
    values.putAll(here);
    return LAYOUT.row(values);
  }
}
