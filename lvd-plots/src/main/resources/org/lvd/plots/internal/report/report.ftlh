<#-- The page of a result folder. Every value is escaped. Report.java says what each name holds. -->
<#macro show it><#t>
  <#if it?is_sequence><#list it as part><@show part/></#list><#t>
  <#elseif !it?is_hash || !it.kind??>${it}<#t>
  <#elseif it.kind == "link"><a href="#${it.detail}">${it.text}</a><#t>
  <#elseif it.kind == "code"><code>${it.text}</code><#t>
  <#elseif it.kind == "note"><em> ${it.text}</em><#t>
  <#elseif it.kind == "verdict"><span data-verdict="${it.text}">${it.text}</span><#t>
  <#else><strong>${it.text}</strong> <small>(${it.detail})</small><#t>
  </#if><#t>
</#macro>
<#macro table rows headings>
<#if rows?has_content>
<div class="wide"><table>
<thead><tr><#list headings as heading><th scope="col">${heading}</th></#list></tr></thead>
<tbody>
<#list rows as row>
<tr><th scope="row"><@show row?first/></th><#list row[1..] as cell><td><@show cell/></td></#list></tr>
</#list>
</tbody>
</table></div>
</#if>
</#macro>
<#macro pictures>
<#list figures as figure>
<figure id="figure-${figure.stem}">
<div class="wide"><img alt="${figure.title}" src="data:image/png;base64,${figure.png}"></div>
<figcaption><strong>Figure ${figure?counter}. ${figure.title}.</strong> ${figure.caption} <small>Files: figures/${figure.stem}.png, .svg and .pdf.</small></figcaption>
</figure>
<#else>
<p>The tables have nothing to draw.</p>
</#list>
</#macro>
<#assign drawn = figures?map(figure -> figure.stem)>
<#assign sections = {"figures": "Figures", "claims": "Claims"}
  + mergers?has_content?then({"mergers": "What sets the speed-up"}, {})
  + {"collections": "Real data"}
  + plans?has_content?then({"planned": "A decomposition chosen by cost"}, {})
  + states?has_content?then({"states": "Must LvD be modified for proteins and codons?"}, {})
  + methods?has_content?then({"methods": "Further methods"}, {})
  + edits?has_content?then({"edits": "The engine's edits"}, {})
  + drawn?seq_contains("peers")?then({"peers": "Other libraries"}, {})
  + (fits + failedFits)?has_content?then({"fits": "Fits beside other programs"}, {})
  + (drawn?seq_contains("searches") || failedSearches?has_content)?then({"searches": "Tree searches"}, {})
  + (balance + chains)?has_content?then({"balance": "Are the trees on the way less balanced?"}, {})
  + {"run": "Machines and commands"}>
<#macro section id>
<#if sections[id]??>
<section id="${id}">
<h2>${sections[id]}</h2>
<#nested>
</section>
</#if>
</#macro>
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>Reproducing the LvD paper</title>
<style>
<#include "report.css" parse=false>
</style>
</head>
<body>
<main>
<h1>Reproducing the LvD paper</h1>
<#list warnings as warning><p class="caution">${warning}</p></#list>
<#if !claims?has_content>
<@pictures/>
<#else>
<div id="opening">
<#list opening as sentence><p><@show sentence/></p></#list>
</div>

<div id="verdicts">
<@table rows=claims?filter(claim -> claim.isRun)?map(claim -> [{"kind": "link", "text": claim.title, "detail": "claim-" + claim.id}, claim.verdict] + claim.counts)
  headings=["Claim", "Verdict", "Numbers reproduced", "Differing", "Inconclusive", "Not run"]/>
<#if otherProcessors?has_content><p id="cpu-notice">The speed-ups come from <a href="#run">more than one processor</a>. ${otherProcessors}</p></#if>
</div>
<p>The paper is Bryant, Scornavacca and Swofford's “LvD: A New Algorithm for Computing the Likelihood of a Phylogeny”, and this is an independent implementation. On this page “LvD” is the paper's method, and “the engine” is our library. A step of either method is a merger, which joins two parts of the tree. Every number is computed from the CSV files beside the page, and brackets after a value hold its 95% interval.</p>
<nav><#list sections as id, title><a href="#${id}">${title}</a></#list></nav>

<@section "figures">
<p>${scales} Each panel has its own range.</p>
<@pictures/>
<@table rows=undrawn headings=["Figure without data", "Command"]/>
</@section>

