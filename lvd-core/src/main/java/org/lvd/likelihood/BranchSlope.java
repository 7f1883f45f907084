package org.lvd.likelihood;

/**
 * The first and second derivative of the log-likelihood by one branch's length. Both are NaN if the
 * likelihood is zero.
 */
public record BranchSlope(double slope, double curvature) {}
