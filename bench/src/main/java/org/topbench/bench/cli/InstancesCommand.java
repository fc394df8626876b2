package org.topbench.bench.cli;

import picocli.CommandLine.Command;

/** Groups the commands that deal with instances. */
@Command(
    name = "instances",
    description = "Lists, fetches and generates instances.",
    footer = {"", "Example:", "  topbench instances list starter"},
    subcommands = {ListCommand.class, FetchCommand.class, GenerateCommand.class})
final class InstancesCommand {}
