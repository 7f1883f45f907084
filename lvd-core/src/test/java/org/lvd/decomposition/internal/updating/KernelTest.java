package org.lvd.decomposition.internal.updating;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lvd.decomposition.Decomposition;
import org.lvd.internal.numerics.Vectors;
import org.lvd.internal.numerics.WideSum;
import org.lvd.likelihood.Kernels;
import org.lvd.tree.SampleTrees;

/**
 * These fail, and do not skip, where the vector module is absent. They run this JVM's width alone,
 * since using two widths in one JVM slows both; the build runs them again at 128 bits.
 */
class KernelTest {
  private static int[] widths() {
    return new int[] {KernelChoice.SCALAR, Vectors.bits()};
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 8, 20, 28})
  void everyKernelEqualsTheGeneralOne(int states) {
    Random random = new Random(states);
    for (int taxa : new int[] {2, 3, 17, 40}) {
      Program program =
          new Program(Decomposition.balanced(SampleTrees.random(taxa, random)), states);
      double[] start = random.doubles(program.length, 0, 2.0 / states).toArray();
      int[] all = IntStream.range(0, 2 * taxa - 3).toArray();
      double[] expected = start.clone();
      new ScalarKernel(states, program.operations, expected, null).recompute(all, all.length);

      for (int bits : widths()) {
        double[] actual = start.clone();
        KernelChoice.of(bits, states, program.operations, actual, null).recompute(all, all.length);

        for (int at = 0; at < expected.length; at++) {
          assertThat(actual[at]).isCloseTo(expected[at], within(1e-13 * expected[at]));
        }
      }
    }
  }

  /** A kernel that rescales wrongly can hide behind the wide one, so each must cope alone. */
  @ParameterizedTest
  @ValueSource(ints = {4, 8, 20})
  void everyKernelRescalesFarBelowTheSmallestDouble(int states) {
    Random random = new Random(states);
    Program program = new Program(Decomposition.balanced(SampleTrees.random(60, random)), states);
    double[] start = random.doubles(program.length, 0x1p-140, 0x1p-130).toArray();
    double[] frequencies = random.doubles(states).toArray();
    int[] all = IntStream.range(0, program.operations.length / Program.STRIDE).toArray();
    Kernel wide = new WideKernel(states, program.operations, start);
    WideSum expected = new WideSum();
    wide.recompute(all, all.length);
    wide.likelihood(program.rootOffset(), frequencies, expected);

    for (int bits : widths()) {
      double[] partials = start.clone();
      Kernel kernel =
          KernelChoice.of(bits, states, program.operations, partials, new Rescaling(partials));
      WideSum actual = new WideSum();
      kernel.recompute(all, all.length);

      assertThat(kernel.likelihood(program.rootOffset(), frequencies, actual)).isTrue();
      assertThat(actual.log()).isCloseTo(expected.log(), within(1e-10)).isLessThan(-5000);
    }
  }

  @Test
  void theKernelsHaveTheWidthThatUsersAreTold() {
    boolean narrow = Kernels.name().equals("vector-128");

    assertThat(KernelChoice.fastest(4, new int[0], new double[0], null))
        .isInstanceOf(narrow ? VectorKernel128.class : VectorKernel.class);
    assertThat(KernelChoice.fastest(20, new int[0], new double[0], null))
        .isInstanceOf(narrow ? TwentyKernel128.class : TwentyKernel.class);
  }
}
