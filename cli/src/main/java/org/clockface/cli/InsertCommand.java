package org.clockface.cli;

import picocli.CommandLine.Command;

@Command(name = "insert")
final class InsertCommand {}
