package org.lvd.bench.release;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the rules of docs/architecture.md. */
final class ArchitectureTest {
  /** In the order in which data flows. A package may use those before it, and none after it. */
  private static final List<String> FLOW =
      List.of(
          "tree",
          "alignment",
          "model",
          "io",
          "sim",
          "internal",
          "decomposition",
          "likelihood",
          "search",
          "support",
          "bench");

  private static final String INTERNAL = "org.lvd.likelihood.internal";

  /** The engine's layers, from the bottom. Each may use those before it. */
  private static final List<String> LAYERS =
      List.of(
          "topology",
          "store",
          "subpattern",
          "kernel",
          "plan",
          "forward",
          "gradient",
          "rearrange",
          "block",
          "edge",
          "engine",
          "fit");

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
  void eachLayerUsesOnlyThoseBelowIt() {
    for (int layer = 0; layer < LAYERS.size(); layer++) {
      assertUsesOnly(LAYERS.get(layer), LAYERS.subList(0, layer));
    }
  }

  private static void assertUsesOnly(String layer, List<String> below) {
    String[] allowed =
        Stream.concat(Stream.of(layer), below.stream())
            .map(name -> INTERNAL + "." + name)
            .toArray(String[]::new);
    noClasses()
        .that()
        .resideInAPackage(INTERNAL + "." + layer)
        .should()
        .dependOnClassesThat(
            resideInAPackage("org.lvd.likelihood..").and(resideOutsideOfPackages(allowed)))
        .check(Product.CLASSES);
  }

  /** It reads the source, since a package-info.java without annotations need leave no class. */
  @Test
  void everyPackageOfTheEngineIsALayerAndDescribesItself() {
    Path source = Path.of("../lvd-core/src/main/java");
    List<String> found =
        Product.CLASSES.that(resideInAPackage(INTERNAL + "..")).stream()
            .map(JavaClass::getPackageName)
            .distinct()
            .toList();

    assertThat(found)
        .containsExactlyInAnyOrderElementsOf(
            LAYERS.stream().map(name -> INTERNAL + "." + name).toList());
    for (String name : found) {
      assertThat(source.resolve(name.replace('.', '/')).resolve("package-info.java"))
          .content()
          .startsWith("/**");
    }
  }

  @Test
  void theManualNamesEveryPackage() throws IOException {
    String page = Files.readString(Path.of("../docs/architecture.md"));
    String picture = Files.readString(Path.of("../docs/layers.svg"));

    assertThat(picture).contains(LAYERS.stream().map(layer -> ">" + layer + "<").toList());
    assertThat(page)
        .contains(
            Product.CLASSES.stream()
                .map(JavaClass::getPackageName)
                .distinct()
                .filter(name -> name.startsWith("org.lvd.") && !name.startsWith(INTERNAL))
                .map(name -> "`" + name.substring("org.lvd.".length()) + "`")
                .toList());
  }

  @Test
  void theEngineStandsBesideThePapersMethod() {
    noClasses()
        .that()
        .resideInAPackage(INTERNAL + "..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.lvd.decomposition.internal..")
        .check(Product.CLASSES);
  }

  @Test
  void theEnginesClassesHaveNoCycles() {
    slices().assignedFrom(new TopLevelClasses()).should().beFreeOfCycles().check(Product.CLASSES);
  }

  /** Each class of the engine or the updating, together with those nested in it. */
  private static final class TopLevelClasses implements SliceAssignment {
    @Override
    public SliceIdentifier getIdentifierOf(JavaClass type) {
      String name = type.getBaseComponentType().getName();
      return name.startsWith(INTERNAL) || name.startsWith("org.lvd.decomposition.internal.updating")
          ? SliceIdentifier.of(name.replaceFirst("\\$.*", ""))
          : SliceIdentifier.ignore();
    }

    @Override
    public String getDescription() {
      return "the top-level classes of the engine and the updating";
    }
  }

  @Test
  void evaluationReadsNoFiles() {
    noClasses()
        .that()
        .resideInAnyPackage(
            packages(List.of("internal", "decomposition", "likelihood", "search", "support")))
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
        .resideOutsideOfPackages("org.lvd.bench", "org.lvd.cli..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.lvd.cli..")
        .check(Product.CLASSES);
  }

  private static String[] packages(List<String> names) {
    return names.stream().map(name -> "org.lvd." + name + "..").toArray(String[]::new);
  }
}
