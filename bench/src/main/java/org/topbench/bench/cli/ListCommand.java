package org.topbench.bench.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.topbench.instances.catalogue.Library;
import org.topbench.instances.catalogue.Listing;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Lists the sets, or the instances of a SPEC. */
@Command(
    name = "list",
    description = "Lists the sets, or the instances in SPEC with their best-known values.",
    footer = {"", "Examples:", "  topbench instances list", "  topbench instances list 'p4.2.*'"})
final class ListCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      arity = "0..1",
      paramLabel = "SPEC",
      description = "Sets, folders, globs, files and names, with commas between them.")
  private @Nullable String instances;

  @Mixin private InputOptions input;

  @Override
  public Integer call() {
    PrintWriter err = spec.commandLine().getErr();
    Library library = input.library();
    List<String> lines;
    if (instances == null) {
      lines = Listing.ofSets(library);
    } else {
      String chosen = instances;
      lines =
          Listing.ofAbsentSet(library, chosen).orElseGet(() -> Listing.of(input.all(chosen, err)));
    }
    lines.forEach(spec.commandLine().getOut()::println);
    return Topbench.DONE;
  }
}
