package org.clockface.formats.running;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clockface.analysis.running.OpenLine;
import org.clockface.analysis.running.ServiceStudy;
import org.clockface.domain.scenario.Margin;
import org.clockface.formats.internal.text.Values;
import org.clockface.formats.running.SweepColumns.Column;
import org.clockface.formats.running.SweepSolver.Figures;
import org.clockface.formats.running.SweepSolver.Outcome;
import org.clockface.formats.study.Field;
import org.clockface.formats.study.Figure;
import org.clockface.formats.study.Study;
import org.clockface.formats.study.StudyChart;
import org.clockface.formats.study.StudyTable;
import org.clockface.formats.study.Value;

/** Sets out a sweep. */
public final class SweepTables {
    private static final Field UNITS = Field.count("fleetUnits", "Units");
    private static final Field HOURLY = Field.number("netKwhPerHour", "Energy an hour", "kWh", 0);

    private final Sweep sweep;
    private final ServiceStudy base;
    private final Field setting;
    private final SweepColumns columns;

    public SweepTables(Sweep sweep) {
        this.sweep = sweep;
        base = sweep.base();
        setting = sweep.setting()
                .field(sweep.points().stream().map(Sweep.Point::value).toList());
        columns = new SweepColumns(sweep);
    }

    /** One value with its unit. */
    public String show(Sweep.Point point) {
        return setting.of(point.value()).show();
    }

    /** @param outcomes one for each point, or none if the sweep was not solved */
    public Study study(List<Outcome> outcomes) {
        Study.Builder study = Study.of(
                setting.label() + ", swept for " + RunFields.train(base.run().service()), "Sweep");
        if (!outcomes.isEmpty()) {
            addPatterns(study, outcomes);
        }
        StudyTable.Builder main = table("sweep", "One train alone", columns.main());
        legend().forEach(main::note);
        study.table(main.build())
                .table(table("detail", "Detail", columns.detail()).filesOnly().build());
        new SweepCharts(sweep, setting).all().forEach(study::chart);
        cautions(outcomes.isEmpty()).forEach(study::note);
        study.input(Field.text("setting", "Setting varied").of(sweep.setting().key()));
        Stream.of(columns.journey(), columns.energy(), columns.fleet())
                .forEach(column -> study.input(asItStands(column)));
        return study.build();
    }

    private Figure asItStands(Column column) {
        Field field = column.field();
        return new Figure(
                new Field(
                        field.key(),
                        field.label() + " as the scenario stands",
                        field.kind(),
                        field.unit(),
                        field.decimals()),
                column.read().apply(base));
    }

    private StudyTable.Builder table(String key, String title, List<Column> shown) {
        StudyTable.Builder table = StudyTable.of(
                key,
                title,
                Stream.concat(Stream.of(setting), shown.stream().map(Column::field))
                        .toList());
        for (Sweep.Point point : sweep.points()) {
            table.number(point.value());
            shown.forEach(column -> table.cell(column.at(point)));
            table.endRow();
        }
        return table;
    }

    private List<String> legend() {
        List<String> legend = new ArrayList<>();
        legend.add("Changes are from the scenario as it stands: "
                + RunFields.JOURNEY.of(base.run().journeyS()).show()
                + (base.run().energy().isKnown()
                        ? " and "
                                + RunFields.NET.of(base.run().energy().netKwh()).show()
                        : "") + ".");
        OpenLine openLine = sweep.options().openLine();
        if (base.headways().isPresent()) {
            legend.add((openLine.sectionsM().size() > 1 ? "Headways, by length of section, are" : "Headway is")
                    + " for level open line, "
                    + openLine.overspeed()
                            .map(speed -> Values.show(speed.kmh()))
                            .orElse("up to 30")
                    + " km/h above the speed reached.");
        }
        base.circuit()
                .ifPresentOrElse(
                        circuit -> {
                            String every =
                                    RunFields.JOURNEY.of(circuit.intervalS()).show();
                            sweep.fleet()
                                    .ifPresent(
                                            fleet -> legend.add("Turnround is the longest at each end with a fleet of "
                                                    + fleet + " and a train every " + every + "."));
                            legend.add(
                                    base.turnroundS().isPresent()
                                            ? "Fleet is the trains needed to turn round in "
                                                    + RunFields.JOURNEY
                                                            .of(base.turnroundS()
                                                                    .getAsDouble())
                                                            .show() + "."
                                            : "An end of this journey has no least turnround. Give --turnround to count the fleet.");
                        },
                        () -> legend.add("This journey has no frequency. Give --per-hour to count the fleet."));
        return legend;
    }

