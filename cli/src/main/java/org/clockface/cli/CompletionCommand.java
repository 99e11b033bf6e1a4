package org.clockface.cli;

import picocli.CommandLine.Command;

@Command(name = "completion")
final class CompletionCommand {}
