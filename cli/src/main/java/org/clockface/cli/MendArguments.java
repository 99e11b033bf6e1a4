package org.clockface.cli;

import picocli.CommandLine.Command;

/** The arguments that say how hard to look for a change that makes a scenario solvable. */
@Command
final class MendArguments {}
