package org.clockface.formats.netzgrafik;

import java.util.HashMap;
import java.util.Map;

/**
 * A station or junction of the drawing.
 *
 * @param location its id in the scenario
 * @param leastStopsS the minimum stop for each class of train
 */
record Node(
        long id,
        String location,
        String name,
        double x,
        double y,
        int platforms,
        int connectionS,
        Map<String, Integer> leastStopsS) {
    /** What the editor gives a new node. */
    private static final int USUAL_PLATFORMS = 5;

    static final int USUAL_CONNECTION_S = 180;
    private static final int MOST_PLATFORMS = 100;

    static Node read(long id, Element json, Ids locations) {
        String code = json.get("betriebspunktName").text();
        String name = json.get("fullName").text();
        // The full stop of an abbreviation would run into that of a platform or a train.
        String location = locations.of(
                (!code.isEmpty() ? code : !name.isEmpty() ? name : "node" + id).replaceFirst("(?<=[^.])\\.$", ""));
        Element stops = json.get("trainrunCategoryHaltezeiten");
        Map<String, Integer> leastStopsS = new HashMap<>();
        stops.json()
                .fieldNames()
                .forEachRemaining(key ->
                        leastStopsS.put(key, stops.get(key).get("haltezeit").seconds(0)));
        return new Node(
                id,
                location,
                name.isEmpty() ? location : name,
                json.get("positionX").number(),
                json.get("positionY").number(),
                json.get("perronkanten").count(USUAL_PLATFORMS, MOST_PLATFORMS),
                json.get("connectionTime").seconds(USUAL_CONNECTION_S),
                leastStopsS);
    }

    int leastStopS(Category category) {
        return leastStopsS.getOrDefault(category.stopClass(), 0);
    }

    /** Whether the editor counts a run's hours from this end and not the other: the left one, or the upper. */
    boolean leads(Node other) {
        return Math.abs(x - other.x) < Math.abs(y - other.y) ? y < other.y : x <= other.x;
    }
}
