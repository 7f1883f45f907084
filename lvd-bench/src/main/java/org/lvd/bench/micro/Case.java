package org.lvd.bench.micro;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lvd.bench.workload.Engine;
import org.lvd.bench.workload.KernelLoop;
import org.lvd.bench.workload.Measure;
import org.lvd.bench.workload.Operation;
import org.lvd.bench.workload.Script;
import org.lvd.bench.workload.Simulated;
import org.lvd.bench.workload.Variant;
import org.lvd.bench.workload.Workloads;
import org.lvd.decomposition.Merger;
import org.lvd.likelihood.Kernels;
import org.lvd.sim.Shape;

/** One row of {@code micro.csv}. The fields that do not apply to its benchmark are empty. */
record Case(String benchmark, String shape, String taxa, String variant) {
  private static final long SEED = 1;
  private static final double HEIGHT = 0.01;
  private static final int ENGINE_SITES = 1000;

  /** The number of random tips or edges that an operation goes round. */
  private static final int DRAWS = 1024;

  /** Lists the cases of a full or a brief run. */
  static List<Case> all(boolean brief) {
    List<String> names = new ArrayList<>(List.of("baseline"));
    Stream.of(Merger.values()).forEach(type -> names.add("merger/" + type.name()));
    for (KernelLoop loop : brief ? List.of(KernelLoop.CLADE) : List.of(KernelLoop.values())) {
      names.add("engine_kernel/" + loop.name().toLowerCase(Locale.ROOT));
    }
    // Narrower hardware would emulate 256-bit vectors, and so show no limit of its own.
    if (Kernels.name().equals("vector-256")) {
      names.add("limit/multiply_add");
    }
    if (brief) {
      List<Shape> ladder = List.of(Shape.CATERPILLAR);
      names.add("decompose/caterpillar/1000/lvd");
      names.addAll(grid("site_from_scratch", ladder, 1000));
      names.addAll(grid("tip_update", ladder, 100, 1000, 10_000));
      names.addAll(List.of("engine_full/caterpillar/1000/lvd", "engine_edit/caterpillar/1000/lvd"));
    } else {
      List<Shape> shapes = List.of(Shape.values());
      names.add("limit/memory");
      names.addAll(grid("decompose", shapes, 1000, 1_000_000));
      names.addAll(grid("site_from_scratch", shapes, 100, 1000, 10_000));
      names.addAll(grid("tip_update", shapes, 10, 100, 1000, 10_000));
      names.addAll(grid("engine_full", shapes, 1000));
      names.addAll(grid("engine_edit", shapes, 1000));
    }
    return names.stream().map(Case::parse).toList();
  }

  private static List<String> grid(String benchmark, List<Shape> shapes, int... sizes) {
    List<String> names = new ArrayList<>();
    for (Shape shape : shapes) {
      for (int taxa : sizes) {
        for (Variant variant : Variant.values()) {
          names.add(benchmark + "/" + shape.label() + "/" + taxa + "/" + variant.label());
        }
      }
    }
    return names;
  }

  /** Returns a name such as {@code tip_update/yule/1000/lvd} or {@code merger/IV}. */
  String name() {
    return Stream.of(benchmark, shape, taxa, variant)
        .filter(field -> !field.isEmpty())
        .collect(Collectors.joining("/"));
  }

  static Case parse(String name) {
    String[] fields = name.split("/", -1);
    return fields.length == 4
        ? new Case(fields[0], fields[1], fields[2], fields[3])
        : new Case(fields[0], "", "", fields.length == 2 ? fields[1] : "");
  }

  /** Uncompiled vector code is so slow that it can take half a second to catch the JIT's eye. */
  double quietSeconds() {
    return benchmark.equals("baseline") || benchmark.equals("decompose") ? 0.1 : 0.5;
  }

  /** Builds the data, which are the same in every JVM. */
  Operation operation() {
    return switch (benchmark) {
      case "baseline" -> Workloads.nothing();
      case "merger" -> Workloads.mergers(Merger.valueOf(variant));
      case "engine_kernel" -> Workloads.kernel(variant);
      case "limit" -> Workloads.limit(variant);
      case "decompose" -> Workloads.decompose(data(1, "JC").tree(), decomposition());
      case "site_from_scratch" -> Workloads.siteFromScratch(data(1, "JC"), decomposition());
      case "tip_update" -> Workloads.tipUpdate(data(1, "JC"), decomposition(), DRAWS, SEED);
      case "engine_full" -> engine(Measure.FULL);
      case "engine_edit" -> engine(Measure.EDIT);
      default -> throw new IllegalArgumentException("there is no benchmark " + benchmark);
    };
  }

  private Operation engine(Measure measure) {
    Simulated data = data(ENGINE_SITES, Engine.DNA_MODEL);
    Script script = Script.draw(data.tree(), DRAWS, SEED);
    return Workloads.engine(data.engine(decomposition(), script), script.round(measure));
  }

  private Simulated data(int sites, String model) {
    return Simulated.of(Shape.parse(shape), Integer.parseInt(taxa), sites, HEIGHT, model, SEED);
  }

  private Variant decomposition() {
    return Variant.valueOf(variant.toUpperCase(Locale.ROOT));
  }
}
