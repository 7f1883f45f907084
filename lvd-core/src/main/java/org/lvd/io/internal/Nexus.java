package org.lvd.io.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The commands of a NEXUS file in turn. Keeps track of the block, and of the TAXA block's labels.
 *
 * <p>Files that were edited by hand lack semicolons and have stray lines. So a command also ends
 * where another plainly starts, and text between blocks ends with its line.
 */
final class Nexus {
  /** Names are cut at less punctuation than the standard lists, since programs do not quote it. */
  static final Stops NAME_STOPS = new Stops(" \t[;");

  /** The same, and a no-break space. */
  static final Stops WORD_STOPS = Stops.orNoBreak(" \t[;");

  private static final Stops KEYWORD_STOPS = Stops.orNoBreak(" \t[;=*");

  /** The commands that matter here, in shapes that no name or setting has. */
  private static final Pattern COMMAND =
      Pattern.compile(
          "(?i)begin\\s++\\w++\\s*+;|end(?:block)?\\s*+;|(?<matrix>matrix(?![^\\s\\[]))"
              + "|(?:dimensions|format|u?tree|charset|charpartition|exset|wtset)[ \\t*][^=;\\r\\n]*+="
              + "|(?:translate|taxlabels)\\s|(?:ex|in)clude[ \\t]");

  /**
   * Trees after an END are those of a resumed run, whose last may be torn. Sets may lack a block.
   */
  private static final Pattern OUTER_COMMAND =
      Pattern.compile(
          "(?i)#nexus|begin(?:\\s*+(?:$|\\[)|\\s++\\w++\\s*+(?:$|[;\\[]))|tree\\s(?:.*[=\\[]|\\s*+\\S*+\\s*+$)"
              + "|char(?:set|partition)[\\s*][^=;]*+=");

  /** The commands in which "matrix" may be the name of a taxon or a gene. */
  private static final Pattern AMONG_NAMES = Pattern.compile(".*LABELS|MATRIX|CHARSET|.*PARTITION");

  private static final String COMMAND_INITIALS = "bcdefimtuwBCDEFIMTUW";
  private static final int COMMAND_BYTES = 200;

  /** What a name costs beside its characters, in objects and hash tables. */
  private static final int NAME_BYTES = 120;

  /** Reading a keyword costs about as much as passing this many bytes. */
  private static final int BYTES_PER_WORD = 128;

  private final Text text;
  private final List<String> taxa = new ArrayList<>();
  private final Set<String> known = new HashSet<>();
  private String block = "";
  private String command = "";
  private boolean cutOff;

  Nexus(Text text) {
    this.text = text;
  }

  /** Returns the name of the current block in upper case, or "" between blocks. */
  String block() {
    return block;
  }

  List<String> taxa() {
    return taxa;
  }

  /**
   * Returns the name of the next command in upper case, or null at the end of the file. The caller
   * reads or skips the rest. A missing END is no fault: a run that is still going has none.
   */
  @Nullable String nextCommand() {
    while (Tokens.skip(text) != Text.END) {
      if (block.isEmpty() && !startsCommand()) {
        skipCommand();
        continue;
      }
      command = keyword();
      switch (command) {
        case "#NEXUS" -> block = "";
        case "BEGIN" -> {
          block = keyword();
          return command;
        }
        case "END", "ENDBLOCK" -> {
          block = "";
          skipCommand();
        }
        case "TAXLABELS" -> readTaxa();
        case "CHARSET", "CHARPARTITION" -> {
          block = block.isEmpty() ? "SETS" : block;
          return command;
        }
        default -> {
          return command;
        }
      }
    }
    return null;
  }

  /** Tells a command between blocks from stray text. */
  private boolean startsCommand() {
    text.earn(-BYTES_PER_WORD);
    return OUTER_COMMAND.matcher(text.lineAhead(COMMAND_BYTES)).lookingAt();
  }

  /** Reads a word of the language in upper case. It is empty before '=', '*' and ';'. */
  String keyword() {
    text.earn(-BYTES_PER_WORD);
    return Tokens.word(text, KEYWORD_STOPS).toUpperCase(Locale.ROOT);
  }

  /** Passes the semicolon if it is next, and returns whether the command has ended. */
  boolean commandEnds() {
    return Tokens.accept(text, ';') || text.peek() == Text.END || atCommand();
  }

  /** Returns whether another command plainly starts here. */
  boolean atCommand() {
    if (COMMAND_INITIALS.indexOf(text.peek()) < 0) {
      return false;
    }
    text.earn(-BYTES_PER_WORD / 4);
    Matcher start = COMMAND.matcher(NoBreakSpaces.asBlanks(text.ahead(COMMAND_BYTES)));
    return start.lookingAt()
        && !(start.group("matrix") != null && AMONG_NAMES.matcher(command).matches());
  }

  /** Passes the rest of a command. */
  void skipCommand() {
    passCommand(symbol -> {});
  }

  /** Reads the rest of a command, with a blank for each comment. */
  String restOfCommand() {
    StringBuilder rest = new StringBuilder();
    passCommand(
        symbol -> {
          text.heap().hold(2);
          rest.append((char) symbol);
        });
    return Decoding.text(NoBreakSpaces.asBlanks(rest.toString()));
  }

  /** Tells whether the file ended within the command that was last passed. */
  boolean wasCutOff() {
    return cutOff;
  }

  /** An apostrophe within a word opens no quote. */
  private void passCommand(IntConsumer content) {
    int previous = ' ';
    cutOff = false;
    while (!text.accept(';')) {
      if (text.peek() == Text.END) {
        cutOff = true;
        return;
      } else if (text.peek() == '[') {
        Tokens.skipComment(text);
        content.accept(' ');
      } else if (Tokens.isQuote(text.peek())
          && previous < 0x80
          && !Character.isLetterOrDigit(previous)
          && !block.isEmpty()) {
        passQuoted(content);
      } else {
        previous = text.next();
        content.accept(previous);
        if (previous == '\n'
            && (block.isEmpty() || (Tokens.skip(text) != Text.END && atCommand()))) {
          return;
        }
      }
    }
  }

  /** Unlike a name, a quoted note may run over lines. */
  private void passQuoted(IntConsumer content) {
    long start = text.line();
    int quote = text.next();
    content.accept(quote);
    for (int symbol = text.next(); symbol != quote; symbol = text.next()) {
      if (symbol == Text.END) {
        throw text.refusalAt(start, "the file ends inside this quote; close it");
      }
      content.accept(symbol);
    }
    content.accept(quote);
  }

  private void readTaxa() {
    taxa.clear();
    known.clear();
    while (!commandEnds()) {
      String name = keptName(NAME_STOPS);
      taxa.add(name);
      known.add(name);
    }
  }

  /** Reads a name that will be kept. */
  String keptName(Stops stops) {
    String name = Tokens.word(text, stops);
    if (name.isEmpty()) {
      throw text.refusal(
          "found %s where a name should be; complete the command", new Symbol(text.peek()));
    }
    text.heap().hold(NAME_BYTES + name.length());
    return name;
  }

  boolean isTaxon(String label) {
    return known.contains(label);
  }

  /** Returns the taxon that a label stands for: itself, or else the one of that number. */
  String taxon(String label) {
    if (taxa.isEmpty() || known.contains(label) || !label.matches("[1-9]\\d{0,8}")) {
      return label;
    }
    int number = Integer.parseInt(label);
    return number <= taxa.size() ? taxa.get(number - 1) : label;
  }
}
