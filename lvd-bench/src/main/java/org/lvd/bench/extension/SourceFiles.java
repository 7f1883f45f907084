package org.lvd.bench.extension;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.lang.reflect.Modifier;
import java.net.URI;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.lvd.InputException;
import org.lvd.sim.Shape;
import org.lvd.tree.Phylogeny;

/** Compiles extensions and declares their services, so that one source file is enough. */
final class SourceFiles {
  private SourceFiles() {}

  /** Returns a folder of classes, which lasts as long as the JVM. */
  static Path compile(List<Path> sources, List<Path> libraries) throws IOException {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    if (compiler == null) {
      throw new InputException(
          sources.get(0) + " needs a compiler, which this Java lacks; use a JDK, or give a jar");
    }
    Path classes = Files.createTempDirectory("lvd-extension");
    try {
      compile(compiler, sources, libraries, classes);
      if (declareServices(classes, libraries) == 0) {
        throw new InputException(
            sources.get(0)
                + " has no class that implements LikelihoodMethod or TreeShape of org.lvd.extension; add one");
      }
      return classes;
    } finally {
      try (Stream<Path> files = Files.walk(classes)) {
        files.forEach(file -> file.toFile().deleteOnExit());
      }
    }
  }

  private static void compile(
      JavaCompiler compiler, List<Path> sources, List<Path> libraries, Path classes)
      throws IOException {
    DiagnosticCollector<JavaFileObject> messages = new DiagnosticCollector<>();
    List<Path> classPath = new ArrayList<>(List.of(home(Phylogeny.class), home(Shape.class)));
    classPath.addAll(libraries);
    List<String> options = new ArrayList<>(List.of("-g", "-proc:none"));
    ModuleFinder.ofSystem()
        .find("jdk.incubator.vector")
        .ifPresent(module -> options.add("--add-modules=" + module.descriptor().name()));
    try (StandardJavaFileManager files = compiler.getStandardFileManager(messages, null, UTF_8)) {
      files.setLocationFromPaths(StandardLocation.CLASS_PATH, classPath);
      files.setLocationFromPaths(StandardLocation.CLASS_OUTPUT, List.of(classes));
      compiler
          .getTask(null, files, messages, options, null, files.getJavaFileObjectsFromPaths(sources))
          .call();
    }
    for (Diagnostic<? extends JavaFileObject> message : messages.getDiagnostics()) {
      if (message.getKind() == Diagnostic.Kind.ERROR) {
        throw new InputException(
            "%s, line %s does not compile: %s; mend it and run again"
                .formatted(
                    message.getSource() == null ? sources.get(0) : message.getSource().getName(),
                    message.getLineNumber(),
                    message.getMessage(Locale.ROOT).replaceAll("\\s*\\R\\s*", ", ")));
      }
    }
  }

  /** Returns the jar or folder that a class came from. */
  private static Path home(Class<?> type) {
    return Path.of(URI.create(type.getProtectionDomain().getCodeSource().getLocation().toString()));
  }

  /** Lists each named, concrete class under the services that it implements; returns how many. */
  private static int declareServices(Path classes, List<Path> libraries) throws IOException {
    List<Path> classPath = new ArrayList<>(libraries);
    classPath.add(classes);
    Path services = Files.createDirectories(classes.resolve("META-INF").resolve("services"));
    int count = 0;
    try (URLClassLoader loader = Extensions.loaderOf(classPath);
        Stream<Path> files = Files.walk(classes)) {
      List<Class<?>> types =
          files
              .map(file -> classes.relativize(file).toString().replace(File.separatorChar, '.'))
              .filter(name -> name.endsWith(".class"))
              .sorted()
              .<Class<?>>map(name -> load(name.substring(0, name.lastIndexOf('.')), loader))
              .filter(type -> type.getCanonicalName() != null)
              .filter(type -> !Modifier.isAbstract(type.getModifiers()))
              .toList();
      for (Class<?> service : Extensions.SERVICES) {
        List<String> names =
            types.stream().filter(service::isAssignableFrom).map(Class::getName).toList();
        Files.write(services.resolve(service.getName()), names);
        count += names.size();
      }
    }
    return count;
  }

  private static Class<?> load(String name, ClassLoader loader) {
    try {
      return Class.forName(name, false, loader);
    } catch (ClassNotFoundException impossible) {
      throw new LinkageError(name + " was compiled a moment ago", impossible);
    }
  }
}
