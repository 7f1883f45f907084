package org.lvd.beast;

import static java.util.stream.Collectors.joining;

import beast.pkgmgmt.BEASTClassLoader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A small dated analysis of seeded sequences, whose parts a test replaces by name. */
final class Analysis {
  private static final int TAXA = 12;
  private static final int SITES = 90;

  private static final String NAMESPACES =
      Stream.of(
              "core",
              "inference",
              "inference.operator",
              "inference.distribution",
              "inference.parameter",
              "evolution",
              "evolution.alignment",
              "evolution.tree",
              "evolution.tree.coalescent",
              "evolution.operator",
              "evolution.sitemodel",
              "evolution.substitutionmodel",
              "evolution.branchratemodel",
              "evolution.likelihood")
          .map(name -> "beast.base." + name)
          .collect(joining(":"));

  private static final String XML =
      """
      <beast version="2.7" namespace="{namespaces}">
        <data id="all" dataType="{type}" {dataOptions}>{sequences}</data>
        <taxonset id="taxa" spec="TaxonSet" alignment="@all"/>
        <input id="population" spec="ConstantPopulation" popSize="1"/>
        {definitions}
        <run spec="MCMC" chainLength="1">
          <state spec="State">
            <stateNode id="tree" spec="Tree" taxonset="@taxa">
              {trait}
            </stateNode>
            <stateNode id="a" spec="RealParameter" lower="0.01" upper="20" value="2.5"/>
            <stateNode id="b" spec="RealParameter" lower="0.01" upper="20" value="0.6"/>
            <stateNode id="rate" spec="RealParameter" lower="0.01" upper="9" value="0.4"/>
            <stateNode id="share" spec="RealParameter" lower="0" upper="0.9" value="{share}"/>
            <stateNode id="pi" spec="RealParameter" lower="0" upper="1" value="{pi}"/>
            {state}
          </state>
          {start}
          <distribution id="posterior" spec="CompoundDistribution" useThreads="true">
            <distribution spec="Coalescent" populationModel="@population">
              <treeIntervals spec="TreeIntervals" tree="@tree"/>
            </distribution>
            <distribution id="first" spec="{prefix}{class}" data="@{data}" tree="@tree" {options}>
              <siteModel id="sites" spec="{siteClass}" {rates}>{substitution}</siteModel>
              {clock}
              {inputs}
            </distribution>
            {partitions}
          </distribution>
          <operator spec="ScaleOperator" parameter="@a" weight="1"/>
          <operator spec="ScaleOperator" parameter="@b" weight="1"/>
          <operator spec="ScaleOperator" parameter="@rate" weight="1"/>
          <operator spec="ScaleOperator" parameter="@share" weight="1"/>
          <operator spec="DeltaExchangeOperator" parameter="@pi" delta="0.05" weight="1"/>
          <operator spec="ScaleOperator" tree="@tree" weight="1"/>
          <operator spec="beast.base.evolution.operator.Uniform" tree="@tree" weight="4"/>
          <operator spec="SubtreeSlide" tree="@tree" weight="4"/>
          <operator spec="Exchange" tree="@tree" weight="3"/>
          <operator spec="Exchange" tree="@tree" isNarrow="false" weight="2"/>
          <operator spec="WilsonBalding" tree="@tree" weight="2"/>
          {operators}
          <logger spec="Logger"><log idref="posterior"/>{logs}</logger>
        </run>
      </beast>
      """;

  private final Map<String, String> parts = new HashMap<>();

  Analysis() {
    with("namespaces", NAMESPACES);
    with("class", "TreeLikelihood").with("data", "all").with("siteClass", "SiteModel");
    with(
        "start",
        "<init spec='RandomTree' initial='@tree' taxa='@all' populationModel='@population'/>");
    with("trait", "<trait spec='TraitSet' traitname='date' taxa='@taxa' value='{dates}'/>");
    with("share", "0.2").with("pi", "0.1 0.2 0.3 0.4");
    with("frequencies", "<frequencies spec='Frequencies' frequencies='@pi'/>");
    with("substitution", "<substModel spec='HKY' kappa='@a'>{frequencies}</substModel>");
    with("clock", "<branchRateModel id='clock' spec='StrictClockModel' clock.rate='@rate'/>");
    with(
        "dates",
        IntStream.range(0, TAXA).mapToObj(t -> "t" + t + "=0." + t % 4).collect(joining(",")));
    withData("nucleotide", "ACGT", "URYMWSKBDHVN-?");
  }

  Analysis with(String part, String text) {
    parts.put(part, text);
    return this;
  }

  String part(String name) {
    return parts.get(name);
  }

  /** Each sequence is a mutated copy of an earlier one, with a few of the rare symbols. */
  Analysis withData(String type, String states, String rare) {
    Random random = new Random(7);
    char[][] rows = new char[TAXA][SITES];
    StringBuilder sequences = new StringBuilder();
    for (int taxon = 0; taxon < TAXA; taxon++) {
      char[] source = rows[random.nextInt(Math.max(1, taxon))];
      sequences.append("<sequence taxon='t").append(taxon).append("' value='");
      for (int site = 0; site < SITES; site++) {
        boolean changes = taxon == 0 || (site % 3 > 0 && random.nextInt(8) == 0);
        rows[taxon][site] = changes ? states.charAt(random.nextInt(states.length())) : source[site];
        boolean unusual = random.nextInt(15) == 0;
        sequences.append(unusual ? rare.charAt(random.nextInt(rare.length())) : rows[taxon][site]);
      }
      sequences.append("'/>");
    }
    return with("type", type).with("sequences", sequences.toString());
  }

  /** Writes the analysis with BEAST's own tree likelihoods. */
  Path own(Path folder) throws IOException {
    return write(folder.resolve("own.xml"), "");
  }

  /** Writes the analysis with the one word changed. */
  Path lvd(Path folder) throws IOException {
    return write(folder.resolve("lvd.xml"), "org.lvd.beast.Lvd");
  }

  private Path write(Path file, String prefix) throws IOException {
    Chain.loadPackages();
    BEASTClassLoader.addServices("src/main/packages/LvD/version.xml");
    for (Class<?> foreign : Foreign.class.getClasses()) {
      BEASTClassLoader.addService("beast.base.core.BEASTInterface", foreign.getName(), "foreign");
    }
    String xml = XML;
    for (int depth = 0; depth < 2; depth++) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        xml = xml.replace("{" + part.getKey() + "}", part.getValue());
      }
    }
    return Files.writeString(file, xml.replace("{prefix}", prefix).replaceAll("\\{[a-z]\\w*}", ""));
  }
}
