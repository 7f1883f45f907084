package org.lvd.io.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The commands of a NEXUS file in turn. Keeps track of the block, and of the TAXA block's labels.
 */
final class Nexus {
  /** Names are cut at less punctuation than the standard lists, since programs do not quote it. */
  static final Stops NAME_STOPS = new Stops(" \t[;");

  private static final Stops KEYWORD_STOPS = new Stops(" \t[;=");

  /** What a name costs beside its characters, in objects and hash tables. */
  private static final int NAME_BYTES = 120;

  /** Reading a keyword costs about as much as passing this many bytes. */
  private static final int BYTES_PER_WORD = 128;

  private final Text text;
  private final List<String> taxa = new ArrayList<>();
  private final Set<String> known = new HashSet<>();
  private String block = "";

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
      String command = keyword();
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
        default -> {
          return command;
        }
      }
    }
    return null;
  }

  /** Reads a word of the language in upper case. It is empty before '=' and ';'. */
  String keyword() {
    text.earn(-BYTES_PER_WORD);
    return Tokens.word(text, KEYWORD_STOPS).toUpperCase(Locale.ROOT);
  }

  /** Passes the semicolon if it is next, and returns whether the command has ended. */
  boolean commandEnds() {
    return Tokens.accept(text, ';') || text.peek() == Text.END;
  }

  /** Passes the rest of a command. An apostrophe within a word opens no quote. */
  void skipCommand() {
    int previous = ' ';
    while (!text.accept(';') && text.peek() != Text.END) {
      if (text.peek() == '[') {
        Tokens.skipComment(text);
      } else if (Tokens.isQuote(text.peek()) && !Character.isLetterOrDigit(previous)) {
        skipQuoted();
      } else {
        previous = text.next();
      }
    }
  }

  /** Unlike a name, a quoted note may run over lines. */
  private void skipQuoted() {
    long start = text.line();
    int quote = text.next();
    for (int symbol = text.next(); symbol != quote; symbol = text.next()) {
      if (symbol == Text.END) {
        throw text.refusalAt(start, "the file ends inside this quote; close it");
      }
    }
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

  /** Returns the taxon that a label stands for: itself, or else the one of that number. */
  String taxon(String label) {
    if (taxa.isEmpty() || known.contains(label) || !label.matches("[1-9]\\d{0,8}")) {
      return label;
    }
    int number = Integer.parseInt(label);
    return number <= taxa.size() ? taxa.get(number - 1) : label;
  }
}
