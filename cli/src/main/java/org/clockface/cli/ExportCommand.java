package org.clockface.cli;

import picocli.CommandLine.Command;

@Command(name = "export")
final class ExportCommand {}
