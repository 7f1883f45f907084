package org.lvd.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.lvd.alignment.Alignment;
import org.lvd.alignment.Alphabet;

/**
 * The ways to write an alignment, from the formats' descriptions and with no code of the readers.
 */
enum Dialect {
  FASTA,
  RELAXED_SEQUENTIAL,
  RELAXED_INTERLEAVED,
  STRICT_SEQUENTIAL,
  STRICT_INTERLEAVED,
  PAML,
  NEXUS_DATA,
  NEXUS_INTERLEAVED_MATCHCHAR,
  NEXUS_TAXA_AND_CHARACTERS,
  CLUSTAL,
  STOCKHOLM,
  MSF,
  FASTA_WITH_DOTS_AND_TREE,
  PHYLIP_WITH_DOTS_AND_NOTES,
  NEXUS_BY_HAND;

  /** Named sequences as letters. Names have at most ten characters, so that each dialect fits. */
  record Data(Alphabet alphabet, List<String> names, List<String> sequences) {
    static Data random(Random random) {
      Alphabet alphabet = random.nextBoolean() ? Alphabet.DNA : Alphabet.PROTEIN;
      String letters =
          alphabet.equals(Alphabet.DNA)
              ? "ACGTACGTACGTacgtuRYSWKMBDHVN-?"
              : "ARNDCQEGHILKMFPSTWYVarndBZJX-?*";
      int sites = 20 + random.nextInt(130);
      List<String> names = new ArrayList<>();
      List<String> sequences = new ArrayList<>();
      for (int row = 2 + random.nextInt(7); row > 0; row--) {
        names.add("Taxon_abc".substring(0, 1 + random.nextInt(9)) + row);
        StringBuilder sequence = new StringBuilder();
        random.ints(sites, 0, letters.length()).forEach(at -> sequence.append(letters.charAt(at)));
        sequences.add(sequence.toString());
      }
      return new Data(alphabet, names, sequences);
    }

    Alignment alignment() {
      return Alignment.of(alphabet, names, sequences);
    }

    int sites() {
      return sequences.get(0).length();
    }

    String piece(int row, int from, int width) {
      return sequences.get(row).substring(from, Math.min(from + width, sites()));
    }
  }

  /** Writes the data with so many sites to a line. */
  String write(Data data, int width) {
    IntFunction<String> relaxed = row -> data.names().get(row) + " ";
    IntFunction<String> strict = row -> "%-10s".formatted(data.names().get(row));
    String counts = " " + data.names().size() + " " + data.sites() + "\n";
    return switch (this) {
      case FASTA -> sequential(data, width, row -> ">" + data.names().get(row) + "\n");
      case RELAXED_SEQUENTIAL -> counts + sequential(data, width, relaxed);
      case RELAXED_INTERLEAVED -> counts + interleaved(data, width, relaxed, row -> "", "\n");
      case STRICT_SEQUENTIAL -> counts + sequential(data, width, strict);
      case STRICT_INTERLEAVED -> counts + interleaved(data, width, strict, row -> "   ", "");
      case PAML -> counts + sequential(data, width, row -> "\n" + data.names().get(row) + "\n");
      case NEXUS_DATA -> nexus(data, "begin data;", "", sequential(data, width, relaxed));
      case NEXUS_INTERLEAVED_MATCHCHAR ->
          nexus(
              data,
              "BEGIN DATA;",
              "MATCHCHAR=. INTERLEAVE",
              interleaved(matched(data), width, relaxed, relaxed, "[next]\n"));
      case NEXUS_TAXA_AND_CHARACTERS ->
          nexus(
              data,
              "begin taxa; taxlabels %s; end;\nbegin characters;"
                  .formatted(String.join(" ", data.names())),
              "interleave=no",
              sequential(data, width, row -> "'" + data.names().get(row) + "'\t"));
      case CLUSTAL ->
          "CLUSTAL W (1.83) multiple sequence alignment\n\n"
              + interleaved(data, width, relaxed, relaxed, "     **:. *\n\n");
      case STOCKHOLM ->
          "# STOCKHOLM 1.0\n#=GF ID sample\n\n"
              + interleaved(data, width, relaxed, relaxed, "#=GC SS_cons <<..>>\n\n")
              + "//\n";
      case MSF ->
          "PileUp\n\n  MSF: %s  Type: N  Check: 0 ..\n\n".formatted(data.sites())
              + data.names().stream()
                  .map(
                      name ->
                          " Name: %s oo  Len: %s  Check: 0  Weight: 1.0\n"
                              .formatted(name, data.sites()))
                  .collect(Collectors.joining())
              + "\n//\n\n"
              + interleaved(data, width, relaxed, relaxed, "\n     1     50\n");
      case FASTA_WITH_DOTS_AND_TREE -> FASTA.write(matched(data), width) + "\n(a:1,b:2);\n";
      case PHYLIP_WITH_DOTS_AND_NOTES ->
          RELAXED_INTERLEAVED.write(matched(data), width) + "Notes: trimmed by eye.\n";
      case NEXUS_BY_HAND ->
          NEXUS_DATA
                  .write(data, width)
                  .replace(";", "")
                  .replace("begin", "made by Ann's script\nbegin")
                  .replace("end", "end;")
              + "begin paup;\ncharset all_sites = 1-.;\nexclude 2-9\\3;\ninclude all_sites;\nend;\n";
    };
  }

  private static String sequential(Data data, int width, IntFunction<String> label) {
    StringBuilder text = new StringBuilder();
    for (int row = 0; row < data.names().size(); row++) {
      text.append(label.apply(row));
      for (int from = 0; from < data.sites(); from += width) {
        text.append(data.piece(row, from, width)).append('\n');
      }
    }
    return text.toString();
  }

  private static String interleaved(
      Data data, int width, IntFunction<String> first, IntFunction<String> later, String gap) {
    StringBuilder text = new StringBuilder();
    for (int from = 0; from < data.sites(); from += width) {
      for (int row = 0; row < data.names().size(); row++) {
        text.append((from == 0 ? first : later).apply(row));
        text.append(data.piece(row, from, width)).append('\n');
      }
      text.append(gap);
    }
    return text.toString();
  }

  private static Data matched(Data data) {
    List<String> sequences = new ArrayList<>(data.sequences());
    for (int row = 1; row < sequences.size(); row++) {
      char[] letters = sequences.get(row).toCharArray();
      for (int site = 0; site < letters.length; site++) {
        int first = data.alphabet().code(sequences.get(0).charAt(site));
        letters[site] = data.alphabet().code(letters[site]) == first ? '.' : letters[site];
      }
      sequences.set(row, new String(letters));
    }
    return new Data(data.alphabet(), data.names(), sequences);
  }

  private static String nexus(Data data, String begin, String format, String matrix) {
    return "#NEXUS\n%s\ndimensions ntax=%s nchar=%s;\nformat datatype=%s gap=- %s;\nmatrix\n%s;\nend;\n"
        .formatted(begin, data.names().size(), data.sites(), data.alphabet(), format, matrix);
  }
}
