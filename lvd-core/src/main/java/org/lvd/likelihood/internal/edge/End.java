package org.lvd.likelihood.internal.edge;

/** All that lies at and beyond one end of an edge. */
@FunctionalInterface
interface End {
  /** Returns it as the other end sees it, across an edge of the given length. */
  Partial across(double length);
}
