package org.lvd.model.internal;

/**
 * One part's model string.
 *
 * @param place how a message about it starts, such as "genes.txt: line 2: "
 * @param isLabel whether it stands before the part's sites, and so may be a mere word for them
 */
public record WrittenPart(String model, String place, boolean isLabel) {}
