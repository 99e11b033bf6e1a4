package org.clockface.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.clockface.analysis.running.Itinerary;
import org.clockface.analysis.running.JourneyException;
import org.clockface.domain.scenario.Scenario;
import org.clockface.domain.service.Service;
import org.clockface.domain.stock.Formation;
import org.clockface.domain.stock.RollingStock;
import org.clockface.formats.Json;
import org.clockface.formats.running.Lookup;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The arguments that say which train to study: a service, or a journey from one place to another. */
final class TrainArguments {
    private static final int MOST_UNITS = 100;
    private static final int MOST_STOPS = 200;
    private static final int MOST_DWELL_S = 86_400;

    @Spec(Spec.Target.MIXEE)
    private @Nullable CommandSpec spec;

    @Option(
            names = "--service",
            paramLabel = "ID",
            description = "The service to run. Default: the first that has trains.")
    private @Nullable String service;

    @Option(names = "--from", paramLabel = "LOCATION", description = "With --to, a journey in place of a service.")
    private @Nullable String from;

    @Option(names = "--to", paramLabel = "LOCATION", description = "Where that journey ends.")
    private @Nullable String to;

    @Option(
            names = "--stops",
            paramLabel = "LOCATION[=DWELL]",
            split = ",",
            description = "Its stops in order. A dwell of 'pass' only steers the route. Default dwell: 60s.")
    private List<String> stops = new ArrayList<>();

    @Option(
            names = "--direction",
            paramLabel = "NAME",
            description = "The direction whose margin it takes. Default: that of a service which goes the same way.")
    private @Nullable String direction;

    @Option(
            names = "--stock",
            paramLabel = "ID",
            description =
                    "Any type in rolling-stock.csv. Default: the service's, or that of one which goes the same way.")
    private @Nullable String stock;

    @Option(names = "--units", paramLabel = "N", description = "How many units make the train.")
    private @Nullable Integer units;

    Service choose(Scenario scenario, ScenarioArguments input) {
        if (units != null && (units < 1 || units > MOST_UNITS)) {
            throw refusal("--units must be from 1 to " + MOST_UNITS + ".");
        }
        if (from == null && to == null && stops.isEmpty() && direction == null) {
            Service chosen = service == null ? firstService(scenario) : Lookup.service(scenario, "--service", service);
            return chosen.withFormation(formation(Optional.of(chosen), input));
        }
        if (service != null) {
            throw refusal("Give --service, or a journey with --from, --to, --stops and --direction, but not both.");
        }
        if (from == null || to == null) {
            throw refusal("A journey needs both --from and --to.");
        }
        if (stops.size() > MOST_STOPS) {
            throw refusal("--stops takes at most " + MOST_STOPS + " places.");
        }
        Itinerary itinerary = new Itinerary(
                Lookup.location(scenario, "--from", from),
                stops.stream().map(stop -> stop(scenario, stop)).toList(),
                Lookup.location(scenario, "--to", to));
        String way = direction == null
                ? itinerary.sameWay(scenario).map(Service::direction).orElse("")
                : Lookup.direction(scenario, "--direction", direction);
        try {
            return itinerary.service(scenario, formation(itinerary.likeliestService(scenario), input), way);
        } catch (JourneyException e) {
            throw refusal(String.valueOf(e.getMessage()));
        }
    }

    private Service firstService(Scenario scenario) {
        return scenario.services().stream()
                .filter(each -> !each.isSpare() && each.trains() > 0)
                .findFirst()
                .orElseThrow(
                        () -> refusal("No service has any trains. Give --service, or a journey with --from and --to."));
    }

    private Itinerary.Stop stop(Scenario scenario, String text) {
        int equals = scenario.network().findLocation(text).isPresent() ? -1 : text.lastIndexOf('=');
        String location = Lookup.location(scenario, "--stops", equals < 0 ? text : text.substring(0, equals));
        String dwell = equals < 0 ? "60" : text.substring(equals + 1).strip();
        if (dwell.equalsIgnoreCase("pass")) {
            return new Itinerary.Stop(location, OptionalInt.empty());
        }
        try {
            double dwellS = new SecondsConverter().convert(dwell);
            if (dwellS > MOST_DWELL_S || dwellS != Math.rint(dwellS)) {
                throw refusal("--stops: the dwell at " + location + " must be whole seconds, and at most 24 hours.");
            }
            return new Itinerary.Stop(location, OptionalInt.of((int) dwellS));
        } catch (CommandLine.TypeConversionException e) {
            throw refusal("--stops: " + e.getMessage());
        }
    }

    private Formation formation(Optional<Service> model, ScenarioArguments input) {
        int count = units == null ? model.map(each -> each.formation().units()).orElse(1) : units;
        if (stock == null && model.isPresent()) {
            return new Formation(model.get().formation().stock(), count);
        }
        List<RollingStock> all = input.reader().stock();
        if (stock == null && all.size() != 1) {
            throw refusal("No service calls at " + from + ", so choose the train with --stock.");
        }
        return new Formation(stock == null ? all.get(0) : Lookup.stock(all, "--stock", stock), count);
    }

    private ParameterException refusal(String message) {
        return new ParameterException(Objects.requireNonNull(spec).commandLine(), TextTable.printable(message));
    }

    /** Reports a journey that cannot be made, and gives the exit code. */
    static int impossible(CommandLine command, JourneyException failure) {
        String reason = String.valueOf(failure.getMessage());
        command.getErr().println("Impossible. " + TextTable.printable(reason));
        if (command.getParseResult().hasMatchedOption("--json")) {
            ObjectNode json = Json.object().put("status", "impossible");
            Json.putTexts(json, "reasons", List.of(reason));
            command.getOut().print(Json.text(json));
        }
        return ExitCode.IMPOSSIBLE;
    }
}
