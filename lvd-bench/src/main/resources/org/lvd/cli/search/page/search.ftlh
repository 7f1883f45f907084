<#-- The page of a search. Every value is escaped. SearchPage.java says what each name holds. -->
<#assign ids = measures?map(measure -> measure.id)>
<#assign shAlrt = ids?seq_contains("SH_ALRT") aBayes = ids?seq_contains("ABAYES")
  felsenstein = ids?seq_contains("FELSENSTEIN") transfer = ids?seq_contains("TRANSFER")>
<#assign compared = (models?size > 1) shown = [10, chosen]?max>
<#macro scaleBar>
<svg class="scale" width="${tree.width}" height="36" viewBox="0 0 ${tree.width} 36"><path d="M${tree.bar.from} 14v8m0-4H${tree.bar.to}m0-4v8"/><text x="${tree.bar.to}" dx="8" y="18">${tree.bar.text} substitutions per ${unit}</text></svg>
</#macro>
<#macro table rows chosen>
<div class="wide"><table>
<thead><tr><#list ["Model", "lnL", "Parameters", "BIC", "ΔBIC", "AIC", "AICc"] as heading><th scope="col">${heading}</th></#list></tr></thead>
<tbody>
<#list rows as row>
<tr<#if row?index lt chosen> class="chosen"</#if>><th scope="row">${row?first}</th><#list row[1..] as cell><td>${cell}</td></#list></tr>
</#list>
</tbody>
</table></div>
</#macro>
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Tree of ${alignment}</title>
<style>
<#include "search.css" parse=false>
</style>
</head>
<body>
<h1>Tree of ${alignment}</h1>
<p>${taxa} sequences, ${sites} ${unit}s and ${patterns} site patterns. Model: ${model}. Log-likelihood: ${logLikelihood}.</p>
<#if !isComplete>
<p class="unfinished"><strong>Unfinished.</strong> The run was stopped, and this is the best that it had found.</p>
</#if>
<#list notices><ul id="notices"><#items as notice><li>${notice}</li></#items></ul></#list>
<nav><a href="#tree">Tree</a> <a href="#model">Model</a> <#if course?has_content><a href="#course">Search</a> </#if><a href="#methods">Methods</a></nav>

<section id="tree">
<h2>Tree</h2>
<p class="caption"><#if outgroup?has_content>Rooted on ${outgroup?join(", ")}.<#else>The tree is unrooted: its leftmost node is no ancestor.</#if>
<#if someCodons>In the partitions with a codon model, lengths are per codon.</#if>
<#if measures?has_content>
The label to the right of a node is the support of the branch that leads to it, rounded down: ${measures?map(measure -> measure.title)?join(" / ")}.
It is in bold blue where it reaches ${measures?map(measure -> measure.strong)?join("/")}.
A branch with neither length nor support has no label.
</#if></p>
<div class="wide">
<@scaleBar/>
<#list tree.strips as strip>
<svg width="${tree.width}" height="${strip.height}" viewBox="0 0 ${tree.width} ${strip.height}"><path d="${strip.path}"/>
<#list strip.texts as one>
<text class="${one.kind}" x="${one.x}" y="${one.y}">${one.text}</text>
</#list>
</svg>
</#list>
<#if (tree.strips?size > 3)><@scaleBar/></#if>
</div>
</section>

<section id="model">
<h2>Model</h2>
<pre>${modelValues}</pre>
<#if compared>
<p class="caption">The models were compared on one starting tree, so their lnL is not that of the final tree. A lower BIC is better.</p>
<@table models[0..*shown] chosen/>
<#if (models?size > shown)>
<details><summary>The other ${models?size - shown}</summary>
<@table models[shown..] 0/>
</details>
</#if>
</#if>
</section>

