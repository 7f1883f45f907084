package org.lvd.bench.extension;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.lvd.InputException;
import org.lvd.extension.LikelihoodMethod;
import org.lvd.extension.TreeShape;

/** The methods and shapes from outside: those on the class path, and those in the given files. */
public final class Extensions {
  static final List<Class<?>> SERVICES = List.of(LikelihoodMethod.class, TreeShape.class);

  private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9-]*");

  private final List<Path> classPath;
  private final ClassLoader loader;

  private Extensions(List<Path> classPath) throws IOException {
    this.classPath = List.copyOf(classPath);
    loader = loaderOf(classPath);
  }

  /** Returns the jars and folders that hold them, for another JVM. */
  public List<Path> classPath() {
    return classPath;
  }

  /**
   * Loads Java source files, jars and folders of classes.
   *
   * @throws InputException if one is absent or does not compile
   */
  public static Extensions in(List<Path> files) {
    List<Path> sources = new ArrayList<>();
    List<Path> classPath = new ArrayList<>();
    for (Path file : files) {
      if (!Files.exists(file)) {
        throw new InputException(
            file + ": no such extension; give a .java file, a jar or a folder of classes");
      }
      (file.toString().endsWith(".java") ? sources : classPath).add(file);
    }
    try {
      if (!sources.isEmpty()) {
        classPath.add(SourceFiles.compile(sources, classPath));
      }
      return new Extensions(classPath);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  static URLClassLoader loaderOf(List<Path> classPath) throws IOException {
    List<URL> urls = new ArrayList<>();
    for (Path entry : classPath) {
      urls.add(entry.toUri().toURL());
    }
    return new URLClassLoader(urls.toArray(URL[]::new), Extensions.class.getClassLoader());
  }

  /**
   * Returns one instance of each implementation of a service.
   *
   * @param taken the names that none of them may have
   * @throws InputException if one cannot be made, or its name is malformed or not its own
   */
  public <T> List<T> load(Class<T> service, Function<T, String> nameOf, Set<String> taken) {
    List<T> found = new ArrayList<>();
    try {
      ServiceLoader.load(service, loader).forEach(found::add);
    } catch (ServiceConfigurationError | LinkageError broken) {
      throw new InputException(
          "an extension cannot be loaded: %s%s; it needs a public class with a public constructor without parameters, built for this Java, and all its jars"
              .formatted(
                  broken.getMessage(),
                  broken.getCause() == null ? "" : " (" + broken.getCause() + ")"),
          broken);
    }
    List<String> names = new ArrayList<>(taken);
    for (T extension : found) {
      String name = String.valueOf(nameOf.apply(extension));
      if (!NAME.matcher(name).matches() || names.contains(name)) {
        throw new InputException(
            "%s calls itself '%s', which is %s; let name() return another, in lower-case letters, digits and hyphens"
                .formatted(
                    extension.getClass().getName(),
                    name,
                    names.contains(name) ? "taken" : "no name for an option"));
      }
      names.add(name);
    }
    return found;
  }
}
