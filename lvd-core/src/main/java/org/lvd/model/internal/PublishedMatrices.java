package org.lvd.model.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;

/** The protein matrices that have names. Each is a resource that starts with its source. */
public final class PublishedMatrices {
  public static final List<String> NAMES =
      List.of(
          """
          LG WAG JTT Poisson Dayhoff DCMut JTTDCMut Blosum62 PMB VT cpREV mtREV mtART mtMAM mtZOA
          mtMet mtVer mtInv stmtREV rtREV FLU FLAVI DEN HIVb HIVw EAL ELM G.pfam
          Q.LG Q.pfam Q.pfam_gb Q.bird Q.insect Q.mammal Q.plant Q.yeast
          QC.pfam QC.bac QC.arch QC.bird QC.insect QC.mammal QC.plant QC.yeast"""
              .split("\\s", -1));

  private PublishedMatrices() {}

  /** Returns the usual spelling of a matrix's name, given in any letter case. */
  public static Optional<String> spelling(String name) {
    if (name.matches("(?i)LG4[MX][1-4]")) {
      return Optional.of(name.toUpperCase(Locale.ROOT));
    }
    String plain = name.equalsIgnoreCase("JTT-DCMut") ? "JTTDCMut" : name;
    return NAMES.stream().filter(plain::equalsIgnoreCase).findFirst();
  }

  /** Reads the matrix with one of the {@link #NAMES}, or a class of LG4M or LG4X. */
  public static ProteinMatrix load(String name) {
    return new ProteinMatrix(numbers("matrices/" + name));
  }

  static double[] numbers(String name) {
    String resource = name + ".txt";
    try (InputStream in =
        Objects.requireNonNull(PublishedMatrices.class.getResourceAsStream(resource))) {
      String numbers = new String(in.readAllBytes(), UTF_8).replaceAll("#.*", "").strip();
      return Arrays.stream(numbers.split("\\s+")).mapToDouble(Double::parseDouble).toArray();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
