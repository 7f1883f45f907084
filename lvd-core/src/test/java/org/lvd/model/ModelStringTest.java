package org.lvd.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.lvd.model.FreeModel.Value.GAMMA_SHAPE;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lvd.InputException;
import org.lvd.io.Models;
import org.lvd.io.internal.ModelText;

class ModelStringTest {
  private static double[] transitions(String model) {
    double[] matrix = new double[16];
    Model.parse(model + "+FU{1/2/3/4}")
        .siteModels(1)
        .get(0)
        .substitution()
        .transitionMatrix(1, matrix);
    return matrix;
  }

  /** IQ-TREE 2.0.7 reports the last column's rates for the second column's strings. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      textBlock =
          """
          F81 JC69 1/1/1/1/1/1
          K80{2/8} K2P{4} 1/4/1/1/4/1
          HKY{1/4} HKY85{4} 1/4/1/1/4/1
          TN93{1/2/3} TN{2,3} 1/2/1/1/3/1
          K81{1/2/3} K3P{2,3} 1/2/3/3/2/1
          TPM2uf{2/3/1} TPM2u{2,3} 2/3/2/1/3/1
          TPM3uf{2/3/1} TPM3u{2,3} 2/3/1/2/3/1
          TIM1uf{1/2/3/4} TIM{2,3,4} 1/2/3/3/4/1
          TIM2uf{2/3/1/4} TIM2{2,3,4} 2/3/2/1/4/1
          TIM3uf{2/3/1/4} TIM3{2,3,4} 2/3/1/2/4/1
          TVM{2/3/4/5/1} TVM{2,3,4,5} 2/3/4/5/3/1
          DNA010212{2/3/1} 010212{2,3} 2/3/2/1/3/1
          DNA011110{1/2} 011110{2} 1/2/2/2/2/1
          DNA011111{3/1} 011111{3} 3/1/1/1/1/1
          DNA121131{1/2/3} 121131{2,3,1} 1/2/1/1/3/1
          DNA102210{1/2/3} 102210{2,3} 2/1/3/3/2/1
          SYM{4/6/8/10/12/2} GTR{2,3,4,5,6} 2/3/4/5/6/1
          """)
  void ratesGoToTheirPairsOfStates(String raxml, String iqTree, String pairs) {
    double[] general = transitions("GTR{" + pairs + "}");
    assertThat(transitions(raxml)).containsExactly(general, within(1e-15));
    assertThat(transitions(iqTree)).containsExactly(general, within(1e-15));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          jc69 | JC
          F81 | F81+FC
          JC+F | JC+FC
          TrN{3,6} | TN93{1/3/6}+FC
          TNe{3,6} | TN93ef{1/3/6}
          K81u{2,3} | K81uf{1/2/3}+FC
          TPM2{2,3} | TPM2{2/3/1}
          TIM1{1/2/3/4} | TIM1{1/2/3/4}
          TIM1{2,3,4} | TIM1uf{1/2/3/4}+FC
          TIM2{2/3/1/4} | TIM2{2/3/1/4}
          TIM2{2,3,4} | TIM2uf{2/3/1/4}+FC
          TIM3e{2,3,4} | TIM3{2/3/1/4}
          TVMe{2,3,4,5}+FQ | TVMef{2/3/4/5/1}+FE
          HKY{1/4/1/1/4/1}+FE | HKY{1/4}+FE
          hky{ 1e+1 } + fo{.1, .2, .3, .4} + g{5E-1} | HKY{1/10}+FU{0.1/0.2/0.3/0.4}+G4m{0.5}
          JC+GA{2}+IC{0.1}+B{2} | JC+IU{0.1}+G4a{2}+BU{2}
          JC+R2{0.75,0.4,0.25,2.8} | JC+R2{0.4/2.8}{0.75/0.25}
          lg+FU+I{0} | LG
          JC+G{1}+IC | JC+IC+G4m{1}
          JTT-DCMUT | JTTDCMut
          TPM2ef{2,3,1} | TPM2{2/3/1}
          GTR{1,2,3,4,5,6} | GTR{1/2/3/4/5/6}+FC
          HKY{2,2} | HKY{2/2}+FC
          000000 | F81+FC
          010010{4} | HKY{1/4}+FC
          011110{2}+FQ | GTR{1/2/2/2/2/1}+FE
          HKY{4/1/4/4/1/4} | HKY{1/0.25}+FC
          JC+R4{0.1/0.5/1/2.4} | JC+R4{0.1/0.5/1/2.4}{0.25/0.25/0.25/0.25}
          JC+R{0.1/0.5/1/2.4} | JC+R4{0.1/0.5/1/2.4}{0.25/0.25/0.25/0.25}
          JC+R2{1/3} | JC+R2{1/3}{0.5/0.5}
          JC+R{1/3}{3/1} | JC+R2{1/3}{3/1}
          WAG+F+G8{1} | WAG+FC+G8m{1}
          """)
  void repeatsTheModelAsItWasRead(String given, String written) {
    assertThat(Model.parse(given)).hasToString(written);
    assertThat(Model.parse(written)).hasToString(written);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          "" | empty
          GTX+G4{0.5} | 'GTX' is neither a known model
          GTR+G | write GTR{a/b/c/d/e/f}
          TIM2{1/2} | have the rates a, b, a, c, d, c
          HKY{1/4/1/1/5/1} | cannot take these 6 rates
          JC{1/2} | without braces
          LG{1} | without braces
          PROTGTR | PROTGTR{file}
          PROTGTR{1/2} | give 190
          JC+G | write +G{shape}
          JC+G4{0} | from 0.001
          JC+G4{0,5} | wrong number of values
          JC+G999999999{1} | use 1 to 256
          JC+I | write +I{proportion}
          JC+I{1} | below 1
          JC+R3 | +R3{r1/r2/...}{w1/w2/...}
          JC+R2{1/2/3}{1} | give 3
          JC+R2{0/1}{1/0} | mean rate is 0
          JC+FO | +FU{a/c/g/t}
          JC+FE{1/2/3/4} | +FU
          JC+F{1/2/3} | give 4
          JC+F{1/2/3/-4} | -4
          JC+F{0/0/0/0} | all 0
          HKY{1/4,5} | decimal mark
          HKY{NaN} | NaN
          HKY{1e999} | finite
          JC+G4{1}+R2{1/2}{1/1} | keep one
          JC+ASC_INF | 'ASC_INF' is a form of the correction
          LG+EX2+G4{1} | 'EX2' is a kind of mixture
          MIX{JC,HKY{2}} | weights of its 2 classes have no values
          LG4X | +R4 has no value
          GTR+F*H4 | mixture
          HKY | lvd fit
          JC+G4 | lvd fit
          HKY{4,1} | write HKY{4} for IQ-TREE's reading, or HKY{0.25} for RAxML-NG's
          K80{1,4} | write K80{0.25} for IQ-TREE's reading, or K80{4} for
          TN93{2,3,1}+FE | IQ-TREE gives AC, AG, AT, CG, CT and GT the rates {1/2/1/1/3/1}
          K81{1,2,3} | two readings
          TIM{2,3,4,1} | two readings
          TIM2{2,3,4,1} | two readings
          TIM3e{2,3,4,1} | two readings
          HKY{4/1} | write HKY{4} for IQ-TREE's reading, or HKY{0.25} for RAxML-NG's
          TIM2{1,2,4,1} | TIM2{1,2,4} for IQ-TREE's reading, or TIM2ef{0.25,0.5,0.25} for
          TIM2{2,3,1,1} | +FE for equal ones
          JC+R{0.5,1,0.5,2} | a weight in IQ-TREE
          JC+R{1/2/3/4/5/6} | each of the 4 categories
          JC+FRY | '+FRY' is not supported
          JC+G4{1 | close each brace
          JC+ | a name is missing
          """)
  void refusesWithTheCauseAndTheRemedy(String model, String message) {
    assertThatThrownBy(() -> Model.parse(model))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          codon | GY{0.3,2}+CF3X4 GY2K MG1KTS KOSI07 ECMrest ECMK07_GY1KTV SCHN05+F
          binary | BINX BINARY+G4{0.5}
          multistate | GTRX MULTI MULTI5_USER010
          genotypes | GT16 GTGTR4 HKY{2}+P
          Lie-Markov | RY3.4{0.2,-0.3} 12.12 WS6.6 MK10.34+G4{1} 5.6b
          non-reversible | UNREST STRSYM NONREV NQ.pfam+G4{1}
          """)
  void namesTheKindsOfModelThatAreNotSupported(String kind, String models) {
    for (String model : models.split(" ", -1)) {
      assertThatThrownBy(() -> Model.parse(model))
          .isInstanceOf(InputException.class)
          .hasMessageContainingAll(kind, "not supported");
    }
  }

  /** Release 1.1.0 wrote such a line where these rates were held. */
  @Test
  void aFileOfRaxmlNgHasItsOrderOfRates() {
    assertThat(Model.parse("HKY{1/4}\n").notices()).isEmpty();
    Model model = Model.parse("K80{4/1}\n");
    assertThat(model).hasToString("K80{1/0.25}");
    assertThat(model.notices()).singleElement().asString().contains("write K80{4} for");
  }

