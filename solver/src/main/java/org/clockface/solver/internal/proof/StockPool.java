package org.clockface.solver.internal.proof;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.clockface.domain.scenario.Scenario;
import org.clockface.domain.service.Service;
import org.clockface.domain.stock.Formation;

/** The services that end and start at a location with turnrounds, in one formation. */
public record StockPool(String location, Formation formation, List<Service> arriving, List<Service> departing) {

    /** Of the services that run. */
    public static List<StockPool> of(Scenario scenario) {
        record Key(String location, Formation formation) {}
        Map<Key, StockPool> pools = new LinkedHashMap<>();
        Function<Key, StockPool> empty =
                key -> new StockPool(key.location(), key.formation(), new ArrayList<>(), new ArrayList<>());
        for (Service service : scenario.services()) {
            if (service.trains() > 0 && scenario.turnroundAtDestination(service).isPresent()) {
                pools.computeIfAbsent(new Key(service.destination().location(), service.formation()), empty)
                        .arriving
                        .add(service);
            }
            if (service.trains() > 0 && scenario.turnroundAtOrigin(service).isPresent()) {
                pools.computeIfAbsent(new Key(service.origin().location(), service.formation()), empty)
                        .departing
                        .add(service);
            }
        }
        return List.copyOf(pools.values());
    }

    public int arrivals() {
        return arriving.stream().mapToInt(Service::trains).sum();
    }

    public int departures() {
        return departing.stream().mapToInt(Service::trains).sum();
    }

    /** Arrivals less departures. */
    public int surplus() {
        return arrivals() - departures();
    }
}
