package org.topbench.analysis.records;

import static org.topbench.analysis.records.JsonFields.field;
import static org.topbench.analysis.records.JsonFields.list;
import static org.topbench.analysis.records.JsonFields.optionalText;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.Function;

/** The manifest's stored form, spelled out so that renaming a Java field cannot change it. */
final class ManifestJson {
  private static final int FORMAT_VERSION = 1;
  private static final Gson GSON = new Gson();

  private ManifestJson() {}

  static String text(Manifest manifest) {
    JsonObject machine = new JsonObject();
    machine.addProperty("cpu", manifest.machine().cpu());
    machine.addProperty("cores", manifest.machine().cores());
    machine.addProperty("os", manifest.machine().os());
    machine.addProperty("jvm", manifest.machine().jvm());

    JsonObject json = new JsonObject();
    json.addProperty("format_version", FORMAT_VERSION);
    json.addProperty("kind", manifest.kind());
    json.addProperty("command", manifest.command());
    json.addProperty("product_version", manifest.productVersion());
    json.addProperty("started", manifest.started());
    json.add("machine", machine);
    json.add("settings", GSON.toJsonTree(manifest.settings()));
    json.add("plan", array(manifest.plan(), ManifestJson::gridJson));
    json.add("instances", array(manifest.instances(), ManifestJson::factsJson));
    return JsonFields.text(json);
  }

  static Manifest read(Path file) throws IOException {
    try (Reader reader = Files.newBufferedReader(file)) {
      JsonObject json = JsonParser.parseReader(reader).getAsJsonObject();
      int version = field(json, "format_version").getAsInt();
      if (version != FORMAT_VERSION) {
        throw new StoredDataException(
            "%s has format version %s, and this topbench reads version %s: use a newer topbench"
                .formatted(file, version, FORMAT_VERSION));
      }
      JsonObject machine = field(json, "machine").getAsJsonObject();
      return new Manifest(
          field(json, "kind").getAsString(),
          field(json, "command").getAsString(),
          field(json, "product_version").getAsString(),
          field(json, "started").getAsString(),
          new Machine(
              field(machine, "cpu").getAsString(),
              field(machine, "cores").getAsInt(),
              field(machine, "os").getAsString(),
              field(machine, "jvm").getAsString()),
          list(json, "instances", each -> facts(each.getAsJsonObject())),
          list(json, "plan", each -> grid(each.getAsJsonObject())),
          settings(json));
    } catch (JsonParseException
        | IllegalStateException
        | IllegalArgumentException
        | UnsupportedOperationException damage) {
      String cause = String.valueOf(damage.getMessage()).lines().findFirst().orElse("");
      throw new StoredDataException(
          file + " is damaged: " + cause.replaceFirst("^[\\w.]+Exception: ", ""), damage);
    }
  }

  private static Map<String, String> settings(JsonObject json) {
    Map<String, String> settings = JsonFields.texts(field(json, "settings"));
    settings.computeIfPresent(
        Manifest.DEFAULT, (name, words) -> Configuration.withImpliedParameters(words));
    return settings;
  }

  private static JsonObject factsJson(InstanceFacts facts) {
    JsonObject json = new JsonObject();
    json.addProperty("name", facts.name());
    json.addProperty("nodes", facts.nodes());
    json.addProperty("vehicles", facts.vehicles());
    json.addProperty("tmax", facts.tmax());
    json.addProperty("hash", facts.hash());
    facts.bks().ifPresent(bks -> json.addProperty("bks", bks));
    json.addProperty("proven", facts.proven());
    facts.reach().ifPresent(reach -> json.addProperty("reachable_customers", reach.customers()));
    facts.reach().ifPresent(reach -> json.addProperty("reachable_reward", reach.reward()));
    return json;
  }

  private static InstanceFacts facts(JsonObject json) {
    return new InstanceFacts(
        field(json, "name").getAsString(),
        field(json, "nodes").getAsInt(),
        field(json, "vehicles").getAsInt(),
        field(json, "tmax").getAsDouble(),
        field(json, "hash").getAsString(),
        optionalNumber(json, "bks"),
        field(json, "proven").getAsBoolean(),
        Optional.ofNullable(json.get("reachable_customers"))
            .map(
                count ->
                    new InstanceFacts.Reachable(
                        count.getAsInt(), field(json, "reachable_reward").getAsDouble())));
  }

  private static JsonObject gridJson(Grid grid) {
    JsonObject json = new JsonObject();
    json.addProperty("name", grid.name());
    json.add("instances", GSON.toJsonTree(grid.instances()));
    json.addProperty("seeds", SeedRanges.text(grid.seeds()));
    json.add("configurations", array(grid.configurations(), ManifestJson::configurationJson));
    return json;
  }

  private static Grid grid(JsonObject json) {
    Grid grid =
        new Grid(
            field(json, "name").getAsString(),
            list(json, "instances", JsonElement::getAsString),
            list(json, "configurations", each -> configuration(each.getAsJsonObject())),
            SeedRanges.parse(field(json, "seeds").getAsString()));
    if (grid.size() > Grid.MAX_RUNS) {
      throw new IllegalArgumentException("its plan has more than " + Grid.MAX_RUNS + " runs");
    }
    return grid;
  }

  private static JsonObject configurationJson(Configuration configuration) {
    JsonObject json = new JsonObject();
    json.addProperty("algorithm", configuration.algorithm());
    json.add("parameters", GSON.toJsonTree(configuration.parameters()));
    json.addProperty("rewards", configuration.rewards());
    configuration.timing().options().forEach(json::addProperty);
    configuration.iterations().ifPresent(limit -> json.addProperty("iteration_limit", limit));
    configuration.seconds().ifPresent(limit -> json.addProperty("time_limit", limit));
    json.addProperty("threads", configuration.threads());
    return json;
  }

  private static Configuration configuration(JsonObject json) {
    return new Configuration(
            field(json, "algorithm").getAsString(),
            JsonFields.texts(field(json, "parameters")),
            field(json, "rewards").getAsString(),
            json.has("iteration_limit")
                ? OptionalLong.of(json.get("iteration_limit").getAsLong())
                : OptionalLong.empty(),
            optionalNumber(json, "time_limit"),
            field(json, "threads").getAsInt())
        .withTiming(new Timing(optionalText(json, "times"), optionalText(json, "late")))
        .withImpliedParameters();
  }

  private static OptionalDouble optionalNumber(JsonObject json, String name) {
    return json.has(name)
        ? OptionalDouble.of(json.get(name).getAsDouble())
        : OptionalDouble.empty();
  }

  private static <T> JsonArray array(List<T> items, Function<T, JsonObject> write) {
    JsonArray array = new JsonArray();
    items.forEach(item -> array.add(write.apply(item)));
    return array;
  }
}
