package org.lvd.model.internal;

import java.util.List;

/** What a report printed: each part's string, and what came of them. */
public record PrintedRun(List<String> models, Outcome outcome) {}
