package org.lvd.bench.peers;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.lvd.InputException;
import org.lvd.bench.workload.Measure;

/**
 * The engines that were asked for and are on this machine.
 *
 * @param racers the rows that a data set is to have, ours first
 * @param absences a line for each peer that is missing, with how to install it
 */
record Field(List<Entry> racers, Map<EngineName, Peer> peers, List<String> absences) {
  static Field find(PeersSettings settings) {
    Field field = new Field(new ArrayList<>(), new EnumMap<>(EngineName.class), new ArrayList<>());
    List<Measure> measures = settings.measures().timed();
    for (EngineName engine : EngineName.values()) {
      if (settings.engines().contains(engine) && measures.stream().anyMatch(engine::has)) {
        field.enter(engine, settings);
      }
    }
    if (field.racers.isEmpty()) {
      throw new InputException(
          "no engine can run: "
              + (field.absences.isEmpty()
                  ? "none of --engines has any of the measures " + measures + "; add lvd"
                  : String.join("; ", field.absences)));
    }
    return field;
  }

  private void enter(EngineName engine, PeersSettings settings) {
    try {
      switch (engine) {
        case LVD -> settings.threads().forEach(count -> racers.add(new Entry(engine, count)));
        case LIBPLL -> enterPeer(engine, Pll.system());
        case BEAGLE -> enterPeer(engine, new BeagleLibrary());
        case LIBPLL2 ->
            enterPeer(
                engine,
                libpll2(settings.libpll2().orElseThrow(() -> new PeerException("none was named"))));
      }
    } catch (PeerException absent) {
      absences.add(
          "%s is absent (%s): %s".formatted(engine, absent.getMessage(), engine.installation()));
    }
  }

  private void enterPeer(EngineName engine, Peer peer) {
    peers.put(engine, peer);
    racers.add(new Entry(engine, 1));
  }

  private static Peer libpll2(Path prefix) {
    try {
      return Pll.withSiteRepeats(prefix);
    } catch (PeerException unusable) {
      throw new InputException(
          "--libpll2 cannot be used (%s); %s"
              .formatted(unusable.getMessage(), EngineName.LIBPLL2.installation()),
          unusable);
    }
  }

  void listShortcomings(PrintWriter out) {
    absences.forEach(out::println);
    peers.forEach(
        (engine, peer) ->
            peer.handicap().ifPresent(why -> out.println(engine + " is not at its best: " + why)));
    out.flush();
  }
}
