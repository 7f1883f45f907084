package org.lvd.likelihood.internal.updating;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lvd.decomposition.Decomposition;
import org.lvd.tree.SampleTrees;

class KernelTest {
  /** It fails, and does not skip, where the vector module is absent. */
  @ParameterizedTest
  @ValueSource(ints = {4, 20})
  void theVectorKernelEqualsItsScalarTwin(int states) {
    Random random = new Random(states);
    for (int taxa : new int[] {2, 3, 17, 40}) {
      Program program =
          new Program(Decomposition.balanced(SampleTrees.random(taxa, random)), states);
      double[] scalar = random.doubles(program.length, 0, 2.0 / states).toArray();
      double[] vector = scalar.clone();
      int[] all = IntStream.range(0, 2 * taxa - 3).toArray();

      new ScalarKernel(states, program.operations, scalar, null).recompute(all, all.length);
      Kernel.vector(states, program.operations, vector, null).recompute(all, all.length);

      for (int at = 0; at < scalar.length; at++) {
        assertThat(vector[at]).isCloseTo(scalar[at], within(1e-13 * scalar[at]));
      }
    }
  }
}
