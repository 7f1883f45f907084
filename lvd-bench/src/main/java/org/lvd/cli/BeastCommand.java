package org.lvd.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.lvd.InputException;
import org.lvd.cli.beast.BeastLaunch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "beast",
    mixinStandardHelpOptions = true,
    showEndOfOptionsDelimiterInUsageHelp = true,
    description = {
      "Run an unchanged BEAST 2.7 analysis with LvD's likelihood.",
      "It uses the BEAST in BEAST_HOME, or else beast2-mcmc or beast on the PATH. Logs and exit status are BEAST's own."
    },
    footerHeading = "%nExample:%n",
    footer = "  lvd beast -- -seed 1 -overwrite run.xml")
final class BeastCommand implements Callable<Integer> {
  @Parameters(
      arity = "1..*",
      paramLabel = "ARGUMENT",
      description = "After '--': BEAST's options, and then the XML file.")
  private List<String> arguments;

  @Override
  public Integer call() throws IOException {
    BeastLaunch beast =
        new BeastLaunch(Path.of(System.getProperty("lvd.home", "")), System.getenv());
    String file = arguments.get(arguments.size() - 1);
    boolean swaps =
        !file.toLowerCase(Locale.ROOT).endsWith(".json") && !arguments.contains("-strictversions");
    if (!swaps && !Files.readString(Path.of(file), ISO_8859_1).contains("org.lvd.beast")) {
      throw new InputException(
          file
              + " would run without LvD, as BEAST swaps no classes in JSON or under -strictversions; name org.lvd.beast.LvdTreeLikelihood in it");
    }
    return beast.run(arguments);
  }
}
