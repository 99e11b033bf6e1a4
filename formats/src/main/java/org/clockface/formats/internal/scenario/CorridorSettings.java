package org.clockface.formats.internal.scenario;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.clockface.domain.service.Corridor;
import org.clockface.domain.service.Service;
import org.clockface.domain.units.Period;
import org.clockface.formats.internal.settings.Gaps;
import org.clockface.formats.internal.settings.Keys;
import org.clockface.formats.internal.settings.SettingKey;
import org.clockface.formats.internal.settings.SettingValues;
import org.clockface.formats.internal.table.Names;
import org.clockface.formats.internal.text.Place;
import org.clockface.formats.internal.text.Problems;
import org.clockface.formats.internal.text.Spelling;

/** Makes the corridors and their recovery gaps of the settings. */
final class CorridorSettings {
    private final SettingValues settings;
    private final Infrastructure infrastructure;
    private final ServiceTable services;
    private final Names directions;
    private final Period period;
    private final Problems problems;
    private final Map<String, String> corridorOfSpare = new HashMap<>();

    CorridorSettings(
            SettingValues settings,
            Infrastructure infrastructure,
            ServiceTable services,
            Period period,
            Problems problems) {
        this.settings = settings;
        this.infrastructure = infrastructure;
        this.services = services;
        this.directions = services.directions();
        this.period = period;
        this.problems = problems;
    }

    /** The corridors that have no error. */
    List<Corridor> read() {

        List<String> names =
                settings.namesIn(List.of(Keys.TIMING_POINT, Keys.HEADWAY, Keys.DIRECTION, Keys.SPARE_SERVICE));
        for (String name : settings.namesIn(List.of(Keys.RECOVERY))) {
            SettingKey<Gaps> key = Keys.RECOVERY.of(name);
            if (!names.contains(name) && !settings.isFaulty(Keys.HEADWAY.of(name))) {
                problems.error(
                        settings.keyPlace(key),
                        Spelling.quote(key.name()) + " names no corridor. "
                                + Spelling.suggest(name, names, "Add the corridor under corridors in scenario.json."));
            }
        }
        return names.stream().flatMap(name -> corridor(name).stream()).toList();
    }

    private Optional<Corridor> corridor(String name) {
        Optional<String> timingPoint = needed(Keys.TIMING_POINT.of(name), name).filter(id -> isTimingPoint(name, id));
        Optional<Integer> headwayS = needed(Keys.HEADWAY.of(name), name);
        if (headwayS.isPresent() && headwayS.get() > period.seconds()) {
            settings.reject(
                    Keys.HEADWAY.of(name), "is longer than the period of " + period.seconds() + " s. Shorten it.");
            headwayS = Optional.empty();
        }
        Optional<String> direction = direction(name);
        Optional<String> spare =
                settings.find(Keys.SPARE_SERVICE.of(name)).filter(id -> isSpareOf(name, id, direction));
        Optional<Corridor.Recovery> recovery = headwayS.flatMap(headway -> recovery(name, headway, spare));
        return timingPoint.isPresent() && headwayS.isPresent() && direction.isPresent()
                ? Optional.of(new Corridor(name, direction.get(), timingPoint.get(), headwayS.get(), recovery))
                : Optional.empty();
    }

    private <T> Optional<T> needed(SettingKey<T> key, String corridor) {
        Optional<T> value = settings.find(key);
        if (value.isEmpty() && !settings.isFaulty(key)) {
            problems.error(placeOf(corridor), key.name() + " is missing. Every corridor needs it, so add it.");
        }
        return value;
    }

    private Place placeOf(String corridor) {
        return settings.placeOfFirst("corridors." + corridor + ".");
    }

    private boolean isTimingPoint(String corridor, String location) {
        SettingKey<String> key = Keys.TIMING_POINT.of(corridor);
        if (!infrastructure.locations().resolve(settings.place(key), key.name(), location)) {
            return false;
        }
        infrastructure.lackAt(location, false).ifPresent(lack -> settings.reject(key, lack));
        return true;
    }

    private Optional<String> direction(String corridor) {
        SettingKey<String> key = Keys.DIRECTION.of(corridor);
        Optional<String> given = settings.find(key);
        String direction = given.orElse(corridor);
        boolean known = !settings.isFaulty(key)
                && (given.isPresent()
                        ? directions.resolve(settings.place(key), key.name(), direction)
                        : directions.resolve(
                                placeOf(corridor), key.name() + " is not set, and the direction", direction));
        return known ? Optional.of(direction) : Optional.empty();
    }

    private boolean isSpareOf(String corridor, String service, Optional<String> direction) {
        SettingKey<String> key = Keys.SPARE_SERVICE.of(corridor);
        Optional<ServiceTable.Outline> outline = services.names().resolve(settings.place(key), key.name(), service)
                ? services.outline(service)
                : Optional.empty();
        if (outline.isEmpty()) {
            return false;
        }
        String other = corridorOfSpare.get(service);
        if (outline.get().kind() != Service.Kind.SPARE) {
            settings.reject(key, "is not of kind spare. Set its kind in services.csv, or name a spare service.");
        } else if (direction.isPresent()
                && !direction.get().equals(outline.get().direction())) {
            settings.reject(
                    key,
                    "runs in direction " + Spelling.quote(outline.get().direction())
                            + ". Name a spare service of direction " + Spelling.quote(direction.get()) + ".");
        } else if (other != null) {
            settings.reject(
                    key,
                    "already serves corridor " + Spelling.quote(other) + ". Give each corridor its own spare service.");
        } else {
            corridorOfSpare.put(service, corridor);
        }
        return !settings.isFaulty(key);
    }

    private Optional<Corridor.Recovery> recovery(String corridor, int headwayS, Optional<String> spare) {
        SettingKey<Gaps> key = Keys.RECOVERY.of(corridor);
        SettingKey<String> spareKey = Keys.SPARE_SERVICE.of(corridor);
        return settings.find(key).filter(gaps -> gaps.count() > 0).flatMap(gaps -> {
            int paths = gaps.lengthS() / headwayS;
            if (paths == 0 || gaps.lengthS() % headwayS != 0) {
                int below = Math.max(1, paths) * headwayS;
                settings.reject(
                        key,
                        "has gaps that are not a multiple of the corridor's " + headwayS + " s headway. Use " + below
                                + " or " + (below + headwayS) + " s.");
            } else if ((long) gaps.count() * gaps.lengthS() > period.seconds()) {
                settings.reject(
                        key,
                        "adds up to more than the period of " + period.seconds() + " s. Use fewer or shorter gaps.");
            } else if (settings.find(spareKey).isEmpty() && !settings.isFaulty(spareKey)) {
                settings.reject(key, "needs a service for its spare paths to follow. Set " + spareKey.name() + ".");
            }
            return spare.filter(id -> !settings.isFaulty(key))
                    .map(id -> new Corridor.Recovery(id, gaps.count(), paths));
        });
    }
}
