package org.lvd.bench.release;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import java.util.List;
import org.junit.jupiter.api.Test;

/** Holds the rules of docs/architecture.md. */
final class ArchitectureTest {
  /** In the order in which data flows. A package may use those before it, and none after it. */
  private static final List<String> FLOW =
      List.of("tree", "alignment", "model", "io", "sim", "decomposition", "likelihood", "bench");

  @Test
  void packagesHaveNoCycles() {
    slices().matching("org.(**)").should().beFreeOfCycles().check(Product.CLASSES);
  }

  @Test
  void dataFlowsOneWay() {
    for (int stage = 1; stage < FLOW.size(); stage++) {
      noClasses()
          .that()
          .resideInAnyPackage(packages(FLOW.subList(0, stage)))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages(FLOW.subList(stage, FLOW.size())))
          .check(Product.CLASSES);
    }
  }

  @Test
  void evaluationReadsNoFiles() {
    noClasses()
        .that()
        .resideInAnyPackage(packages(List.of("decomposition", "likelihood")))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.lvd.io..", "java.nio.file..")
        .check(Product.CLASSES);
  }

  @Test
  void figuresComeFromTablesAlone() {
    noClasses()
        .that()
        .resideInAPackage("org.lvd.plots..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(packages(FLOW))
        .check(Product.CLASSES);
  }

  @Test
  void onlyTheEntryPointsUseTheCommandLine() {
    noClasses()
        .that()
        .resideOutsideOfPackages("org.lvd.bench", "org.lvd.bench.cli..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.lvd.bench.cli..")
        .check(Product.CLASSES);
  }

  private static String[] packages(List<String> names) {
    return names.stream().map(name -> "org.lvd." + name + "..").toArray(String[]::new);
  }
}
