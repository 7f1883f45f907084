package org.lvd.bench.edits;

/** One evaluation: how long it took and what it gave. */
public record Step(double seconds, double logLikelihood) {}
