package org.lvd.search.internal.score;

import org.jspecify.annotations.Nullable;

/** All that lies at one end of a branch: a tip, or two partials that meet there. */
public record End(int tip, @Nullable Partial one, @Nullable Partial other) {
  static End ofTip(int tip) {
    return new End(tip, null, null);
  }

  public static End of(Partial one, Partial other) {
    return new End(-1, one, other);
  }
}
