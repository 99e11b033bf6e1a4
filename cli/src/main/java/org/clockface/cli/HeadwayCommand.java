package org.clockface.cli;

import picocli.CommandLine.Command;

/** The headway studies, each of which is a command of its own. */
@Command(
        name = "headway",
        description = "Works out headways, braking steps and capacity in closed form.",
        subcommands = {
            HeadwaySums.Open.class,
            HeadwaySums.Diverge.class,
            ConvergeCommand.class,
            HeadwaySums.Slowdown.class,
            StepsCommand.class,
            SameSpeedCommand.class
        },
        footerHeading = "%nExamples:%n",
        footer = {
            "  clockface headway open --speed 360 --signalling all",
            "  clockface headway diverge --speed 360 --turnout-speed 225 --method both",
            "  clockface headway steps --speed 360 --to 200 --paths 21"
        })
final class HeadwayCommand extends HeadwaySubcommand {
    @Override
    int run() {
        throw refusal(
                "Name a study: " + String.join(", ", command().getSubcommands().keySet()) + ".");
    }
}
