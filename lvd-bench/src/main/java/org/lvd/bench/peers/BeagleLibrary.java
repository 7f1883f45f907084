package org.lvd.bench.peers;

import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lvd.bench.workload.Contender;

/**
 * BEAGLE's JNI wrapper, reached by reflection so that the project builds without it. The wrapper is
 * used directly because BEAGLE's factory falls back on slow Java code without saying so.
 */
final class BeagleLibrary implements Peer {
  private static final Path JAR =
      Path.of(System.getProperty("lvd.beagle", "/usr/share/java/beagle.jar"));

  /** A JVM binds a native library to one class loader, so there must be no second. */
  private static final Loader LOADER = new Loader();

  private final Map<String, Method> methods = new HashMap<>();
  private final Object wrapper;

  BeagleLibrary() {
    if (!Files.isRegularFile(JAR)) {
      throw new PeerException("there is no " + JAR);
    }
    try {
      Class<?> type = LOADER.open().loadClass("beagle.BeagleJNIWrapper");
      type.getMethod("loadBeagleLibrary").invoke(null);
      wrapper = Objects.requireNonNull(type.getField("INSTANCE").get(null));
      Stream.of(type.getDeclaredMethods()).forEach(method -> methods.put(method.getName(), method));
    } catch (ReflectiveOperationException | IOException failure) {
      Throwable cause = Objects.requireNonNullElse(failure.getCause(), failure);
      throw new PeerException(JAR + " does not load: " + cause.getMessage(), failure);
    }
  }

  @Override
  public Contender prepare(Problem problem, Scaling scaling) {
    return new Beagle(this, problem, scaling != Scaling.UNSCALED, handicap().isEmpty());
  }

  @Override
  public Optional<String> handicap() {
    return BeagleEdge.OBSTACLE.map(
        reason -> "it takes one more partial per step than it needs (" + reason + ")");
  }

  /** Creates a one-threaded CPU instance in double precision, with SSE where BEAGLE has it. */
  int createInstance(
      int tips, int compactTips, int states, int patterns, int categories, int scaleBuffers) {
    try {
      int nodes = 2 * tips - 1;
      return call(
          "createInstance",
          tips,
          nodes - compactTips,
          compactTips,
          states,
          patterns,
          /* eigen buffers */ 1,
          /* matrices: one per edge, and the identity */ nodes,
          categories,
          scaleBuffers,
          /* resources: the CPU */ new int[] {0},
          /* resource count */ 1,
          /* preferred */ flags("VECTOR_SSE", "THREADING_NONE", "SCALING_MANUAL", "SCALERS_RAW"),
          /* required */ flags("PRECISION_DOUBLE", "EIGEN_REAL"),
          LOADER.loadClass("beagle.InstanceDetails").getConstructor().newInstance());
    } catch (ReflectiveOperationException failure) {
      throw new PeerException(JAR + " is not BEAGLE 3 or later", failure);
    }
  }

  private static long flags(String... names) throws ReflectiveOperationException {
    Class<?> type = LOADER.loadClass("beagle.BeagleFlag");
    long mask = 0;
    for (String name : names) {
      mask |= (Long) type.getMethod("getMask").invoke(type.getField(name).get(null));
    }
    return mask;
  }

  /** Calls a function of BEAGLE's C interface, and returns its result unless that is an error. */
  int call(String function, @Nullable Object... arguments) {
    try {
      int result =
          (Integer) Objects.requireNonNull(methods.get(function)).invoke(wrapper, arguments);
      if (result < 0) {
        throw new PeerException(function + " gave BEAGLE's error code " + result);
      }
      return result;
    } catch (ReflectiveOperationException failure) {
      throw new PeerException(function + " failed: " + failure.getCause(), failure);
    }
  }

  private static final class Loader extends URLClassLoader {
    Loader() {
      super(new URL[0], ClassLoader.getPlatformClassLoader());
    }

    Loader open() throws IOException {
      addURL(JAR.toUri().toURL());
      return this;
    }

    /** Only Debian's own JDK has Debian's JNI folder on its library path. */
    @Override
    protected @Nullable String findLibrary(String name) {
      return List.of("x86_64", "aarch64").stream()
          .map(cpu -> Path.of("/usr/lib", cpu + "-linux-gnu", "jni", System.mapLibraryName(name)))
          .filter(Files::isRegularFile)
          .map(Path::toString)
          .findFirst()
          .orElse(null);
    }
  }
}
