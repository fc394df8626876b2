import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/**
 * Makes up town.csv and log.csv in the folder that it is given: 45 shops, and 40 routes of at most
 * 150 minutes among them. A visit pays its base reward, less 4% of it for each tenth of that time,
 * times noise of 10%. The first stop pays 15% of its base reward on top.
 */
public final class MakeLog {
  private static final int SHOPS = 45;
  private static final int ROUTES = 40;
  private static final double TMAX = 150;
  private static final int CHOICES = 6;
  private static final Place DEPOT = new Place("Depot", 30, 30, 0);

  private record Place(String name, int x, int y, int reward) {
    double to(Place other) {
      return StrictMath.hypot(x - other.x, y - other.y);
    }
  }

  private MakeLog() {}

  public static void main(String[] args) throws IOException {
    Random random = new Random(1);
    List<Place> shops = new ArrayList<>();
    StringBuilder town = new StringBuilder("name,x,y,reward\n" + row(DEPOT));
    for (int shop = 1; shop <= SHOPS; shop++) {
      Place place =
          new Place("Shop " + shop, random.nextInt(61), random.nextInt(61), 20 + random.nextInt(81));
      shops.add(place);
      town.append(row(place));
    }
    StringBuilder log = new StringBuilder("route,position,customer,observed_reward,arrival\n");
    for (int route = 1; route <= ROUTES; route++) {
      drive(route, new ArrayList<>(shops), random, log);
    }
    Files.writeString(Path.of(args[0], "town.csv"), town);
    Files.writeString(Path.of(args[0], "log.csv"), log);
  }

  private static String row(Place place) {
    return place.name() + "," + place.x() + "," + place.y() + "," + place.reward() + "\n";
  }

  /** The driver goes to the nearest of a few shops that come to mind, while there is time. */
  private static void drive(int route, List<Place> open, Random random, StringBuilder log) {
    Place here = DEPOT;
    double time = 0;
    for (int position = 1; ; position++) {
      Collections.shuffle(open, random);
      Place next = Collections.min(open.subList(0, CHOICES), Comparator.comparingDouble(here::to));
      time += here.to(next);
      if (time + next.to(DEPOT) > TMAX) {
        return;
      }
      double mean = next.reward() * (1 - 0.4 * time / TMAX + (position == 1 ? 0.15 : 0));
      double paid = mean * (1 + 0.1 * random.nextGaussian());
      log.append(
          String.format(Locale.ROOT, "%d,%d,%s,%.2f,%.1f\n", route, position, next.name(), paid, time));
      open.remove(next);
      here = next;
    }
  }
}
