package org.lvd.bench.cluster;

import java.io.IOException;
import java.util.List;
import org.lvd.InputException;

/** Some work, cut into the tasks of a Slurm job array. */
public interface JobArray {
  /** The most tasks that may be asked for. */
  int MOST_SHARDS = 100_000;

  /** Returns the number of tasks: those asked for, or one per piece if there are fewer pieces. */
  static int tasks(int shards, int pieces) {
    if (shards < 1 || shards > MOST_SHARDS) {
      throw new InputException(
          "--shards %s is out of range; give 1 to %s".formatted(shards, MOST_SHARDS));
    }
    return Math.min(shards, pieces);
  }

  /** Returns the size of the array. */
  int tasks();

  /** Returns the size and cost of the whole work, in words. */
  String forecast();

  /** Returns a request that suits the longest and the largest task. */
  Request request();

  /** Writes the scripts. */
  SlurmScripts write(Request request, List<String> sbatchOptions) throws IOException;
}
