package org.topbench.instances.fetch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.topbench.instances.catalogue.Catalogue;
import org.topbench.instances.formats.InstanceFiles;
import org.topbench.instances.formats.ReadOptions;
import org.topbench.instances.problem.Problem;
import org.topbench.instances.text.TextFile;

/** Fetches a set of two made-up files from a server on loopback. */
class FetcherTest {
  private static final String FIRST = "n 3\nm 1\ntmax 9\n0 0 0\n1 1 5\n2 0 0\n";
  private static final String SECOND = FIRST.replace("tmax 9", "tmax 8");
  private static final String SECOND_PATH = "/data/Set_21_234/p2.2.a.txt";

  private final Map<String, byte[]> served = new ConcurrentHashMap<>();
  private final Queue<HttpHandler> mishaps = new ConcurrentLinkedQueue<>();
  private final List<Duration> pauses = new ArrayList<>();
  private final Queue<String> requests = new ConcurrentLinkedQueue<>();
  private final List<String> notes = new ArrayList<>();
  @TempDir Path data;
  @TempDir Path elsewhere;
  private HttpServer server;
  private String address;
  private Fetcher fetcher;

  @BeforeEach
  void serve() throws IOException {
    served.put("/data/Set_32_234/p1.2.a.txt", FIRST.getBytes(UTF_8));
    served.put(SECOND_PATH, SECOND.getBytes(UTF_8));
    server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    server.createContext("/", this::answer);
    server.start();
    address = "http://127.0.0.1:" + server.getAddress().getPort();
    Catalogue catalogue = new Catalogue(List.of(entry("p1.2.a", FIRST), entry("p2.2.a", SECOND)));
    fetcher = fetcher(catalogue);
  }

  private Fetcher fetcher(Catalogue catalogue) {
    return new Fetcher(
        catalogue,
        PublicSet.CHAO,
        data,
        (from, to) -> Files.move(from, to, StandardCopyOption.ATOMIC_MOVE),
        pauses::add);
  }

  @AfterEach
  void stop() {
    server.stop(0);
  }

  private static String entry(String name, String text) {
    Problem problem =
        InstanceFiles.parse(TextFile.of(name, text.getBytes(UTF_8)), name, ReadOptions.NONE);
    return name + ",chao," + problem.hash() + ",3,1,9,5,yes,kim";
  }

  private void answer(HttpExchange exchange) throws IOException {
    try (exchange) {
      String path = exchange.getRequestURI().getPath();
      requests.add(path);
      if (path.equals(SECOND_PATH) && !mishaps.isEmpty()) {
        mishaps.remove().handle(exchange);
      } else if (served.containsKey(path)) {
        exchange.sendResponseHeaders(200, served.get(path).length);
        exchange.getResponseBody().write(served.get(path));
      } else {
        exchange.sendResponseHeaders(404, -1);
      }
    }
  }

  private static HttpHandler status(int code, String header, String value) {
    return exchange -> {
      exchange.getResponseHeaders().add(header, value);
      exchange.sendResponseHeaders(code, -1);
    };
  }

  /** A stated length of 0 is none, so that the client cannot see the cut. */
  private static HttpHandler cutShort(int statedLength) {
    return exchange -> {
      exchange.sendResponseHeaders(200, statedLength);
      exchange.getResponseBody().write(SECOND.getBytes(UTF_8), 0, 20);
      exchange.getResponseBody().flush();
    };
  }

  private void fetch(String from, boolean keepAltered) throws IOException {
    fetcher.fetch(fetcher.needed(), List.of(from), keepAltered, () -> {}, notes::add);
  }

  private void assertInstalled() {
    assertThat(data.resolve("chao/p2.2.a.txt")).hasContent(SECOND);
    assertThat(data.toFile().list()).containsExactly("chao");
    assertThat(fetcher.needed()).isEmpty();
  }

  private void assertRefused(String from, String cause) {
    assertThatThrownBy(() -> fetch(from, false))
        .hasMessageContainingAll(cause, "Nothing was installed");
    assertThat(data.resolve("chao")).doesNotExist();
  }

