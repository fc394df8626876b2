package org.topbench.instances.catalogue;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.topbench.instances.formats.ReadOptions;
import org.topbench.instances.problem.BestKnown;
import org.topbench.instances.problem.Problem;
import org.topbench.instances.text.Words;

/** The instances that topbench knows: their sets, their content hashes and their best values. */
public final class Catalogue {
  /** The sets that can be named. */
  public static final List<String> SETS =
      List.of(
          "starter",
          "small",
          "windows",
          "paper",
          "chao",
          "chao-157",
          "dang",
          "oplib",
          "toptw",
          "ctop");

  private static final Map<String, String> CREDITS =
      Map.ofEntries(
          Map.entry("kim", "Kim et al. (2013), as tabulated in quachpas/ro06-top-solver"),
          Map.entry(
              "alns", "the literature, as tabulated in haoyangliao3-tech/ejection-aware-alns-top"),
          Map.entry("vls", "CharlyChgn/VLS-Team-Orienteering-Problem"),
          Map.entry("oplib", "alberto-santini/orienteering-alns"),
          Map.entry("hga", "the routes in pengfeihe-angers/tsps-with-profits"),
          Map.entry(
              "vrpsolver", "the literature; proven by the bounds in artalvpes/VRPSolverDemos"),
          Map.entry("ldma", "the routes in YujiZou/CTOP; a run above one is no record"),
          Map.entry("exact", "topbench's exact algorithm"),
          Map.entry("lns", "the best of long runs of topbench's lns"),
          Map.entry("bounded", "topbench's lns, proven by its upper bound"),
          Map.entry("righini", "Righini and Salani (2009)"),
          Map.entry("all", "the sum of all rewards"),
          Map.entry(
              "published",
              "the best that we found published, second-hand (docs/instances.md names the sources)"),
          Map.entry(
              "bound",
              "the best run that we found or made; the literature may have more, so a run above it is no record"));

  // Rows are parsed when they are asked for, since most commands want one of a thousand.
  private final List<String> rows;

  /**
   * One known instance.
   *
   * @param name its name
   * @param sets the sets that hold it, the first of which is its home
   * @param hash the hash of its parsed content
   * @param nodes its number of nodes
   * @param vehicles its number of vehicles
   * @param tmax its limit on a route
   * @param bestKnown its best-known value, unless none is fit to measure a gap by
   */
  public record Entry(
      String name,
      List<String> sets,
      String hash,
      int nodes,
      int vehicles,
      double tmax,
      Optional<BestKnown> bestKnown) {
    public String home() {
      return sets.get(0);
    }

    /** Its file's path in its set's folder. In toptw, one file serves every number of vehicles. */
    public String fileName() {
      return switch (home()) {
        case "toptw" -> name.substring(0, name.lastIndexOf('_')) + ".txt";
        case "ctop" -> name.replace("ctop", "set").replace('-', '/') + ".txt";
        default -> name + (home().equals("oplib") ? ".oplib" : ".txt");
      };
    }

    /** Returns the options with what its file leaves unsaid. */
    public ReadOptions completed(ReadOptions options) {
      return home().equals("toptw") ? options.orVehicles(vehicles) : options;
    }
  }

  /**
   * Takes rows as the resources have them: name, sets, hash, nodes, vehicles, tmax, bks, proven,
   * credit, and optionally an upper bound.
   */
  public Catalogue(List<String> rows) {
    this.rows = List.copyOf(rows);
  }

  /** Returns the catalogue that ships with topbench. */
  public static Catalogue standard() {
    List<String> rows = new ArrayList<>();
    for (String resource :
        List.of("starter.csv", "small.csv", "windows.csv", "public.csv", "toptw.csv", "ctop.csv")) {
      rows.addAll(load(resource));
    }
    return new Catalogue(rows);
  }

  /** These files are ours, and splitting them spares every command a tolerant parser's start-up. */
  private static List<String> load(String resource) {
    try (InputStream input =
        Objects.requireNonNull(Catalogue.class.getResourceAsStream(resource))) {
      List<String> lines = List.of(new String(input.readAllBytes(), UTF_8).split("\n"));
      return lines.subList(1, lines.size());
    } catch (IOException damagedJar) {
      throw new UncheckedIOException(damagedJar);
    }
  }

  private static Entry entry(String row) {
    String[] cells = row.strip().split(",", -1);
    String credit = Objects.requireNonNull(CREDITS.get(cells[8]));
    OptionalDouble bound =
        Arrays.stream(cells)
            .skip(9)
            .filter(cell -> !cell.isEmpty())
            .mapToDouble(Double::parseDouble)
            .findFirst();
    return new Entry(
        cells[0],
        List.of(cells[1].split(" ", -1)),
        cells[2],
        Integer.parseInt(cells[3]),
        Integer.parseInt(cells[4]),
        Double.parseDouble(cells[5]),
        cells[6].isEmpty()
            ? Optional.empty()
            : Optional.of(
                new BestKnown(
                    Double.parseDouble(cells[6]), cells[7].equals("yes"), credit, bound)));
  }

  /** Returns a set's instances, or none if there is no such set. */
  public List<Entry> set(String name) {
    return rows.stream()
        .map(Catalogue::entry)
        .filter(entry -> entry.sets().contains(name))
        .toList();
  }

  /** Returns a test for the names that a set, a glob or a name stands for. */
  public Predicate<String> matcher(String item) {
    Predicate<String> glob = Folders.glob(item);
    List<String> members = set(Words.caseless(item)).stream().map(Entry::name).toList();
    return name -> name.equals(item) || glob.test(name) || members.contains(name);
  }

  /** Returns the instances of all sets. */
  List<Entry> listed() {
    return rows.stream().map(Catalogue::entry).toList();
  }

  public Optional<Entry> named(String name) {
    for (String row : rows) {
      if (row.indexOf(',') == name.length() && row.regionMatches(true, 0, name, 0, name.length())) {
        return Optional.of(entry(row));
      }
    }
    return Optional.empty();
  }

  private Optional<Entry> withContent(Problem problem) {
    Optional<Entry> same = Optional.empty();
    for (String row : rows) {
      same = row.contains(problem.hash()) ? Optional.of(entry(row)) : same;
    }
    return same;
  }

  /** Adds the best-known value of the problem's content, or a warning if only its name is known. */
  Problem identify(Problem problem) {
    Optional<Entry> same = withContent(problem);
    Optional<Entry> namesake = named(problem.name());
    Problem valued = same.flatMap(Entry::bestKnown).map(problem::withBestKnown).orElse(problem);
    if (namesake.isEmpty() || namesake.get().hash().equals(problem.hash())) {
      return valued;
    }
    String consequence =
        same.flatMap(Entry::bestKnown).isEmpty()
            ? "so it has no best-known value"
            : "and has the content and best-known value of " + same.get().name();
    return valued.withWarnings(
        List.of(
            (problem.source() + ": as read, this differs from the catalogue's ")
                + (namesake.get().name() + ", " + consequence)));
  }
}
