package org.lvd.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.lvd.alignment.Alignment;
import org.lvd.io.Trees;
import org.lvd.model.internal.PublishedMatrices;
import org.lvd.tree.Phylogeny;

class PublishedMatricesTest {
  /** IQ-TREE 2.0.7 printed these for each name with +G4{0.8} and -blfix. */
  private static final String BY_NAME =
      """
      Blosum62:-849.2343 cpREV:-893.1097 Dayhoff:-905.0818 DCMut:-904.9865
      FLAVI:-955.6114 FLU:-924.8674 HIVb:-918.3849 HIVw:-953.4781
      JTT:-874.4574 JTTDCMut:-873.7343 LG:-885.8499 mtART:-946.6985
      mtInv:-908.5140 mtMAM:-978.6443 mtMet:-918.3063 mtREV:-924.5907
      mtVer:-956.3967 mtZOA:-927.2247 PMB:-843.3103 Poisson:-803.6219
      Q.bird:-906.2258 Q.insect:-885.8053 Q.LG:-884.9532 Q.mammal:-893.6708
      Q.pfam:-884.8174 Q.pfam_gb:-891.1983 Q.plant:-918.6894 Q.yeast:-902.9277
      rtREV:-876.5769 VT:-858.4661 WAG:-866.5332
      """;

  /** It lacks these names, and was given the numbers of IQ-TREE 3 or of libpll-2 in a file. */
  private static final String BY_FILE =
      """
      DEN:-878.0102 EAL:-816.6310 ELM:-825.4118 G.pfam:-830.4667
      QC.arch:-899.2734 QC.bac:-902.6072 QC.bird:-917.1110 QC.insect:-904.0738
      QC.mammal:-907.2019 QC.pfam:-897.2119 QC.plant:-913.9082 QC.yeast:-925.3810
      stmtREV:-912.7344
      """;

  private static final Phylogeny TREE =
      Trees.parse("((ant:0.1,bee:0.2):0.12,(cat:0.15,dog:0.08):0.12,(eel:0.25,fox:0.1):0.12);");

  @Test
  void everyMatrixGivesTheValueOfIqTree() {
    Alignment data = Runs.data("protein");
    List<String> checked = new ArrayList<>();
    for (String entry : (BY_NAME + BY_FILE).strip().split("\\s", -1)) {
      String[] fields = entry.split(":", -1);
      Model model = Model.parse(fields[0].toLowerCase(Locale.ROOT) + "+G4{0.8}");
      assertThat(model).hasToString(fields[0] + "+G4m{0.8}");
      assertThat(Runs.logLikelihood(TREE, data, model))
          .as(entry)
          .isCloseTo(Double.parseDouble(fields[1]), within(1e-4));
      checked.add(fields[0]);
    }
    assertThat(checked).containsExactlyInAnyOrderElementsOf(PublishedMatrices.NAMES);
  }

  @Test
  void aMatrixFileWinsOverThePublishedMatrixOfItsName() {
    String matrix = "2 ".repeat(190) + "0.05 ".repeat(20);
    Model model = Runs.parse("Q.plant", name -> Optional.of(matrix));
    assertThat(model.toString()).startsWith("PROTGTR{2/2/");
    assertThat(model.notices()).singleElement().asString().contains("in place of the published");
    assertThat(Runs.parse("LG", name -> Optional.of(matrix))).hasToString("LG");
    assertThat(Runs.parse("FLU", name -> Optional.of("6 90\nant ACD"))).hasToString("FLU");
  }

  @Test
  void iqTreeListsTheLowerTriangleOfGtr20() {
    assertThat(Model.parse("GTR20{2,3,4,5" + ",6".repeat(185) + "}").toString())
        .startsWith("PROTGTR{2/3/5" + "/6".repeat(16) + "/4/6/")
        .endsWith("/6/1}+FC");
  }
}
