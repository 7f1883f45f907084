package org.lvd.likelihood.internal.engine;

import java.util.List;
import org.lvd.alignment.internal.Patterns;
import org.lvd.likelihood.internal.kernel.PreparedModel;
import org.lvd.model.SiteModel;

/**
 * All that stays the same for an engine.
 *
 * @param rowOfTip each tip's row in the patterns of every part
 * @param bytes the memory for sub-patterns and tables
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
public record Problem(
    int[] rowOfTip,
    List<Patterns> parts,
    Purpose purpose,
    int threads,
    long bytes,
    boolean vectors) {
  PreparedModel prepare(int part, SiteModel model) {
    return PreparedModel.of(model, parts.get(part).alignment().alphabet(), vectors);
  }
}
