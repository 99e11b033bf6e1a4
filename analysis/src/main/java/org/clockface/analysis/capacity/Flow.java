package org.clockface.analysis.capacity;

import java.util.List;
import java.util.Optional;

/**
 * The traffic with which to saturate a railway.
 *
 * @param services trains are added to each in turn, so one that is named twice gets twice the share
 * @param between cuts each service down to this part of its route
 */
public record Flow(String name, List<String> services, Optional<Between> between) {
    public Flow {
        services = List.copyOf(services);
        if (services.isEmpty()) {
            throw new IllegalArgumentException("A flow needs a service");
        }
    }

    /** Two timing points, which a service may reach in either order. Where it passes one, it is at speed. */
    public record Between(String one, String other) {}

    public static Flow of(List<String> services, Optional<Between> between) {
        return new Flow(String.join("+", services), services, between);
    }

    /** The service of a train, counted from 0. */
    String serviceOf(int train) {
        return services.get(train % services.size());
    }

    int trainsOf(String service, int total) {
        int trains = 0;
        for (int i = 0; i < services.size(); i++) {
            if (services.get(i).equals(service)) {
                trains += (total + services.size() - 1 - i) / services.size();
            }
        }
        return trains;
    }
}
