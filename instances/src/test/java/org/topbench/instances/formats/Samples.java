package org.topbench.instances.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.Optional;
import org.topbench.instances.problem.Problem;
import org.topbench.instances.text.TextFile;
import org.topbench.instances.text.TextOptions;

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
  static final ReadOptions LIMITS = options(Optional.empty(), Optional.empty(), Optional.empty());

  private Samples() {}

  static ReadOptions options(Optional<String> start, Optional<String> end, Optional<Path> matrix) {
    return new ReadOptions(
        Optional.of(2),
        Optional.of(30.0),
        Optional.empty(),
        start,
        end,
        false,
        matrix,
        TextOptions.DETECT);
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
