package org.clockface.cli;

import picocli.CommandLine.Command;

@Command(name = "headway")
final class HeadwayCommand {}
