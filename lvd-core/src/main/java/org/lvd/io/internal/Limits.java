package org.lvd.io.internal;

/** The stated limits of the readers. They lie above real use; docs/inputs.md lists them. */
final class Limits {
  static final int TAXA = 100_000_000;
  static final int NODES = 2 * TAXA;
  static final int SITES = 2_000_000_000;
  static final int NAME_BYTES = 100_000;

  /** The size of a file that is read whole, such as a partition file. */
  static final int WHOLE_FILE_BYTES = 64 << 20;

  /**
   * How much text may pass without data in it. Each site and each name or node that is read earns
   * more, so no real file runs out, while a compressed bomb of blanks or comments soon does.
   */
  static final long FILLER_BYTES = 256 << 20;

  static final long FILLER_PER_SITE = 16;
  static final long FILLER_PER_NAME = 4096;

  private Limits() {}
}
