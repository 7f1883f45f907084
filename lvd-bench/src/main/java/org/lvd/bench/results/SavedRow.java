package org.lvd.bench.results;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A row with its fields as they stand in the file. */
public record SavedRow(List<String> columns, List<String> fields) {
  /** Returns a map from column to text. */
  public Map<String, String> byColumn() {
    Map<String, String> texts = new LinkedHashMap<>();
    for (int column = 0; column < columns.size(); column++) {
      texts.put(columns.get(column), Fields.text(fields.get(column)));
    }
    return texts;
  }
}
