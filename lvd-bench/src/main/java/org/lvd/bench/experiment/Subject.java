package org.lvd.bench.experiment;

import org.lvd.alignment.Alignment;
import org.lvd.model.Model;
import org.lvd.tree.Phylogeny;

/** What a run times: a tree, an alignment whose row i is tip i, and a model with all its values. */
public record Subject(Phylogeny tree, Alignment alignment, Model model) {}
