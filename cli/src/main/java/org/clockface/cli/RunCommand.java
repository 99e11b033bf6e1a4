package org.clockface.cli;

import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import org.clockface.analysis.running.JourneyException;
import org.clockface.analysis.running.RunStudy;
import org.clockface.domain.scenario.Margin;
import org.clockface.domain.scenario.Scenario;
import org.clockface.domain.scenario.Settings;
import org.clockface.domain.service.Service;
import org.clockface.domain.units.Speed;
import org.clockface.formats.running.RunTables;
import org.clockface.formats.study.Study;
import org.clockface.report.StudyReport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** Takes one train over a route. */
@Command(
        name = "run",
        description = "Takes one train over a route: times, speeds, energy, and the ways to spread its margin.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  clockface run hs2-y --service EUS-MAN",
            "  clockface run hs2-y --from EUS --to CZN --stops OOC=2m --units 1",
            "  clockface run speed-study --margin 7 --spread end --report run.html"
        })
final class RunCommand extends Subcommand {
    private static final int MOST_PERCENT = 100;

    @Mixin
    private ScenarioArguments input = new ScenarioArguments();

    @Mixin
    private TrainArguments train = new TrainArguments();

    @Option(
            names = "--margin",
            paramLabel = "PERCENT",
            converter = PercentConverter.class,
            description =
                    "The least margin. With any of --margin, --speed and --motors-out, those given replace all three of the scenario's.")
    private @Nullable Double percent;

    @Option(
            names = "--speed",
            paramLabel = "SPEED",
            converter = SpeedConverter.class,
            description = "The margin covers keeping to this speed, such as 300 or 186mph.")
    private @Nullable Speed speed;

    @Option(
            names = "--motors-out",
            paramLabel = "N",
            description = "The margin covers running with N motors of each unit cut out.")
    private @Nullable Integer motorsOut;

    @Option(
            names = "--spread",
            paramLabel = "WAY",
            description = "Where the margin is spent: cruise, even, end or dwells. Default: the scenario's way.")
    private Margin.@Nullable Spread spread;

    @Mixin
    private StudyOutput output = new StudyOutput();

    @Override
    public Integer call() throws IOException {
        output.refuseBadOptions();
        Scenario scenario = input.load(command().getErr());
        Service service = train.choose(scenario, input);
        Margin margin = margin(scenario.settings().margin().in(service.direction()));
        try {
            Study study = RunTables.of(RunStudy.of(scenario, service, margin), scenario.network());
            output.show(
                    study,
                    () -> StudyReport.of(
                            study,
                            withMargin(scenario, margin),
                            ReportOption.source(input.provenance(Optional.empty(), false))));
            return ExitCode.VALID;
        } catch (JourneyException e) {
            return TrainArguments.impossible(command(), e);
        }
    }

    /** So that the report lists the margin that was used. */
    private static Scenario withMargin(Scenario scenario, Margin margin) {
        Settings own = scenario.settings();
        return scenario.withSettings(
                new Settings(own.period(), own.signalling(), margin, own.freedom(), own.corridors(), own.weights()));
    }

    private Margin margin(Margin own) {
        if (percent != null && !(percent >= 0 && percent <= MOST_PERCENT)) {
            throw new ParameterException(command(), "--margin must be from 0 to " + MOST_PERCENT + ".");
        }
        if (motorsOut != null && motorsOut < 0) {
            throw new ParameterException(command(), "--motors-out cannot be negative.");
        }
        Margin.Spread way = spread == null ? own.spread() : spread;
        return percent == null && speed == null && motorsOut == null
                ? own.withSpread(way)
                : new Margin(
                        percent == null ? 0 : percent,
                        Optional.ofNullable(speed),
                        motorsOut == null ? 0 : motorsOut,
                        way,
                        Map.of());
    }
}