<@section "claims">
<ul>
<li>A number is reproduced if its whole 95% interval lies in the paper's range, and differs if the whole interval lies outside, even in LvD's favour. It is not run if the tables have no data for it.</li>
<li>It is inconclusive if the interval crosses an edge of the range. It is also inconclusive, wherever it lies, with fewer than 10 runs, with a cell of the paper's grid that is missing or has fewer than 3 replicates, with a microbenchmark at fewer than 3 sizes or over less than a tenfold span, or under another model than JC69.</li>
<li>A range in the paper is taken as printed. A single number, which the paper rounds, stands for 10% either side of it. Ranges in brackets are our reading of the paper.</li>
<li>A claim of several numbers differs if any does, is reproduced or not run if all are, and is otherwise inconclusive.</li>
</ul>
<p>An interval covers the scatter among the runs, but not another machine or implementation. So beside each time ratio stands the same statistic of the merger counts, which depends on neither. The verdicts are also in claims.csv.</p>
<#list claims as claim>
<section id="claim-${claim.id}">
<h3>${claim.title} <@show claim.verdict/></h3>
<p>${claim.statement}</p>
<#list claim.gaps as gap><p class="caution">${gap}</p></#list>
<@table rows=claim.rows headings=["Number", "Paper", "Ours (95% interval)", "By mergers", "Data", "Verdict"]/>
<#if claim.isRun && drawn?seq_contains(claim.figure)>
<p class="evidence">The runs are drawn in <a href="#figure-${claim.figure}">Figure ${drawn?seq_index_of(claim.figure) + 1}</a><#if claim.figure?starts_with("speedup")>, and <a href="#mergers">the time of a merger</a> accounts for the gap between ours and that by mergers</#if>.</p>
</#if>
</section>
</#list>
</@section>

<@section "mergers">
<p>A run's speed-up is the ratio of its merger counts over the ratio of the times of one merger. Pruning multiplies vectors, and LvD also matrices, which cost most with the 20 states of protein. Any cost that all mergers share brings the second ratio towards 1, so an implementation with more overhead shows a larger speed-up. Each column is a median over runs.</p>
<@table rows=mergers headings=["Data", "Runs", "Mergers, pruning / LvD", "One of pruning's", "One of LvD's", "Time of one, LvD / pruning", "Speed-up"]/>
</@section>

<@section "collections">
<p>The paper's collections, counting nucleotide pairs above 100 taxa. Simulated data never stands in for one that was not run. <code>./lvd reproduce --data DIR</code> runs what you have.</p>
<@table rows=paperCollections headings=["Collection", "Status", "To get it"]/>
<#if collections?has_content>
<p>Pruning's time over LvD's on every collection in this run. Slower counts the pairs below 1.</p>
<@table rows=collections headings=["Collection", "Pairs", "Median (95% interval)", "Mean", "Quartiles", "Slower"]/>
</#if>
<#if skipped?has_content>
<details><summary>Pairs skipped: ${skipped?size}</summary>
<ul><#list skipped[0..*200] as reason><li>${reason}</li></#list></ul>
<#if skipped?size gt 200><p>The rest are in skipped.csv.</p></#if>
</details>
</#if>
</@section>

<@section "planned">
<p>lvd-planned is the paper's updating, in the same code and on the same tour, on a decomposition chosen by a model of its cost. Pruning's and the paper's (its Algorithm 1) are both candidates. Speed-ups are over pruning, on the runs that lvd-planned has. LvD's are those of the paper's figures, unless <code>--methods lvd</code> timed it again, as it should if lvd-planned ran on another machine. The aims are ours, not the paper's, and are held against the value, not its interval.</p>
<@table rows=aims headings=["Measure", "Data", "The paper's LvD", "lvd-planned", "Aim", "Met"]/>
<p>Medians of the decompositions' heights, and of what a plan costs and takes. Planning is no part of the speed-ups above.</p>
<@table rows=plans headings=["Data", "Pruning's height", "LvD's height", "Planned height", "Modelled cost / pruning's", "Planning", "Planning, in evaluations"]/>
<#if cells?has_content>
<details><summary>Each cell of the grid, in geometric mean</summary>
<@table rows=cells headings=["Cell", "Runs", "The paper's LvD", "lvd-planned", "Over the better of pruning and LvD", "Met"]/>
</details>
</#if>
</@section>

<@section "states">
<p>The paper closes by expecting that on proteins and codons “it will be necessary to modify the LvD algorithm in order to see any practical benefits”, since a merger of type V multiplies two matrices.</p>
<p><strong>${states?last}</strong></p>
<p>A case is a shape, a tree height and a number of states in <a href="#figure-states">Figure ${drawn?seq_index_of("states") + 1}</a>. It counts as slower or faster if its whole 95% interval lies more than 3% from 1. The data are simulated.</p>
<ul><#list states as sentence><#if sentence?has_next><li>${sentence}</li></#if></#list></ul>
</@section>

<@section "methods">
<p>Each speed-up is the baseline's time over the method's, in geometric mean over the runs that have both. Cells weigh equally, and rows with different numbers of runs may cover different cells. The engine over itself on clades shows what the decomposition is worth once both sides cache. With set-up is the ratio of the times to a first answer, where both sides were timed alike.</p>
<@table rows=methods headings=["Data", "Method", "Baseline", "Runs", "Evaluation", "With set-up"]/>
</@section>

