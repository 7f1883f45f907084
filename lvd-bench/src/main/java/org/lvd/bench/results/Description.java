package org.lvd.bench.results;

import java.util.List;

/** What a folder knows of an experiment: its name, the tables that it writes and its settings. */
public record Description(String name, List<Layout> tables, Settings settings) {}
