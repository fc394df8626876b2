package org.topbench.bench.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.topbench.analysis.records.AtomicFile;
import org.topbench.bench.experiment.Progress;
import org.topbench.instances.catalogue.Catalogue;
import org.topbench.instances.catalogue.DataFolder;
import org.topbench.instances.fetch.Fetcher;
import org.topbench.instances.fetch.PublicSet;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Installs a public set. It is the only command that uses the network. */
@Command(
    name = "fetch",
    description = {
      "Downloads a public set, and verifies each file's content hash.",
      "The set goes to the folder in TOPBENCH_DATA, or else to your cache folder."
    },
    footer = {
      "",
      "Examples:",
      "  topbench instances fetch chao",
      "  topbench instances fetch dang --from dang.zip"
    })
final class FetchCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "SET",
      description = "chao (which holds paper and chao-157), dang, oplib, toptw or ctop.")
  private PublicSet set = PublicSet.CHAO;

  @Option(
      names = "--from",
      paramLabel = "URL|DIR|ZIP",
      description = "Take the files from here, in place of the pinned public copy.")
  private @Nullable String from;

  @Option(
      names = "--keep-altered",
      description = "Install altered files too. They get no best-known value.")
  private boolean keepAltered;

  @Override
  public Integer call() throws IOException {
    PrintWriter out = spec.commandLine().getOut();
    Fetcher fetcher =
        new Fetcher(Catalogue.standard(), set, DataFolder.standard(), AtomicFile::move);
    List<Catalogue.Entry> needed = fetcher.needed();
    if (needed.isEmpty()) {
      out.println(set.folder() + " is already installed and verified, in " + fetcher.folder());
      return Topbench.DONE;
    }
    List<String> sources = from == null ? fetcher.pinnedSources() : List.of(from);
    try (Progress progress =
        new Progress(spec.commandLine().getErr(), "fetch", needed.size(), "files")) {

      fetcher.fetch(needed, sources, keepAltered, () -> progress.advance(1), progress::note);
    }
    out.println("Installed " + needed.size() + " files in " + fetcher.folder());
    out.println("The set is by " + set.credit() + ".");
    return Topbench.DONE;
  }
}
