package org.lvd.plots.internal.figures;

import org.lvd.plots.internal.drawing.Sheet;

/** A figure, and what a reader needs to know of it. */
public record Figure(Subject subject, String caption, Sheet sheet) {}
