package org.lvd.bench.datasets.fetch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.TimeZone;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lvd.bench.progress.Incomplete;
import org.lvd.cli.LvdCommand;

/** Runs {@code lvd datasets} on manifests of its own, which name only this machine. */
final class FetchTest {
  private static final String FILE = "trees/a b/data.bin";

  @TempDir Path home;
  private LoopbackServer server;
  private final byte[] content = new byte[100_000];
  private final List<Long> pauses = new ArrayList<>();
  private StringWriter out = new StringWriter();
  private StringWriter err = new StringWriter();

  @BeforeEach
  void publishOneFile() throws IOException {
    server = new LoopbackServer();
    new Random(1).nextBytes(content);
    publish(FILE, content, false);
  }

  @AfterEach
  void stop() {
    server.close();
  }

  @Test
  void downloadsOnceAndThenNeedsNoNetwork() {
    assertThat(lvd("list")).isZero();
    assertThat(out.toString()).contains("toy: made up", "CC0", "1 files, 0.1 MB", "not fetched");
    assertFetches();
    assertThat(out.toString().strip()).isEqualTo(copy("").toString());
    server.close();

    assertFetches();

    assertThat(lvd("list")).isZero();
    assertThat(out.toString()).contains(copy("").toString());
  }

  @Test
  void repairsADamagedCopy() throws IOException {
    assertFetches();
    Files.write(copy(FILE), new byte[content.length]);

    assertFetches();
  }

  @Test
  void keepsNothingWithAWrongChecksum() {
    for (int length : new int[] {content.length, 10, 2 * content.length}) {
      server.files.put(FILE, new byte[length]);

      assertRefused("wrong checksum");
      assertThat(copy(FILE).getParent()).isEmptyDirectory();
    }
  }

  @Test
  void goesOnAfterCutsWithinOneRun() {
    server.bytesPerAnswer = 20_000;

    assertFetches();

    assertThat(server.requests).containsExactly(0, 20_000, 40_000, 60_000, 80_000);
  }

  @Test
  void aLaterRunResumesACutTransfer() {
    cutAfter(30_000);

    assertFetches();

    assertThat(server.requests).containsExactly(30_000);
  }

  @Test
  void startsAgainIfTheServerCannotResume() {
    cutAfter(30_000);
    server.honoursRanges = false;

    assertFetches();
  }

  @Test
  void startsAgainIfTheEarlierBytesWereWrong() {
    server.files.put(FILE, new byte[content.length]);
    cutAfter(30_000);
    server.files.put(FILE, content);

    assertFetches();

    assertThat(server.requests).containsExactly(30_000, 0);
  }

  @Test
  void aMissingFileIsAskedForOnce() {
    server.files.clear();

    assertRefused("HTTP 404");

    assertThat(server.requests).hasSize(1);
  }

  @Test
  void backsOffFromAClosedPortAndThenGivesUp() {
    server.close();

    assertThatThrownBy(this::fetchWithoutSleeping).hasMessageContaining("Check the network");

    assertThat(pauses).startsWith(1L, 2L, 4L, 8L, 16L);
    assertThat(err.toString().lines().filter(line -> line.contains("trying again"))).hasSize(5);
  }

  /** RFC 9110 and RFC 6585 give the header. The minute and the 403 are from GitHub's rules. */
  @ParameterizedTest
  @CsvSource({
    "503|502|408, 1 2 4",
    "429|429, 60 120",
    "429 7|503 0120|403 90, 7 120 90",
    "403+remaining=9+reset=3000+body=You have exceeded a secondary rate limit, 60",
    "403+remaining=0+reset=-5|503+remaining=0+reset=3000, 1 2",
    "429 0|429 0|429 3, 1 2 4",
    "429 soon|503 -5, 60 2",
    "'429 Sun, 06 Nov 1994 08:49:37 GMT', 1"
  })
  void waitsAsToldAndSaysSo(String refusals, String seconds) {
    server.refusals.addAll(List.of(refusals.split("\\|", -1)));

    fetchWithoutSleeping();

    assertThat(copy(FILE)).hasBinaryContent(content);
    assertThat(pauses.stream().map(String::valueOf)).containsExactly(seconds.split(" ", -1));
    assertThat(err.toString().lines().filter(line -> line.contains("; trying again in ")))
        .hasSameSizeAs(pauses)
        .allMatch(line -> line.startsWith(FILE + ": the server answered HTTP"));
  }

