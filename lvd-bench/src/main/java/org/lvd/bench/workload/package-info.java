/**
 * What {@code peers}, {@code edits}, {@code micro} and {@code check} time, and how.
 *
 * <p>{@link org.lvd.bench.workload.Measure} lists the kinds of work, a {@link
 * org.lvd.bench.workload.Script} draws their steps, and {@link org.lvd.bench.workload.Engine} alone
 * takes those on our library. {@link org.lvd.bench.workload.Workloads} makes endless rounds of
 * them, and of the paper's updating. Rivals take turns in a {@link org.lvd.bench.workload.Race}, on
 * one {@link org.lvd.bench.workload.Stopwatch}; JMH times an operation that has no rival.
 */
package org.lvd.bench.workload;