  private static String nexus(String model) {
    return "begin sets; charpartition p = " + model + ": all;";
  }

  /** IQ-TREE 2.0.7 reads these so, but for TPM2, which follows its manual and later source. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          TIM1 | TIM1uf{1/1/1/1}+FC
          TIM2+G4{1} | TIM2uf{1/1/1/1}+FC+G4m{1}
          tim3{2,3,4,1} | TIM3uf{2/3/1/4}+FC
          TIM2e | TIM2{1/1/1/1}
          TIM2+FQ | TIM2uf{1/1/1/1}+FE
          TPM2 | TPM2{1/1/1}
          TPM2+F | TPM2{1/1/1}+FC
          HKY{4,1} | HKY{1/4}+FC
          K2P{4}+F | K80{1/4}
          JC+F{0.1,0.2,0.3,0.4} | JC
          010212 | TPM2uf{1/1/1}+FC
          """)
  void aNexusFileMeansWhatIqTreeMeans(String given, String read) {
    assertThat(Models.parseOrReadFree(nexus(given)).start()).hasToString(read);
  }

  @ParameterizedTest
  @CsvSource({"HKY{1/4}, two readings", "JC+R2{1/3}, a weight in IQ-TREE"})
  void aNexusFileWithRaxmlNgsOwnFormsIsRefused(String given, String message) {
    assertThatThrownBy(() -> Models.parseOrRead(nexus(given))).hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"TIM1", "TIM2", "tim3", "TPM2", "TPM3"})
  void aNameWithTwoDefaultsNeedsItsFrequencies(String name) {
    for (String text : List.of(name, name + "+I+G4", name + "+G, a = 1-9\n")) {
      assertThatThrownBy(() -> FreeModel.parse(text))
          .hasMessageContainingAll(name + "+F ", name + "+FE ");
    }
    assertThat(FreeModel.parse(name + "+G+F").parameterCount())
        .isEqualTo(FreeModel.parse(name + "+G+FE").parameterCount() + 3);
  }

  @ParameterizedTest
  @CsvSource({
    "DNA, GTR+G+F",
    "DNAF, GTR+G+F",
    "dnax, GTR+G+FO",
    "LGF, LG+G+F",
    "DAYHOFFF, Dayhoff+G+F",
    "WAGX, WAG+G+FO",
    "GTR_UNLINKED, PROTGTR+G+F",
    "AA, LG+G",
    "DAYHOFF, Dayhoff",
    "DNA+I, GTR+I"
  })
  void theWordsOfRaxml8StandForModels(String word, String model) {
    FreeModel read = FreeModel.parse(word + ", a = 1-9");
    FreeModel meant = FreeModel.parse(model + ", a = 1-9");
    assertThat(read.start()).hasToString(meant.start().toString());
    for (FreeModel.Value value : FreeModel.Value.values()) {
      assertThat(read.isFree(0, value)).isEqualTo(meant.isFree(0, value));
    }
  }

  @Test
  void aMatrixAloneHasGammaRatesOnlyInAFileOfRaxml8() {
    assertThat(FreeModel.parse("WAG, a = 1-3; LGF, b = 4-9").isFree(0, GAMMA_SHAPE)).isTrue();
    FreeModel ofRaxmlNg = FreeModel.parse("WAG, a = 1-3; DNA, b = 4-9");
    assertThat(ofRaxmlNg.isFree(0, GAMMA_SHAPE)).isFalse();
    assertThat(ofRaxmlNg.start().notices()).anyMatch(each -> each.message().contains("add +G4"));
    String matrix = "1 ".repeat(190) + "0.05 ".repeat(20);
    assertThat(
            FreeModel.of(
                    ModelText.read(
                        "[prot~my.dat], a = 1-9",
                        "",
                        name -> Optional.of(matrix).filter(m -> name.equals("my.dat"))))
                .isFree(0, GAMMA_SHAPE))
        .isTrue();
  }

  @Test
  void aSimulationNeedsGivenFrequencies() {
    assertThatThrownBy(() -> Model.parse("HKY{4}").siteModels(10))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("+FU{a/c/g/t}");
    assertThatThrownBy(() -> Model.parse("JC+IC").siteModels(10))
        .hasMessageContaining("+I{proportion}");
  }
}
