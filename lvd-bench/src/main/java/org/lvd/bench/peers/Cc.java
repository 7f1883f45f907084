package org.lvd.bench.peers;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.lvd.bench.jvm.Program;
import org.lvd.bench.jvm.Scratch;

/** The system's C compiler. */
final class Cc {
  private Cc() {}

  /**
   * Compiles a resource of this package into a file that lasts as long as the JVM.
   *
   * @throws PeerException if there is no compiler, or it fails
   */
  static Path compile(String resource, List<String> flags) {
    try (InputStream text = Objects.requireNonNull(Cc.class.getResourceAsStream(resource))) {
      Path folder = Scratch.create("lvd-peers").folder();
      Path product = folder.resolve(resource.replace(".c", ""));
      Files.copy(text, folder.resolve(resource));
      List<String> command =
          new ArrayList<>(List.of("cc", "-O2", "-o", product.toString(), resource));
      command.addAll(flags);
      Program.Result compiled = Program.of(command).in(folder).run();
      if (!compiled.succeeded()) {
        throw new PeerException("cc says: " + firstError(compiled.output()));
      }
      return product;
    } catch (IOException failure) {
      throw new PeerException("the C compiler cc cannot be run", failure);
    }
  }

  private static String firstError(String output) {
    return output
        .lines()
        .filter(line -> line.matches(".*(error|cannot find|undefined).*"))
        .findFirst()
        .orElse(output.strip());
  }
}
