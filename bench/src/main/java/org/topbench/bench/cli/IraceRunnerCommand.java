package org.topbench.bench.cli;

import picocli.CommandLine.Command;

/** Reserves the command's name. It cannot be run yet. */
@Command(name = "irace-runner")
final class IraceRunnerCommand {}
