package org.lvd.io.internal;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lvd.InputException;
import org.lvd.model.internal.DnaFamily;
import org.lvd.model.internal.Quotes;
import org.lvd.model.internal.Values;
import org.lvd.model.internal.WrittenModel;

/** The names that the models blocks of a NEXUS text define, as for IQ-TREE's -mdef. */
public final class ModelsBlock {
  private static final Pattern DEFINITION =
      Pattern.compile("(?s)\\s*+([^\\s=+*{},:]++)\\s*+=\\s*+(\\S.*+)");
  private static final Pattern BUILT_IN = Pattern.compile("(?i)LG|WAG|JTT|Poisson|F?MIX");

  private final Map<String, ValueText> lists = new HashMap<>();
  private final Map<String, String> strings = new HashMap<>();

  /** Reads a text, which may define nothing. */
  ModelsBlock(String content) {
    Text text = Text.of(content, "");
    Nexus nexus = new Nexus(text);
    for (String command = nexus.nextCommand(); command != null; command = nexus.nextCommand()) {
      long line = text.line();
      if (!nexus.block().equals("MODELS") || !command.matches("MODEL|FREQUENCY")) {
        nexus.skipCommand();
        continue;
      }
      String rest = Values.plain(nexus.restOfCommand());
      try {
        define(rest, nexus.wasCutOff());
      } catch (InputException e) {
        throw new InputException("line " + line + ": " + e.getMessage(), e);
      }
    }
  }

  private void define(String command, boolean cutOff) {
    Matcher parts = DEFINITION.matcher(command);
    if (cutOff || !parts.matches() || parts.group(2).contains("=")) {
      throw new InputException(
          "cannot read this definition; write it like 'model mine = LG+FMIX{one,two};', with the semicolon");
    }
    String name = Quotes.unquote(parts.group(1));
    if (lists.containsKey(name)
        || strings.containsKey(name)
        || BUILT_IN.matcher(name).matches()
        || DnaFamily.named(name).isPresent()) {
      throw new InputException(Values.quote(name) + " is defined already; choose another name");
    }
    String body = parts.group(2).strip();
    if (Values.isNumber(body.split("[\\s,]", 2)[0])) {
      lists.put(name, new ValueText(body));
    } else {
      strings.put(name, body);
    }
  }

  /** Reads a file that is meant to define names. */
  public static ModelsBlock read(Path file) {
    String text = TextFile.readAll(file);
    try {
      ModelsBlock block = new ModelsBlock(text);
      if (block.lists.isEmpty() && block.strings.isEmpty()) {
        throw new InputException(
            "it defines nothing; write 'begin models; frequency one = ...; model mine = ...; end;'");
      }
      return block;
    } catch (InputException e) {
      throw new InputException(file + ": " + e.getMessage(), e);
    }
  }

  /** Returns the model whose strings may use these names. */
  public WrittenModel define(WrittenModel model) {
    return model.with(model.entries(), model.files().defining(lists, strings));
  }
}
