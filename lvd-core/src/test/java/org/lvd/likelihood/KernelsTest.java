package org.lvd.likelihood;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.lvd.likelihood.Fixtures.GTR;
import static org.lvd.likelihood.Fixtures.assertClose;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lvd.alignment.Alignment;
import org.lvd.model.Model;
import org.lvd.tree.Phylogeny;
import org.lvd.tree.SampleTrees;

/** The choice of kernels, each in a JVM of its own. */
class KernelsTest {
  private static final String MODULE = "--add-modules=jdk.incubator.vector ";
  private static final String EXPECTED = "lvd.expected.kernels";

  /** No vector kernel runs without loading a class whose name starts so. */
  private static final String VECTOR_CLASS = "jdk.incubator.vector.Double";

  @TempDir Path folder;

  private record Case(Phylogeny tree, Alignment alignment, Model model) {
    static List<Case> all() {
      Random random = new Random(5);
      Phylogeny tree = SampleTrees.random(12, random);
      List<Case> cases = new ArrayList<>();
      for (String text : List.of(GTR, GTR + "+G4{0.5}", "LG")) {
        Model model = Model.parse(text);
        cases.add(new Case(tree, Fixtures.alignment(tree, model, 9, 0.3, random), model));
      }
      return cases;
    }
  }

  /**
   * Writes the kernels' name, the notice, and for each case the engine's value, the gap between its
   * two slopes, and the updating's values.
   */
  static final class Child {
    private Child() {}

    public static void main(String[] arguments) throws IOException {
      List<String> lines = new ArrayList<>(List.of(Kernels.name(), Kernels.notice().orElse("")));
      for (Case one : Case.all()) {
        TreeLikelihood likelihood = TreeLikelihood.of(one.tree, one.alignment, one.model);
        lines.add("" + likelihood.logLikelihood());
        lines.add("" + (likelihood.branchSlope(0).slope() - likelihood.branchGradient()[0]));
        for (Algorithm algorithm : List.of(Algorithm.LVD, Algorithm.PRUNING, Algorithm.PLANNED)) {
          Scorer scorer = Scorer.of(one.alignment, one.model, algorithm, 1);
          lines.add("" + scorer.score(one.tree).logLikelihood());
        }
      }
      Files.write(Path.of(arguments[0]), lines);
    }
  }

  private record Outcome(String name, String notice, boolean usedVectors) {}

  /** Runs the child and checks its values. */
  private Outcome run(String flags) throws IOException, InterruptedException {
    Path result = folder.resolve("result");
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(flags.split(" ")));
    command.addAll(List.of("-verbose:class", "-cp", System.getProperty("java.class.path")));
    command.addAll(List.of(Child.class.getName(), result.toString()));
    Process child = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(child.getInputStream().readAllBytes(), UTF_8);
    assertThat(child.waitFor()).as(output.replaceAll("(?m)^\\[.*\\R", "")).isZero();

    List<String> lines = Files.readAllLines(result);
    int line = 2;
    for (Case one : Case.all()) {
      double[] sites = LogSpacePruning.siteLogs(one.tree, one.alignment, one.model);
      assertClose(Double.parseDouble(lines.get(line++)), DoubleStream.of(sites).sum(), "engine");
      assertThat(Math.abs(Double.parseDouble(lines.get(line++)))).as("two slopes").isLessThan(1e-8);
      for (String method : List.of("LvD", "pruning", "planned")) {
        assertClose(Double.parseDouble(lines.get(line++)), DoubleStream.of(sites).sum(), method);
      }
    }
    return new Outcome(lines.get(0), lines.get(1), output.contains(VECTOR_CLASS));
  }

  @ParameterizedTest
  @CsvSource({
    MODULE + "-XX:-UseFMA, no fused multiply-add",
    MODULE + "-XX:TieredStopAtLevel=1, optimising compiler is off",
    MODULE + "-XX:TieredStopAtLevel=3, optimising compiler is off",
    MODULE + "-Xint, optimising compiler is off",
    MODULE + "-XX:+UnlockExperimentalVMOptions -XX:-EnableVectorSupport, intrinsics are turned off",
    MODULE + "-XX:+UnlockDiagnosticVMOptions -XX:DisableIntrinsic=_VectorTernaryOp, turned off",
    MODULE + "-Dlvd.kernel=scalar, lvd.kernel asks for them",
    MODULE + "--limit-modules=java.base, jdk.management is absent",
    "-Xmx256m, --add-modules=jdk.incubator.vector"
  })
  void aJvmThatWouldRunVectorsSlowlyGetsScalarKernelsAndTheReason(String flags, String reason)
      throws Exception {
    Outcome outcome = run(flags);

    assertThat(outcome.name).isEqualTo("scalar");
    assertThat(outcome.notice).contains(reason);
    assertThat(outcome.usedVectors).isFalse();
  }

  @Test
  @EnabledOnOs(architectures = {"amd64", "x86_64"})
  void anX86WithoutAvxHasNoFusedMultiplyAdd() throws Exception {
    assertThat(run(MODULE + "-XX:UseAVX=0").notice).contains("no fused multiply-add");
  }

  @Test
  void narrowVectorsAreUsed() throws Exception {
    assertThat(run(MODULE + "-XX:MaxVectorSize=16")).isEqualTo(new Outcome("vector-128", "", true));
  }

  /** Without this, the build's second run of the tests could pass on the wrong kernels. */
  @Test
  @EnabledIfSystemProperty(named = EXPECTED, matches = ".+")
  void theKernelsAreThoseThatTheBuildExpects() {
    assertThat(Kernels.name()).as("%s", Kernels.notice()).isEqualTo(System.getProperty(EXPECTED));
  }
}
