package org.lvd.plots.internal.figures;

import org.lvd.plots.internal.drawing.Drawing;

/**
 * A finished figure.
 *
 * @param stem the name of its files
 */
public record Figure(String stem, String title, String caption, Drawing drawing) {}
