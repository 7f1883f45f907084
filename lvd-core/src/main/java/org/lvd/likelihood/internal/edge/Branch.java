package org.lvd.likelihood.internal.edge;

/** A branch whose length is being fitted, with all that lies at its far end. */
final class Branch {
  final End end;

  /** The length of the rest of its edge, which is held. */
  final double rest;

  double length;

  /** The far end, across the whole edge. */
  Partial partial;

  Branch(End end, double length, double rest) {
    this(end, length, rest, end.across(length + rest));
  }

  private Branch(End end, double length, double rest, Partial partial) {
    this.end = end;
    this.length = length;
    this.rest = rest;
    this.partial = partial;
  }

  Branch copy() {
    return new Branch(end, length, rest, partial);
  }

  void setLength(double next) {
    if (next != length) {
      length = next;
      partial = end.across(length + rest);
    }
  }
}
