package org.topbench.instances.fetch;

import java.util.Locale;
import java.util.Map;

/** A set that can be fetched, and the pinned public copy that it comes from by default. */
public enum PublicSet {
  CHAO(
      "sujeevraja/fixed-wing-drone-orienteering/851c0a5fa8782e666a633ff6feef80b774965095",
      "Chao, Golden and Wasil, EJOR 88(3), 1996"),
  DANG(
      "rebinsilva/DeltaPath/e2f8cdf89d815a0c4749773bbe6c00135ba81b49",
      "Dang, Guibadj and Moukrim, EJOR 229(2), 2013"),
  OPLIB(
      "bcamath-ds/OPLib/823ac3e8c156d45e868c295ee1c95c3fee05bdd2",
      "Kobeaga, Merino and Lozano, Computers & Operations Research 90, 2018"),
  TOPTW(
      "hankarudova/open-source-sisr-routing/b1f9a022516870d0fcfec7bcb2a8aa183847652b",
      "Righini and Salani (2009) and Montemanni and Gambardella (2009), from Solomon's and Cordeau's instances"),
  CTOP(
      "hankarudova/open-source-sisr-routing/e41f71885955e322324011abed0febc54b79d45e",
      "Tarantilis, Stavropoulou and Repoussis (2013)");

  private static final Map<String, Integer> CHAO_NODES =
      Map.of("p1", 32, "p2", 21, "p3", 33, "p4", 100, "p5", 66, "p6", 64, "p7", 102);

  private final String commit;
  private final String credit;

  PublicSet(String commit, String credit) {
    this.commit = commit;
    this.credit = credit;
  }

  /** Returns its name in the catalogue, which is also its folder's. */
  public String folder() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String credit() {
    return credit;
  }

  /** Returns the address of the whole pinned copy as one zip. */
  String pinnedArchive() {
    int cut = commit.lastIndexOf('/');
    return "https://codeload.github.com/"
        + commit.substring(0, cut)
        + "/zip"
        + commit.substring(cut);
  }

  /** Returns the address of the pinned copy's single files. */
  String pinnedCopy() {
    return "https://raw.githubusercontent.com/" + commit + "/";
  }

  /** Returns where the pinned copy keeps a file. */
  String pinnedPath(String fileName) {
    return switch (this) {
      case CHAO -> "data/Set_" + CHAO_NODES.get(fileName.substring(0, 2)) + "_234/" + fileName;
      case TOPTW, CTOP -> "benchmark_instances/" + fileName;
      case DANG -> "new_instances/" + fileName;
      case OPLIB -> "instances/" + fileName.split("-", -1)[1] + "/" + fileName;
    };
  }
}
