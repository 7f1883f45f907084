package org.lvd.decomposition.internal.tour;

/** A column held as the entries of the few rows that lack its common code, in ascending order. */
final class SparseColumn implements Column {
  private final int rowCount;
  private final int planeCount;
  private final int commonCode;
  private final int[] entries;

  SparseColumn(PackedColumn column) {
    rowCount = column.rowCount();
    planeCount = column.planeCount();
    commonCode = column.commonCode();
    entries = new int[column.rareCount()];
    column.changesFrom(PackedColumn.of(rowCount, planeCount, commonCode, new int[0]), entries);
  }

  int entry(int index) {
    return entries[index];
  }

  @Override
  public int rowCount() {
    return rowCount;
  }

  @Override
  public int planeCount() {
    return planeCount;
  }

  @Override
  public int commonCode() {
    return commonCode;
  }

  @Override
  public int rareCount() {
    return entries.length;
  }

  @Override
  public int distanceTo(Column other) {
    return other instanceof SparseColumn sparse ? distance(sparse) : distance(other.packed());
  }

  /** Starts from the distance of a constant column, and corrects it at each entry. */
  private int distance(PackedColumn other) {
    int distance = rowCount - other.count(commonCode);
    for (int entry : entries) {
      distance += correction(entry, other.code(entry >>> CODE_BITS));
    }
    return distance;
  }

  private int distance(SparseColumn other) {
    int[] theirs = other.entries;
    int distance = commonCode == other.commonCode ? theirs.length : other.rowsWithout(commonCode);
    int at = 0;
    for (int entry : entries) {
      int rowStart = entry & ~CODE_MASK;
      while (at < theirs.length && theirs[at] < rowStart) {
        at++;
      }
      boolean shared = at < theirs.length && theirs[at] <= (entry | CODE_MASK);
      distance += correction(entry, shared ? theirs[at] & CODE_MASK : other.commonCode);
    }
    return distance;
  }

  private int correction(int entry, int theirCode) {
    return (theirCode == commonCode ? 1 : 0) - (theirCode == (entry & CODE_MASK) ? 1 : 0);
  }

  private int rowsWithout(int rareCode) {
    int rows = rowCount;
    for (int entry : entries) {
      rows -= (entry & CODE_MASK) == rareCode ? 1 : 0;
    }
    return rows;
  }

  @Override
  public PackedColumn packed() {
    return PackedColumn.of(rowCount, planeCount, commonCode, entries);
  }
}