  @Test
  void followsRedirectsAndRetriesWhatPasses() throws IOException {
    served.put("/moved", SECOND.getBytes(UTF_8));
    mishaps.addAll(
        List.of(
            status(429, "Retry-After", "0"),
            status(503, "Retry-After", "soon"),
            status(302, "Location", "/moved")));
    fetch(address, false);
    assertInstalled();
    assertThat(notes).filteredOn(note -> note.contains("trying again")).hasSize(2);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 34})
  void downloadsATruncatedFileAgain(int statedLength) throws IOException {
    mishaps.add(cutShort(statedLength));
    fetch(address, false);
    assertInstalled();
  }

  @Test
  void waitsAsLongAsItIsAskedToInSecondsOrUntilADate() throws IOException {
    String later =
        DateTimeFormatter.RFC_1123_DATE_TIME.format(
            ZonedDateTime.now(ZoneOffset.UTC).plusMinutes(10));
    mishaps.addAll(List.of(status(403, "Retry-After", "70"), status(429, "Retry-After", later)));

    fetch(address, false);

    assertInstalled();
    assertThat(pauses)
        .contains(Duration.ofMillis(50), Duration.ofSeconds(70))
        .anyMatch(pause -> pause.toSeconds() > 500 && pause.toSeconds() <= 600);
  }

  @Test
  void aSecondTryAsksOnlyForTheFilesThatHadNotArrived() throws IOException {
    mishaps.add(status(429, "Retry-After", "3600"));
    assertRefused(address, "goes on from the files that arrived: 1");
    requests.clear();

    fetch(address, false);

    assertInstalled();
    assertThat(requests).containsExactly(SECOND_PATH);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aWholeSetIsOneRequestUnlessItsArchiveIsGone(boolean archived) throws IOException {
    List<String> entries = new ArrayList<>();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (char letter = 'a'; letter <= 'l'; letter++) {
        String text = FIRST.replace("tmax 9", "tmax " + (int) letter);
        entries.add(entry("p1.2." + letter, text));
        served.put("/data/Set_32_234/p1.2." + letter + ".txt", text.getBytes(UTF_8));
        zip.putNextEntry(new ZipEntry("copy/p1.2." + letter + ".txt"));
        zip.write(text.getBytes(UTF_8));
      }
    }
    served.put(archived ? "/zip/1234" : "/elsewhere", bytes.toByteArray());
    Fetcher whole = fetcher(new Catalogue(entries));

    whole.fetch(
        whole.needed(), List.of(address + "/zip/1234", address), false, () -> {}, notes::add);

    assertThat(whole.needed()).isEmpty();
    assertThat(requests).hasSize(archived ? 1 : 13);
  }

  @Test
  void aMissingFileInstallsNothing() {
    served.remove(SECOND_PATH);
    assertRefused(address, "404");
  }

  @ParameterizedTest
  @CsvSource({
    "429, Retry-After, 0, in each of 8 attempts",
    "429, Retry-After, 3600, try again in 3600 s",
    "403, Server, any, HTTP 403",
    "302, Location, p2.2.a.txt, redirects",
    "302, Location, file:/nothing, not followed"
  })
  void aLastingRefusalInstallsNothing(int code, String header, String value, String cause) {
    IntStream.range(0, 20).forEach(each -> mishaps.add(status(code, header, value)));
    assertRefused(address, cause);
  }

  @Test
  void anAlteredFileIsInstalledOnlyOnRequest() throws IOException {
    served.put(SECOND_PATH, SECOND.replace("1 1 5", "1 1 6").getBytes(UTF_8));
    assertRefused(address, "do not match their content hashes: p2.2.a");
    fetch(address, true);
    assertThat(notes).last().asString().contains("p2.2.a is altered");
    assertThat(fetcher.needed()).extracting(Catalogue.Entry::name).containsExactly("p2.2.a");
    assertThat(data.resolve("chao/p2.2.a.txt")).exists();
  }

  @Test
  void mendsAnInstalledSetAndKeepsWhatItReplaces() throws IOException {
    fetch(address, false);
    Files.writeString(data.resolve("chao/p2.2.a.txt"), "my edit");
    fetch(address, false);
    assertInstalled();
    assertThat(data.resolve("chao/replaced/p2.2.a.txt")).hasContent("my edit");
  }

  @Test
  void takesAFlatFolderOnAServer() throws IOException {
    served.put("/flat/p1.2.a.txt", FIRST.replace(" ", ";").replace("\n", "\r\n").getBytes(UTF_8));
    served.put("/flat/p2.2.a.txt", SECOND.getBytes(UTF_8));
    fetch(address + "/flat", false);
    assertInstalled();
  }

  @Test
  void takesALocalFolderOnceItIsComplete() throws IOException {
    Files.writeString(Files.createDirectory(elsewhere.resolve("sub")).resolve("P1.2.A.TXT"), FIRST);
    assertRefused(elsewhere.toString(), "1 of the 2 files are missing");
    Files.writeString(elsewhere.resolve("p2.2.a.txt"), SECOND);
    fetch(elsewhere.toString(), false);
    assertInstalled();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void takesTheGenuineCopiesFromAZipAndIgnoresItsPaths(boolean remote) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (var file :
          List.of(
              Map.entry("../p1.2.a.txt", FIRST),
              Map.entry("old/p2.2.a.txt", FIRST),
              Map.entry("set/p2.2.a.txt", SECOND))) {
        zip.putNextEntry(new ZipEntry(file.getKey()));
        zip.write(file.getValue().getBytes(UTF_8));
      }
    }
    served.put("/set.zip", bytes.toByteArray());
    Path local = Files.write(elsewhere.resolve("set.zip"), bytes.toByteArray());
    fetch(remote ? address + "/set.zip" : local.toString(), false);
    assertInstalled();
  }

  @Test
  void oplibsFilesLieInTheFolderOfTheirGeneration() {
    String file = Catalogue.standard().named("pr1002-gen4-35").orElseThrow().fileName();
    assertThat(PublicSet.OPLIB.pinnedPath(file)).isEqualTo("instances/gen4/pr1002-gen4-35.oplib");
  }
}
