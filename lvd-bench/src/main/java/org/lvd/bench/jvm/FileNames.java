package org.lvd.bench.jvm;

import java.util.Optional;
import java.util.stream.Stream;

/**
 * Java decodes arguments and the working folder by the locale as it starts, and loses the bytes
 * that the locale has no letter for. Such a name would stand for another file.
 */
public final class FileNames {
  private static final char LOST = '\uFFFD';

  private FileNames() {}

  /** Returns the cause and the remedy, if an argument or the working folder has lost letters. */
  public static Optional<String> fault(String[] arguments) {
    return Stream.concat(Stream.of(arguments), Stream.of(System.getProperty("user.dir", "")))
        .filter(name -> name.indexOf(LOST) >= 0)
        .findFirst()
        .map(name -> describe(name.replace(LOST, '?'), System.getProperty("sun.jnu.encoding", "")));
  }

  private static String describe(String name, String encoding) {
    return "Java cannot read the name '%s' in this locale, whose encoding is %s; %s"
        .formatted(
            name,
            encoding,
            encoding.equals("UTF-8")
                ? "rename the file or folder"
                : "set LC_ALL=C.UTF-8, as the lvd launcher does");
  }
}
