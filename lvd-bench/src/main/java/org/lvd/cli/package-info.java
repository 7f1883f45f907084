/**
 * The command line: one thin class per command. Users' own jobs are in the packages below this one,
 * and the experiments and benchmarks in {@code org.lvd.bench}, which knows none of them.
 */
package org.lvd.cli;
