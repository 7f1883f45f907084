package org.lvd.bench.peers;

/** How a peer guards against underflow, quickest first. The C driver knows this order. */
enum Scaling {
  /** No guard, which is exact while every site's likelihood is far above the least double. */
  UNSCALED,
  /** One factor per site and node. */
  PER_SITE,
  /** One factor per rate category too, which some large trees need. BEAGLE has no such setting. */
  PER_CATEGORY
}
