package org.topbench.instances.catalogue;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.topbench.instances.problem.BestKnown;
import org.topbench.instances.problem.Problem;
import org.topbench.instances.text.Words;

/** The instances that topbench knows: their sets, their content hashes and their best values. */
public final class Catalogue {
  /** The sets that can be named. */
  public static final List<String> SETS =
      List.of("starter", "small", "paper", "chao", "chao-157", "dang");

  private static final Map<String, String> CREDITS =
      Map.of(
          "kim",
          "Kim et al. (2013), as tabulated in quachpas/ro06-top-solver",
          "alns",
          "the literature, as tabulated in haoyangliao3-tech/ejection-aware-alns-top",
          "vls",
          "CharlyChgn/VLS-Team-Orienteering-Problem",
          "oplib",
          "alberto-santini/orienteering-alns",
          "exact",
          "topbench's exact algorithm",
          "lns",
          "the best of long runs of topbench's lns");

  private final List<Entry> entries;
  private final Map<String, Entry> byHash = new HashMap<>();
  private final Map<String, Entry> byName = new HashMap<>();

  /**
   * One known instance.
   *
   * @param name its name, which with ".txt" is its file's
   * @param sets the sets that hold it, the first of which is its home
   * @param hash the hash of its parsed content
   * @param nodes its number of nodes
   * @param vehicles its number of vehicles
   * @param tmax its limit on a route
   * @param bestKnown its best-known value
   */
  public record Entry(
      String name,
      List<String> sets,
      String hash,
      int nodes,
      int vehicles,
      double tmax,
      BestKnown bestKnown) {
    public String home() {
      return sets.get(0);
    }
  }

  public Catalogue(List<Entry> entries) {
    this.entries = List.copyOf(entries);
    for (Entry entry : entries) {
      byHash.put(entry.hash(), entry);
      byName.put(Words.caseless(entry.name()), entry);
    }
  }

  /** Returns the catalogue that ships with topbench. */
  public static Catalogue standard() {
    List<Entry> entries = new ArrayList<>(load("starter.csv"));
    entries.addAll(load("small.csv"));
    entries.addAll(load("public.csv"));
    return new Catalogue(entries);
  }

  /** These files are ours, and splitting them spares every command a tolerant parser's start-up. */
  private static List<Entry> load(String resource) {
    try (InputStream input =
        Objects.requireNonNull(Catalogue.class.getResourceAsStream(resource))) {
      String text = new String(input.readAllBytes(), UTF_8);
      return text.lines().skip(1).map(row -> entry(row.split(",", -1))).toList();
    } catch (IOException damagedJar) {
      throw new UncheckedIOException(damagedJar);
    }
  }

  private static Entry entry(String[] cells) {
    String credit = Objects.requireNonNull(CREDITS.get(cells[8]));
    return new Entry(
        cells[0],
        List.of(cells[1].split(" ", -1)),
        cells[2],
        Integer.parseInt(cells[3]),
        Integer.parseInt(cells[4]),
        Double.parseDouble(cells[5]),
        new BestKnown(Double.parseDouble(cells[6]), cells[7].equals("yes"), credit));
  }

  /** Returns a set's instances, or none if there is no such set. */
  public List<Entry> set(String name) {
    return entries.stream().filter(entry -> entry.sets().contains(name)).toList();
  }

  /** Returns a test for the names that a set, a glob or a name stands for. */
  public Predicate<String> matcher(String item) {
    Predicate<String> glob = Folders.glob(item);
    List<String> members = set(Words.caseless(item)).stream().map(Entry::name).toList();
    return name -> name.equals(item) || glob.test(name) || members.contains(name);
  }

  /** Returns the instances of all the sets that can be named. */
  List<Entry> listed() {
    return entries.stream().filter(entry -> SETS.contains(entry.home())).toList();
  }

  public Optional<Entry> named(String name) {
    return Optional.ofNullable(byName.get(Words.caseless(name)));
  }

  /** Adds the best-known value of the problem's content, or a warning if only its name is known. */
  Problem identify(Problem problem) {
    Entry same = byHash.get(problem.hash());
    Optional<Entry> namesake = named(problem.name());
    Problem valued = same == null ? problem : problem.withBestKnown(same.bestKnown());
    if (namesake.isEmpty() || namesake.get().hash().equals(problem.hash())) {
      return valued;
    }
    String consequence =
        same == null
            ? "so it has no best-known value"
            : "and has the content and best-known value of " + same.name();
    return valued.withWarnings(
        List.of(
            (problem.source() + ": as read, this differs from the catalogue's ")
                + (namesake.get().name() + ", " + consequence)));
  }
}