    private List<String> cautions(boolean alone) {
        List<String> cautions = new ArrayList<>();
        sweep.points()
                .forEach(point -> point.obstacle().ifPresent(why -> cautions.add("At " + show(point) + ": " + why)));
        if (sweep.setting().unit().equals("km/h")) {
            speedCaution().ifPresent(cautions::add);
        }
        long distinctRows = sweep.points().stream()
                .map(point ->
                        columns.main().stream().map(column -> column.at(point)).toList())
                .distinct()
                .count();
        if (alone && distinctRows == 1 && sweep.points().size() > 1) {
            cautions.add(
                    "This setting changes none of these figures. Add --solve to see what it does to the whole pattern.");
        }
        cautions.addAll(base.run().energyOmissions());
        return cautions;
    }

    private Optional<String> speedCaution() {
        Margin.Spread spread = sweep.points()
                .get(0)
                .scenario()
                .settings()
                .margin()
                .in(base.run().service().direction())
                .spread();
        if (spread != Margin.Spread.CRUISE) {
            return Optional.of("With margin.spread=" + Values.keyword(spread)
                    + " the speed only sizes the margin, and trains may run faster.");
        }
        return sweep.points().stream()
                .flatMap(point -> point.study().flatMap(study -> study.run().topSpeed()).stream()
                        .filter(top -> top.kmh() < point.value() - 0.5)
                        .map(top -> "At " + show(point) + " the train reaches only " + Math.round(top.kmh())
                                + " km/h, held back by the line, its power or its margin."))
                .reduce((lower, higher) -> higher);
    }

    private void addPatterns(Study.Builder study, List<Outcome> outcomes) {
        StudyTable.Builder table = StudyTable.of(
                "patterns",
                "The whole pattern",
                setting,
                Field.text("status", "Status"),
                Field.count("soft", "Score"),
                Field.duration("addedS", "Time added"),
                UNITS,
                HOURLY,
                Field.text("folder", "Folder"));
        List<Value> units = figures(outcomes, figures -> Value.of(figures.fleetUnits()));
        List<Value> hourly =
                figures(outcomes, figures -> RunFields.net(figures.energy().total()));
        List<List<Value>> cells = List.of(
                figures(outcomes, figures -> Value.of((double) figures.soft())),
                figures(outcomes, figures -> Value.of(figures.addedS())),
                units,
                hourly);
        IntStream.range(0, outcomes.size()).forEach(i -> {
            Sweep.Point point = sweep.points().get(i);
            Outcome outcome = outcomes.get(i);
            table.number(point.value()).text(outcome.status().id());
            cells.forEach(column -> table.cell(column.get(i)));
            table.text(
                            outcome.status() == SweepSolver.Status.UNFINISHED
                                    ? ""
                                    : sweep.setting().folderName(point.value()))
                    .endRow();
            outcome.reasons().stream().limit(1).forEach(why -> study.note("At " + show(point) + ": " + why));
        });
        if (outcomes.stream().anyMatch(outcome -> outcome.status() == SweepSolver.Status.NOT_FOUND)) {
            table.note("not-found does not prove that no pattern exists. Try more --effort.");
        }
        outcomes.stream()
                .flatMap(outcome -> outcome.figures().stream())
                .limit(1)
                .forEach(figures -> figures.energy().omissions().forEach(table::note));
        long valid = outcomes.stream()
                .filter(outcome -> outcome.figures().isPresent())
                .count();
        study.table(table.build())
                .figure(Field.count("validPatterns", "Valid patterns").of((double) valid));
        SweepCharts charts = new SweepCharts(sweep, setting);
        Stream.of(
                        charts.with(
                                StudyChart.of("patternUnits", "Units that the whole pattern needs", setting, UNITS),
                                UNITS.label(),
                                units,
                                1),
                        charts.with(
                                StudyChart.of("patternEnergy", "Energy of the whole pattern", setting, HOURLY),
                                HOURLY.label(),
                                hourly,
                                1))
                .filter(chart -> !chart.series().isEmpty())
                .forEach(study::chart);
    }

    private static List<Value> figures(List<Outcome> outcomes, Function<Figures, Value> figure) {
        return outcomes.stream()
                .map(outcome -> outcome.figures().map(figure).orElse(Value.BLANK))
                .toList();
    }
}