  /** The three forms of a date that RFC 9110, 5.6.7 has a client take. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "EEE, dd MMM yyyy HH:mm:ss 'GMT'",
        "EEEE, dd-MMM-yy HH:mm:ss 'GMT'",
        "EEE MMM ppd HH:mm:ss yyyy"
      })
  void waitsUntilADate(String form) {
    ZonedDateTime then = ZonedDateTime.now(ZoneOffset.UTC).plusSeconds(100);
    server.refusals.add("429 " + DateTimeFormatter.ofPattern(form, Locale.US).format(then));
    TimeZone zone = TimeZone.getDefault();
    TimeZone.setDefault(TimeZone.getTimeZone("Asia/Tokyo"));
    try {
      fetchWithoutSleeping();
    } finally {
      TimeZone.setDefault(zone);
    }
    assertThat(pauses).singleElement(InstanceOfAssertFactories.LONG).isBetween(50L, 100L);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"403+remaining=0+reset=100", "429+remaining=0+reset=100", "403+reset=100"})
  void waitsForALimitsReset(String refusal) {
    server.refusals.add(refusal);

    fetchWithoutSleeping();

    assertThat(pauses).singleElement(InstanceOfAssertFactories.LONG).isBetween(70L, 100L);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "403+remaining=0+reset=1800 | 3 | limit is reached, and it asks for a wait of 30 min). Run",
        "429 86400 | 3 | wait of 24.0 h). Run the command again after that",
        "503 999999999999999999999999999999 | 3 | HTTP 503",
        "403+remaining=59+reset=1800 | 2 | HTTP 403). Check the address"
      })
  void endsAtOnceRatherThanWaitLong(String refusal, int status, String message) {
    server.refusals.add(refusal);

    assertThat(lvd("fetch", "toy")).isEqualTo(status);

    assertThat(err.toString().lines()).singleElement().asString().contains(message);
    assertFetches();
  }

  @Test
  void aLimitWithoutATimeIsGivenThreeMinutes() {
    server.refusals.addAll(List.of("429", "429", "429"));

    assertThatThrownBy(this::fetchWithoutSleeping).isInstanceOf(Incomplete.class);

    assertThat(pauses).containsExactly(60L, 120L);
  }

  @Test
  void theCommandSleepsAndGoesOn() {
    server.refusals.add("503 1");

    assertFetches();

    assertThat(err.toString()).contains("asks for a wait of 1 s; trying again in 1 s");
  }

  @Test
  void aMirrorReplacesTheAddress() throws IOException {
    server.files.clear();
    try (LoopbackServer mirror = new LoopbackServer()) {
      mirror.files.put(FILE, content);

      assertThat(lvd("fetch", "toy", "--mirror", mirror.url() + "/")).isZero();
    }
    assertThat(copy(FILE)).hasBinaryContent(content);
  }

  @Test
  void unpacksAnArchive() throws IOException {
    publish("all.tar.gz", tar(new TarArchiveEntry("./fungi/x.nwk")), true);

    assertThat(lvd("fetch", "toy")).isZero();

    assertThat(copy("fungi/x.nwk")).exists();
  }

  @Test
  void writesNothingOutsideItsFolder() throws IOException {
    Path outside = home.resolve("outside");
    publish("all.tar.gz", tar(new TarArchiveEntry("../../outside")), true);
    assertRefused("leaves the data set's folder");
    publish("all.tar.gz", tar(new TarArchiveEntry(outside.toString(), true)), true);
    assertRefused("leaves the data set's folder");
    TarArchiveEntry link = new TarArchiveEntry("link", TarConstants.LF_SYMLINK);
    link.setLinkName(home.toString());
    publish("all.tar.gz", tar(link), true);
    assertRefused("is a link");
    publish("../../outside", content, false);
    assertRefused("leaves the data set's folder");

    assertThat(outside).doesNotExist();
  }

  @Test
  void checksOutThePinnedCommitOfARepository() throws IOException {
    Path log = Files.createDirectories(home.resolve("upstream")).resolve("log_0.txt");
    git("init");
    Files.writeString(log, "pinned");
    git("add", ".");
    git("commit", "-m", "First");
    String commit = git("rev-parse", "HEAD");
    Files.writeString(log, "later");
    git("commit", "-am", "Second");
    String origin = "\"git\": \"" + log.getParent().toUri() + "\"";

    writeManifest("1".repeat(40), origin);
    assertThat(lvd("fetch", "toy")).isEqualTo(2);
    writeManifest(commit, origin);
    assertThat(lvd("fetch", "toy")).isZero();
    assertThat(copy("log_0.txt")).hasContent("pinned");

    Files.writeString(copy("log_0.txt"), "damaged");
    Files.move(log.getParent(), home.resolve("gone"));
    assertThat(lvd("fetch", "toy")).isZero();
    assertThat(copy("log_0.txt")).hasContent("pinned");
  }

  @Test
  void refusesWhatItCannotFetch() throws IOException {
    assertThat(lvd("fetch", "toi")).isEqualTo(2);
    assertThat(err.toString()).contains("Choose from toy");
    writeManifest("1", "\"instructions\": \"Ask the owners.\"");
    assertRefused("Ask the owners.");
    Files.writeString(home.resolve("toy.json"), "{\"description\": ");
    assertRefused("toy.json");
  }

  private void cutAfter(int bytes) {
    server.budget.set(bytes);
    assertThatThrownBy(this::fetchWithoutSleeping).hasMessageContaining("goes on where it stopped");
    assertThat(copy(FILE)).doesNotExist();
    server.budget.set(Integer.MAX_VALUE);
    server.requests.clear();
  }

  private void fetchWithoutSleeping() {
    new Cache(home.resolve("cache"), new PrintWriter(err), this::noted)
        .fetch(Manifest.readAll(home).get(0), Optional.empty());
  }

  private Duration noted(Duration wait) {
    pauses.add(wait.toSeconds());
    return Duration.ofMillis(1);
  }

  private void assertFetches() {
    assertThat(lvd("fetch", "toy")).as(() -> err.toString()).isZero();
    assertThat(copy(FILE)).hasBinaryContent(content);
  }

  private void assertRefused(String reason) {
    assertThat(lvd("fetch", "toy")).isEqualTo(2);
    assertThat(err.toString().lines())
        .singleElement()
        .asString()
        .startsWith("lvd: ")
        .contains(reason);
  }

  private int lvd(String... arguments) {
    out = new StringWriter();
    err = new StringWriter();
    List<String> all = new ArrayList<>(List.of("datasets"));
    all.addAll(List.of(arguments));
    all.addAll(List.of("--manifests", home.toString(), "--out", home.resolve("cache").toString()));
    return LvdCommand.run(new PrintWriter(out), new PrintWriter(err), all.toArray(String[]::new));
  }

  private Path copy(String path) {
    return home.resolve("cache/toy").resolve(path);
  }

  private void publish(String path, byte[] bytes, boolean unpack) throws IOException {
    server.files.put(path, bytes);
    Files.writeString(
        home.resolve("toy.csv"),
        "path,bytes,sha256,unpack\n%s,%s,%s,%s\n"
            .formatted(path, bytes.length, DigestUtils.sha256Hex(bytes), unpack));
    writeManifest("1", "\"url\": \"" + server.url() + "\", \"checksums\": \"toy.csv\"");
  }

  private void writeManifest(String revision, String origin) throws IOException {
    Files.writeString(
        home.resolve("toy.json"),
        """
        {"description": "made up", "source": "here", "revision": "%s", "licence": "CC0",
         "citation": "none", %s}
        """
            .formatted(revision, origin));
  }

  private static byte[] tar(TarArchiveEntry member) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (TarArchiveOutputStream tar = new TarArchiveOutputStream(new GZIPOutputStream(bytes))) {
      tar.setLongFileMode(TarArchiveOutputStream.LONGFILE_POSIX);
      tar.putArchiveEntry(member);
      tar.closeArchiveEntry();
    }
    return bytes.toByteArray();
  }

  private String git(String... arguments) {
    List<String> command = new ArrayList<>(List.of("git", "-c", "commit.gpgsign=false"));
    command.addAll(List.of("-c", "user.name=Test", "-c", "user.email=test@example.org"));
    command.addAll(List.of(arguments));
    try {
      Process git =
          new ProcessBuilder(command).directory(home.resolve("upstream").toFile()).start();
      String output = new String(git.getInputStream().readAllBytes(), UTF_8);
      assertThat(git.onExit().join().exitValue()).isZero();
      return output.strip();
    } catch (IOException notInstalled) {
      return abort("git is not installed");
    }
  }
}
