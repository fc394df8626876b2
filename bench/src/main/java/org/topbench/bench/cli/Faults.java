package org.topbench.bench.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.topbench.analysis.records.StoredDataException;
import org.topbench.bench.experiment.CheckFailedException;
import org.topbench.solver.classes.HeuristicFailure;
import org.topbench.solver.model.InvalidInputException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns what went wrong into a message and an exit code. Only a bug gets a stack trace. */
final class Faults {
  private Faults() {}

  static int misuse(ParameterException fault, UnaryOperator<String> located, PrintWriter err) {
    err.println("topbench: " + located.apply(String.valueOf(fault.getMessage())));
    UnmatchedArgumentException.printSuggestions(fault, err);
    err.println("See '" + fault.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    return Topbench.BAD_INPUT;
  }

  static int explain(Throwable fault, PrintWriter err) {
    if (fault instanceof UncheckedIOException unchecked) {
      return explain(Objects.requireNonNull(unchecked.getCause()), err);
    }
    if (fault instanceof InvalidInputException
        || fault instanceof StoredDataException
        || fault instanceof InvalidPathException) {
      return say(err, fault.getMessage(), Topbench.BAD_INPUT);
    }
    if (fault instanceof IOException io) {
      return say(err, io.getMessage() + reason(io), Topbench.BAD_INPUT);
    }
    if (fault instanceof CheckFailedException || fault instanceof HeuristicFailure) {
      return say(err, fault.getMessage(), Topbench.CHECK_FAILED);
    }
    if (fault instanceof CancellationException) {
      return say(err, fault.getMessage(), Topbench.INTERRUPTED);
    }
    if (fault instanceof OutOfMemoryError) {
      return say(err, "out of memory; allow more, as in JAVA_OPTS=-Xmx4g", Topbench.BAD_INPUT);
    }
    err.println("topbench: internal error; please report it with the lines below");
    fault.printStackTrace(err);
    return Topbench.INTERNAL_ERROR;
  }

  /** These exceptions' messages name the file, and leave the cause to their class. */
  private static String reason(IOException fault) {
    if (fault instanceof NoSuchFileException) {
      return ": no such file or folder";
    }
    if (fault instanceof AccessDeniedException) {
      return ": permission denied";
    }
    if (fault instanceof FileAlreadyExistsException || fault instanceof NotDirectoryException) {
      return ": a file is in the way of this folder";
    }
    return "";
  }

  private static int say(PrintWriter err, @Nullable String message, int code) {
    err.println("topbench: " + message);
    return code;
  }
}
