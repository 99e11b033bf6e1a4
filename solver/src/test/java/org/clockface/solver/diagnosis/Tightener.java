package org.clockface.solver.diagnosis;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.clockface.analysis.Checker;
import org.clockface.analysis.Turnround;
import org.clockface.domain.network.Location;
import org.clockface.domain.network.Network;
import org.clockface.domain.network.Running;
import org.clockface.domain.network.Track;
import org.clockface.domain.scenario.Scenario;
import org.clockface.domain.service.Call;
import org.clockface.domain.service.Connection;
import org.clockface.domain.service.Pin;
import org.clockface.domain.service.Service;
import org.clockface.domain.timetable.Timetable;
import org.clockface.domain.timetable.TimingRow;
import org.clockface.domain.timetable.TrainPath;
import org.clockface.domain.units.Period;

/** Adds requirements to a scenario that one of its timetables meets with nothing to spare. */
record Tightener(Scenario scenario, Timetable timetable, SplittableRandom random) {

    Scenario tighten() {
        Network network = new Network(
                scenario.network().locations().stream().map(this::tighten).toList(),
                scenario.network().tracks());
        List<Service> services = scenario.services().stream().map(this::tighten).toList();
        Scenario tight = new Scenario(
                scenario.name(),
                scenario.layout(),
                scenario.settings(),
                network,
                services,
                scenario.couplings(),
                connections(),
                pins());
        return withClosestHeadways(tight);
    }

    private List<TrainPath> pathsOf(Service service) {
        return timetable.paths().stream()
                .filter(path -> path.service().equals(service.id()))
                .toList();
    }

    private static Optional<TimingRow> row(TrainPath path, String location) {
        return path.rows().stream()
                .filter(row -> row.location().equals(location))
                .findFirst();
    }

    private List<Pin> pins() {
        int percent = List.of(0, 30, 100).get(random.nextInt(3));
        List<Pin> pins = new ArrayList<>();
        for (TrainPath path : timetable.paths()) {
            scenario.service(path.service()).calls().stream()
                    .map(Call::location)
                    .distinct()
                    .filter(location -> random.nextInt(100) < percent)
                    .flatMap(location -> row(path, location).stream())
                    .forEach(row -> pins.add(new Pin(
                            path.train(),
                            row.location(),
                            OptionalInt.of(scenario.period().wrap(row.arrival())),
                            OptionalInt.of(scenario.period().wrap(row.departure())),
                            Optional.of(row.track()).filter(track -> random.nextBoolean()))));
        }
        return pins;
    }

    private List<Connection> connections() {
        List<Connection> connections = new ArrayList<>(scenario.connections());
        Service from = scenario.services().get(0);
        Service to = scenario.services().get(1);
        String location = from.destination().location();
        if (from.trains() == 1 && to.origin().location().equals(location)) {
            int waitS = scenario.period()
                    .wrap(pathsOf(to).get(0).first().departure()
                            - pathsOf(from).get(0).last().arrival());
            connections.add(new Connection(location, from.id(), to.id(), waitS, OptionalInt.of(waitS), 1));
        }
        return connections;
    }

    private Location tighten(Location old) {
        IntSummaryStatistics lengthsS = Checker.check(scenario, timetable).turnrounds().stream()
                .filter(turnround -> turnround.location().equals(old.id()))
                .mapToInt(Turnround::lengthS)
                .summaryStatistics();
        return lengthsS.getCount() == 0
                ? old
                : new Location(
                        old.id(),
                        old.name(),
                        old.coordinates(),
                        old.reoccupationS(),
                        Optional.of(new Location.Turnround(lengthsS.getMin(), OptionalInt.of(lengthsS.getMax()))));
    }

    private Service tighten(Service old) {
        List<Call> calls = new ArrayList<>(old.calls());
        for (int i = 1; i < calls.size() - 1; i++) {
            Call call = calls.get(i);
            IntSummaryStatistics dwellsS = pathsOf(old).stream()
                    .flatMap(path -> row(path, call.location()).stream())
                    .mapToInt(row -> row.departure() - row.arrival())
                    .summaryStatistics();
            int firstS = scenario.period()
                    .wrap(row(pathsOf(old).get(0), call.location())
                            .orElseThrow()
                            .departure());
            Optional<Call.Window> window = Optional.of(new Call.Window(firstS, firstS))
                    .filter(exact -> old.trains() == 1 && random.nextBoolean());
            calls.set(
                    i,
                    new Call(
                            call.location(),
                            call.kind(),
                            dwellsS.getMin(),
                            dwellsS.getMax(),
                            call.platforms(),
                            window,
                            call.maxPathingS()));
        }
        return new Service(
                old.id(),
                old.name(),
                old.kind(),
                old.direction(),
                old.formation(),
                old.trains(),
                old.weight(),
                old.intervalGroup(),
                OptionalInt.of(unevennessS(old)),
                old.maxPathingS(),
                calls);
    }

    private int unevennessS(Service service) {
        Period period = scenario.period();
        int[] timesS = pathsOf(service).stream()
                .mapToInt(path -> period.wrap(path.first().departure()))
                .sorted()
                .toArray();
        double evenS = (double) period.seconds() / timesS.length;
        return (int) IntStream.range(0, timesS.length)
                .mapToDouble(i -> Math.abs(period.wait(timesS[i], timesS[(i + 1) % timesS.length], 1) - evenS))
                .max()
                .orElse(0);
    }

    /** Lengthens the headway of every timed track for as long as the timetable stays valid. */
    private Scenario withClosestHeadways(Scenario tight) {
        Scenario best = tight;
        for (int moreS = 512; moreS > 0; moreS /= 2) {
            int addedS = moreS;
            Network network = best.network();
            Scenario longer = best.withNetwork(new Network(
                    network.locations(),
                    network.tracks().stream()
                            .map(track -> longerHeadway(track, addedS))
                            .toList()));
            best = Checker.check(longer, timetable).isValid() ? longer : best;
        }
        return best;
    }

    private static Track longerHeadway(Track old, int addedS) {
        Running running = old.running() instanceof Running.Timed timed && !old.isPlatform()
                ? new Running.Timed(
                        timed.runningTimeS(),
                        timed.headwayS() + addedS,
                        timed.speed(),
                        timed.byService(),
                        timed.byStock())
                : old.running();
        return new Track(
                old.id(),
                old.from(),
                old.to(),
                old.traffic(),
                old.flipped(),
                old.lengthM(),
                running,
                old.timingPoint(),
                old.clearances(),
                old.crossings(),
                old.passesOver());
    }
}
