package org.clockface.report.internal.pattern;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clockface.domain.scenario.Scenario;
import org.clockface.domain.service.Service;

/**
 * Sorts services into as many families as there are safe colours. It takes the finest sorting that fits: by service,
 * by the two ends of the journey, or by the outer end alone.
 */
final class Families {
    /** The palette in the scripts has this many colours, and grey for the rest. */
    static final int COLOURS = 8;

    private final List<String> names;
    private final Function<Service, String> nameOf;
    private final String lead;

    /** @param lead words to put before the names of the colours, if they need any */
    record Legend(String lead, List<String> names) {}

    Families(Scenario scenario) {
        List<Service> services = scenario.services().stream()
                .filter(service -> !service.isSpare() && service.trains() > 0)
                .toList();
        Function<Service, String> byService = Service::name;
        Function<Service, String> byOuterEnd =
                service -> ends(scenario, service).get(1);
        Function<Service, String> byEnds = service -> String.join(" – ", ends(scenario, service));
        Optional<Function<Service, String>> fitting = Stream.of(byService, byEnds)
                .filter(sorting -> services.stream().map(sorting).distinct().count() <= COLOURS)
                .findFirst();
        nameOf = fitting.orElse(byOuterEnd);
        lead = fitting.isPresent() ? "" : "To or from";
        names = services.stream()
                .collect(Collectors.groupingBy(nameOf, LinkedHashMap::new, Collectors.summingInt(Service::trains)))
                .entrySet()
                .stream()
                .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
                .map(Map.Entry::getKey)
                .toList();
    }

    /** The inner end, then the outer. Trains of the scenario's first direction run outwards. */
    private static List<String> ends(Scenario scenario, Service service) {
        String origin = scenario.network().location(service.origin().location()).name();
        String destination =
                scenario.network().location(service.destination().location()).name();
        return service.direction().equals(scenario.directions().get(0))
                ? List.of(origin, destination)
                : List.of(destination, origin);
    }

    Legend legend() {
        return new Legend(
                lead,
                names.size() <= COLOURS
                        ? names
                        : Stream.concat(names.stream().limit(COLOURS), Stream.of("Other services"))
                                .toList());
    }

    int colourOf(Service service) {
        int position = service.isSpare() ? -1 : names.indexOf(nameOf.apply(service));
        return position < 0 ? COLOURS : Math.min(position, COLOURS);
    }
}