<@section "edits">
<p>The engine's mean times on clades alone, as in pruning, and on its own decomposition. The speed-up is their ratio, in geometric mean over the trees.</p>
<#list edits as operation, rows>
<details><summary>${operation}</summary>
<@table rows=rows headings=["Tree", "Patterns", "Engine on clades", "Engine", "Speed-up (95% interval)"]/>
</details>
</#list>
<#if cores?has_content>
<h3>Many cores: computed, not measured</h3>
<p>Work W is the multiply-adds of a full evaluation, and span S those on its longest chain of components, on the largest trees. By Brent's theorem, p cores take at most W/p + S, and they cannot take less than W/p or S. So the speed-up over one core on the same decomposition lies between W/(W/p + S), or 1 if that is more, and the smaller of p and W/S. This ignores memory and scheduling, and the further gain from splitting a component's patterns among cores.</p>
<@table rows=cores headings=["Tree", "Method", "Work", "Span", "Work / span", "4 cores", "32 cores", "256 cores"]/>
</#if>
</@section>

<@section "peers">
<#if peers.rows?has_content>
<p>Each engine's time over that of “${peers.reference}”, in geometric mean over the data sets that both ran. Above 1, that one is faster, and below each value stands how often it is. One thread unless stated.</p>
<@table rows=peers.rows headings=["Operation"] + peers.names/>
<#else>
<p>No other engine ran on the same data sets as ours.</p>
</#if>
<#if peers.absent?has_content><p>Not run: ${peers.absent}.</p></#if>
</@section>

<@section "fits">
<p>Each program fitted the model and all lengths of one tree, once, as a whole process on one core. Memory is the peak resident size, and each log-likelihood is the program's own. codeml was stopped at its maximum, before its empirical Bayes analyses. IQ-TREE treats a partly ambiguous codon as unknown and floors frequencies of zero.</p>
<ul><#list fitRatios as ratio><li>${ratio}</li></#list></ul>
<details><summary>Each run</summary><ul><#list fits as fit><li>${fit}</li></#list></ul></details>
<#list failedFits as failure><p class="caution">No fit: ${failure}</p></#list>
</@section>

<@section "searches">
<p>Each program ran as a whole process on one thread, without supports, and one fit of ours scored all their trees and the data set's own, the reference. In TreeBASE's mirror that is the best of RAxML-NG's 100 searches. A set's log-likelihood is the mean over the seeds that both sides ran, and times are CPU seconds. The aims are ours, not the paper's, and are held against the value, not its interval.</p>
<ul><#list searchAims as aim><li>${aim}</li></#list></ul>
<@table rows=searches headings=["Program", "Version", "Data sets", "Runs", "Failed or cut off"]/>
<#if searchSets.rows?has_content>
<details><summary>Each data set: log-likelihood less the reference's, and CPU time</summary>
<@table rows=searchSets.rows headings=["Data set", "Taxa"] + searchSets.names/>
</details>
</#if>
<#if failedSearches?has_content>
<p class="caution">These runs gave no tree, and count in no comparison:</p>
<ul><#list failedSearches as reason><li>${reason}</li></#list></ul>
</#if>
</@section>

<@section "balance">
<#assign stageHeadings = ["Stage", "Data sets", "Trees", "Height, pruning / LvD", "Over the last stage's", "Mergers, pruning / LvD", "Over the last stage's"]>
<p>The paper leaves open whether the many trees met during a search or a sampler's run are less balanced than the inferred ones, which would make LvD worth more. A less balanced tree has higher ratios. These are counts, not times. Each is a geometric mean over a data set's trees, and then over the data sets.</p>
<#if balance?has_content>
<h3>In a search</h3>
<p><#list balanceAnswer as sentence>${sentence} </#list></p>
<@table rows=balance headings=stageHeadings/>
<p>The search is ours. Its visited trees are those at which its steps end, not every move that it tries; each counts once, and not if it is the final tree. Random trees are uniform, as are RAxML-NG's random starts. Identical sequences count once. Every tree is rooted on the branch that splits its tips most evenly, which favours pruning.</p>
</#if>
<#if chains?has_content>
<h3>In a sampler's run</h3>
<p><#list chainsAnswer as sentence>${sentence} </#list></p>
<@table rows=chains headings=stageHeadings/>
<p>Early trees are the first 1% of a chain's log, and burn-in the rest of the first 10%, whether or not the chain has then converged. Each keeps the root that the sampler gave it.</p>
</#if>
</@section>

<@section "run">
<@table rows=processors headings=["Processor", "Simulated runs", "Real pairs", "Further methods"]/>
<#if processors?size == 1><p>With one processor, these results do not show what another would give.</p></#if>
<#list facts>
<dl><#items as fact><dt>${fact[0]}</dt><dd><@show fact[1]/></dd></#items></dl>
<#else>
<p>The folder has no run.json to say how it was made.</p>
</#list>
</@section>
</#if>
</main>
</body>
</html>