<#if course?has_content>
<section id="course">
<h2>Search</h2>
<svg width="${course.width + 130}" height="${course.height + 60}" viewBox="-110 -12 ${course.width + 130} ${course.height + 60}" role="img" aria-label="The log-likelihood in the course of the search">
<#list course.up as tick>
<path class="grid" d="M0 ${tick.at}H${course.width}"/><text x="-8" y="${tick.at}" text-anchor="end">${tick.text}</text>
</#list>
<#list course.across as tick>
<path d="M${tick.at} ${course.height}v4"/><text x="${tick.at}" y="${course.height + 15}" text-anchor="middle">${tick.text}</text>
</#list>
<path d="M0 0V${course.height}H${course.width}"/>
<text x="${course.width / 2}" y="${course.height + 36}" text-anchor="middle">Stage</text>
<text transform="translate(-98 ${course.height / 2}) rotate(-90)" text-anchor="middle">Log-likelihood</text>
<path class="best" d="${course.best}"/>
<#list course.points as point><circle cx="${point.x}" cy="${point.y}" r="3"/></#list>
</svg>
<p class="caption">Each circle is the tree of one stage of the search, and the line is the best so far.</p>
</section>
</#if>

<section id="methods">
<h2>Methods</h2>
<#-- One line, so that it pastes as one paragraph. -->
<p><@compress single_line=true>
A maximum-likelihood tree (Felsenstein 1981) was inferred from ${taxa} sequences of ${sites} ${unit}s with LvD ${version},
an independent implementation of the likelihood algorithm of Bryant et al. (2026).
<#if compared>
The substitution model, ${model}, had the lowest Bayesian information criterion (Schwarz 1978) of the ${models?size} that were fitted.
<#else>
The substitution model was ${model}.
</#if>
Trees were searched by subtree pruning and regrafting with simulated annealing (effort “${effort}”, seed ${seed}),
<#if isComplete>
and the best had a log-likelihood of ${logLikelihood}.
<#else>
but the run was stopped before its end, at a log-likelihood of ${logLikelihood}.
</#if>
<#if outgroup?has_content>The tree was rooted on ${outgroup?join(", ")}.</#if>
<#if shAlrt || aBayes>
Branches were tested with
<#if shAlrt>the SH-like approximate likelihood ratio test (SH-aLRT; ${resamples} resamples; Guindon et al. 2010)${aBayes?then(" and", ".")}</#if>
<#if aBayes>the approximate Bayes test (aBayes; Anisimova et al. 2011).</#if>
</#if>
<#if felsenstein || transfer>
Support was measured on ${replicates} standard bootstrap replicates (Felsenstein 1985), as
<#if felsenstein>the share of replicates with each branch${transfer?then(" and", ".")}</#if>
<#if transfer>the transfer bootstrap expectation (Lemoine et al. 2018).</#if>
</#if>
<#if measures?has_content>
Branches of near-zero length, or between sequences that do not overlap, were counted as unresolved.
</#if>
</@compress></p>
<ul id="references">
<#if aBayes><li>Anisimova M, Gil M, Dufayard J-F, Dessimoz C, Gascuel O (2011). Survey of branch support methods demonstrates accuracy, power, and robustness of fast likelihood-based approximation schemes. <i>Systematic Biology</i> 60: 685–699.</li></#if>
<li>Bryant D, Scornavacca C, Swofford DL (2026). LvD: a new algorithm for computing the likelihood of a phylogeny. arXiv:2601.19064.</li>
<li>Felsenstein J (1981). Evolutionary trees from DNA sequences: a maximum likelihood approach. <i>Journal of Molecular Evolution</i> 17: 368–376.</li>
<#if felsenstein || transfer><li>Felsenstein J (1985). Confidence limits on phylogenies: an approach using the bootstrap. <i>Evolution</i> 39: 783–791.</li></#if>
<#if shAlrt><li>Guindon S, Dufayard J-F, Lefort V, Anisimova M, Hordijk W, Gascuel O (2010). New algorithms and methods to estimate maximum-likelihood phylogenies: assessing the performance of PhyML 3.0. <i>Systematic Biology</i> 59: 307–321.</li></#if>
<#if transfer><li>Lemoine F, Domelevo Entfellner J-B, Wilkinson E, Correia D, Dávila Felipe M, De Oliveira T, Gascuel O (2018). Renewing Felsenstein’s phylogenetic bootstrap in the era of big data. <i>Nature</i> 556: 452–456.</li></#if>
<#if compared><li>Schwarz G (1978). Estimating the dimension of a model. <i>Annals of Statistics</i> 6: 461–464.</li></#if>
</ul>
</section>
</body>
</html>
