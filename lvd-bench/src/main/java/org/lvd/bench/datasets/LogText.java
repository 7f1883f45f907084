package org.lvd.bench.datasets;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.lvd.InputException;
import org.lvd.io.internal.ModelText;
import org.lvd.io.internal.TextFile;
import org.lvd.model.Model;

/** Part or all of a RAxML log: finds values in it, and writes them as a model. */
record LogText(Path file, String content) {

  static LogText read(Path file) {
    return new LogText(file, TextFile.readAll(file));
  }

  /** The first group of each match of a regular expression that begins a line. */
  List<String> lines(String regex) {
    return anywhere("^[ \\t]*+" + regex);
  }

  /** The first group of each match of a regular expression. */
  List<String> anywhere(String regex) {
    return Pattern.compile(regex, Pattern.MULTILINE)
        .matcher(content)
        .results()
        .map(match -> match.group(1).strip())
        .toList();
  }

  /** The last so many values: a log of several runs repeats them. */
  List<String> last(int count, List<String> values, String what) {
    if (values.isEmpty() || values.size() % count != 0) {
      throw lacks(what);
    }
    return values.subList(values.size() - count, values.size());
  }

  int siteCount(long count) {
    if (count < 1 || count > Integer.MAX_VALUE) {
      throw lacks("usable number of sites");
    }
    return (int) count;
  }

  /** The general reversible model, which stands for any matrix whose values a log prints. */
  String reversible(String rates, String frequencies) {
    String name =
        switch (frequencies.split("\\s+", -1).length) {
          case 4 -> "GTR";
          case 20 -> "PROTGTR";
          default -> throw lacks("model of DNA or protein");
        };
    return name + braced(rates) + "+FU" + braced(frequencies);
  }

  /** Joins each partition's model string with its ranges of sites. */
  Model model(List<String> models, List<String> ranges) {
    String partitionFile =
        IntStream.range(0, models.size())
            .mapToObj(part -> models.get(part) + ", partition_" + part + " = " + ranges.get(part))
            .collect(joining("\n"));
    return ModelText.parse(partitionFile, "the model of " + file);
  }

  InputException lacks(String what) {
    return new InputException(
        "%s: the log gives no %s, so no alignment can be simulated. Leave this tree out."
            .formatted(file, what));
  }

  /** Writes values that blanks separate as in a model string. */
  static String braced(String values) {
    return "{" + values.replaceAll("\\s+", "/") + "}";
  }
}
