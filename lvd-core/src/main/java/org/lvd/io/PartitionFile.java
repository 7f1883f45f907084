package org.lvd.io;

import java.util.List;
import org.lvd.alignment.Alphabet;
import org.lvd.io.internal.ModelText;
import org.lvd.model.FreeModel;
import org.lvd.model.internal.Layout;
import org.lvd.model.internal.NamedCodes;
import org.lvd.model.internal.WrittenModel;
import org.lvd.model.internal.WrittenPart;

/** The parts that a file lists, without any models that it may give them. It is immutable. */
public final class PartitionFile {
  private final ModelText.Sites sites;

  PartitionFile(String text, String source) {
    sites = ModelText.sites(text, source);
  }

  /** Returns the model in which each part has its own copy of the given one. */
  WrittenModel withModel(WrittenModel model) {
    Layout layout = sites.layout();
    if (!model.layout().isWhole()) {
      throw layout.refusal("the model has partitions of its own; give one for all, such as GTR+G4");
    } else if (sites.namesDna()
        && FreeModel.of(model).start().alphabets().contains(Alphabet.PROTEIN)) {
      throw layout.refusal(
          "it lists parts of DNA, but the model is for protein; give each part its model in the file, and the file as --model");
    } else if (model.run() != null && model.run().outcome().composite().isPresent()) {
      throw model
          .layout()
          .refusal(
              "PhyML's report omits the frequencies, and they cannot be told for parts; write the model as a string");
    }
    WrittenPart entry = model.entries().get(0);
    return new WrittenModel(
        layout,
        sites.codes().stream()
            .map(code -> code.map(own -> NamedCodes.give(entry, own)).orElse(entry))
            .toList(),
        model.dialect(),
        model.files(),
        List.of());
  }
}
