package org.topbench.instances.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.topbench.instances.problem.Problem;
import org.topbench.instances.text.ColumnChoices;
import org.topbench.instances.text.Remark;
import org.topbench.instances.text.TextFile;
import org.topbench.instances.text.TextOptions;
import org.topbench.instances.units.Speed;
import org.topbench.instances.units.TimeSpan;

/** Small files in each format, and short ways to read them. */
final class Samples {
  static final String CHAO =
      "n 4\nm 2\ntmax 40.5\n1.5\t2.5\t0\n3.25\t4.125\t10\n7\t8\t1200\n2\t2\t0\n";
  static final String PLACES =
      "name,x,y,reward,service_time\nDépôt,0,0,0,0\nOld Mill,3,4,1200,0.25\nIsland,6.125,8,35.5,1\n";
  static final String OPLIB =
      """
      NAME : sample
      TYPE : OP
      DIMENSION : 3
      COST_LIMIT : 30
      EDGE_WEIGHT_TYPE : EUC_2D
      NODE_COORD_SECTION
      1 0 0
      2 3.5 4
      3 60 11
      NODE_SCORE_SECTION
      1 2
      2 15
      3 7
      DEPOT_SECTION
      1
      -1
      EOF
      """;
  static final String JSON_PLACES =
      """
  [{"name": "Dépôt", "x": 0, "y": 0},
   {"name": "Old Mill", "x": 3, "y": 4, "reward": 1200, "service_time": 0.25},
   {"name": "Island", "y": 8, "x": 6.125, "reward": 35.5, "service_time": 1}]
  """;

  static final String GEOJSON =
      """
  {"type": "FeatureCollection", "features": [
   {"type": "Feature", "properties": {"name": "Quay", "score": 0},
    "geometry": {"type": "Point", "coordinates": [10, 60]}},
   {"type": "Feature", "geometry": {"type": "LineString", "coordinates": [[10, 60], [11, 60]]}},
   {"type": "Feature", "properties": {"name": "Fort", "score": 3},
    "geometry": {"type": "Point", "coordinates": [10, 61, 120]}}]}
  """;

  static final String VRPLIB =
      """
  NAME : sample
  DIMENSION : 3
  VEHICLES : 2
  VEHICLES_MAX_DURATION : 40
  SERVICE_TIME : 2
  EDGE_WEIGHT_TYPE : EUC_2D
  NODE_COORD_SECTION
  1 0 0
  2 6 8
  3 0 5
  PRIZE_SECTION
  1 0
  2 9
  3 4
  DEPOT_SECTION
  1
  EOF
  """;

  static final ReadOptions LIMITS = options(Optional.empty(), Optional.empty(), Optional.empty());

  private Samples() {}

  static ReadOptions options(Optional<String> start, Optional<String> end, Optional<Path> matrix) {
    return new ReadOptions(
        Optional.of(2),
        Optional.of(TimeSpan.bare(30)),
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        start,
        end,
        false,
        matrix,
        Optional.empty(),
        Optional.empty(),
        TextOptions.DETECT);
  }

  /** One vehicle. An empty text leaves its option out. */
  static ReadOptions withUnits(String tmax, String speed, String... columns) {
    return new ReadOptions(
        Optional.of(1),
        given(tmax).map(TimeSpan::parse),
        Optional.empty(),
        Optional.empty(),
        given(speed).map(Speed::parse),
        Optional.empty(),
        Optional.empty(),
        false,
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        new TextOptions(
            Optional.empty(),
            Optional.empty(),
            ColumnChoices.parse(List.of(columns), ReadOptions.columns(false, false))));
  }

  private static Optional<String> given(String option) {
    return Optional.of(option).filter(text -> !text.isEmpty());
  }

  /** Reads through a file, as only then do the options about text apply. */
  static Problem readSaved(byte[] bytes, ReadOptions options) throws IOException {
    Path path = Files.write(Files.createTempFile("sample", ""), bytes);
    try {
      return InstanceFiles.read(path, options);
    } finally {
      Files.delete(path);
    }
  }

  static Problem readSaved(String text, ReadOptions options) throws IOException {
    return readSaved(text.getBytes(UTF_8), options);
  }

  static String remarks(Problem problem) {
    return String.join("\n", Remark.lines(problem.remarks()));
  }

  static TextFile file(String text) {
    return TextFile.of("sample", text.getBytes(UTF_8));
  }

  static Problem read(String text) {
    return read(text, ReadOptions.NONE);
  }

  static Problem read(String text, ReadOptions options) {
    return InstanceFiles.parse(file(text), "sample", options);
  }
}
