package org.lvd.cli.score;

import org.lvd.likelihood.Algorithm;
import org.lvd.likelihood.Score;

/**
 * The outcome for one tree of a file.
 *
 * @param number its place in the file, from 1
 * @param seconds the time without reading; the first tree's includes preparing the alignment
 */
record ScoredTree(long number, Score score, Algorithm algorithm, double seconds) {}
