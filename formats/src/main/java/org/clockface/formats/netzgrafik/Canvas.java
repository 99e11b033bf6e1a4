package org.clockface.formats.netzgrafik;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clockface.formats.Json;

/** An editor's file while an export adds to it and takes from it. */
final class Canvas {
    // The sides of a node, as the editor numbers them.
    private static final int TOP = 0;
    private static final int BOTTOM = 1;
    private static final int LEFT = 2;
    private static final int RIGHT = 3;

    private final JsonFile file;
    private final ObjectNode root;
    private final Map<String, Node> nodes = new LinkedHashMap<>();
    private final Map<Long, ObjectNode> nodeEntries = new HashMap<>();
    private final Map<String, Long> lastIds = new HashMap<>();

    Canvas(JsonFile file, List<Node> drawn) {
        this.file = file;
        root = file.tree();
        drawn.forEach(node -> nodes.put(node.location(), node));
        for (String list : List.of("nodes", "trainruns", "trainrunSections", "resources")) {
            noteIds(root, list);
        }
        noteIds(root.path("metadata"), "trainrunFrequencies");
        for (JsonNode node : root.path("nodes")) {
            nodeEntries.put(node.path("id").asLong(), (ObjectNode) node);
            List.of("ports", "transitions", "connections").forEach(list -> noteIds(node, list));
        }
    }

    private void noteIds(JsonNode owner, String list) {
        owner.path(list).forEach(entry -> lastIds.merge(list, entry.path("id").asLong(), Math::max));
    }

    /** Adds an entry with an id that no other of its kind has. */
    private ObjectNode add(ObjectNode owner, String list, ObjectNode content) {
        ArrayNode entries = owner.path(list) instanceof ArrayNode present ? present : owner.putArray(list);
        content.remove("id");
        return entries.addObject().put("id", lastIds.merge(list, 1L, Long::sum)).setAll(content);
    }

    ObjectNode root() {
        return root;
    }

    Map<String, Node> nodes() {
        return nodes;
    }

    Node node(String location) {
        return Objects.requireNonNull(nodes.get(location));
    }

    private ObjectNode entry(Node node) {
        return Objects.requireNonNull(nodeEntries.get(node.id()));
    }

    void addNode(String location, ObjectNode content) {
        content.set(
                "resourceId",
                add(root, "resources", Json.object().put("capacity", 2)).get("id"));
        ObjectNode entry = add(root, "nodes", content);
        long id = entry.path("id").asLong();
        nodeEntries.put(id, entry);
        nodes.put(location, Node.read(id, element(entry), new Ids()));
    }

    private Element element(ObjectNode entry) {
        return new Element(file, entry, "/new", "");
    }

    long addTrainrun(ObjectNode content) {
        return add(root, "trainruns", content).path("id").asLong();
    }

    /** The id of a frequency, which is added if the file lacks it. */
    long frequency(int intervalS, int offsetS) {
        ObjectNode metadata = (ObjectNode) root.path("metadata");
        return element(metadata).get("trainrunFrequencies").items().stream()
                .filter(known -> known.get("frequency").seconds() == intervalS
                        && known.get("offset").seconds(0) == offsetS)
                .map(Element::object)
                .findFirst()
                .orElseGet(() -> add(metadata, "trainrunFrequencies", Entries.frequency(intervalS, offsetS)))
                .path("id")
                .asLong();
    }

    Step addSection(long trainrun, Node from, Node to, ObjectNode content) {
        ObjectNode section = add(root, "trainrunSections", content).put("trainrunId", trainrun);
        long id = section.path("id").asLong();
        section.put("sourceNodeId", from.id()).put("sourcePortId", addPort(from, to, id));
        section.put("targetNodeId", to.id()).put("targetPortId", addPort(to, from, id));
        return new Step(id, from, to, true, element(section));
    }

    private long addPort(Node node, Node far, long section) {
        boolean upright = Math.abs(node.x() - far.x()) < Math.abs(node.y() - far.y());
        int side = upright ? node.leads(far) ? BOTTOM : TOP : node.leads(far) ? RIGHT : LEFT;
        long index = entry(node)
                .path("ports")
                .valueStream()
                .filter(port -> port.path("positionAlignment").asInt() == side)
                .count();
        return add(
                        entry(node),
                        "ports",
                        Json.object()
                                .put("trainrunSectionId", section)
                                .put("positionIndex", index)
                                .put("positionAlignment", side))
                .path("id")
                .asLong();
    }

    /** Joins two steps at their node, or changes whether the train stops there. A file without ports needs neither. */
    void join(Step arrival, Step departure, boolean stops) {
        link("transitions", arrival, departure).ifPresent(transition -> transition.put("isNonStopTransit", !stops));
    }

    void connect(Step arrival, Step departure) {
        link("connections", arrival, departure).ifPresent(connection -> {});
    }

    private Optional<ObjectNode> link(String list, Step arrival, Step departure) {
        ObjectNode node = entry(arrival.to());
        List<Long> ports = Stream.of(arrival, departure)
                .flatMap(step -> ports(node, Set.of(step.section())).stream())
                .toList();
        if (ports.size() != 2) {
            return Optional.empty();
        }
        return node.path(list)
                .valueStream()
                .filter(link -> portsOf(link).containsAll(ports))
                .map(ObjectNode.class::cast)
                .findFirst()
                .or(() -> Optional.of(add(
                        node, list, Json.object().put("port1Id", ports.get(0)).put("port2Id", ports.get(1)))));
    }

    private static List<Long> portsOf(JsonNode link) {
        return List.of(link.path("port1Id").asLong(), link.path("port2Id").asLong());
    }

    private static List<Long> ports(JsonNode node, Set<Long> sections) {
        return node.path("ports")
                .valueStream()
                .filter(port -> sections.contains(port.path("trainrunSectionId").asLong()))
                .map(port -> port.path("id").asLong())
                .toList();
    }

    /** Takes out a line with its ports, transitions and connections, and its train run if that has no other part. */
    void remove(Line line) {
        Set<Long> sections = line.steps().stream().map(Step::section).collect(Collectors.toSet());
        for (ObjectNode node : nodeEntries.values()) {
            List<Long> ports = ports(node, sections);
            removeIf(node, "ports", port -> ports.contains(port.path("id").asLong()));
            for (String list : List.of("transitions", "connections")) {
                removeIf(node, list, link -> !Collections.disjoint(portsOf(link), ports));
            }
        }
        removeIf(
                root,
                "trainrunSections",
                section -> sections.contains(section.path("id").asLong()));
        if (sectionsOf(line) == 0) {
            removeIf(root, "trainruns", trainrun -> trainrun.equals(line.json().json()));
        }
    }

    /** How many sections the line's whole train run has. */
    long sectionsOf(Line line) {
        long id = line.json().get("id").whole();
        return root.path("trainrunSections")
                .valueStream()
                .filter(section -> section.path("trainrunId").asLong() == id)
                .count();
    }

    private static void removeIf(ObjectNode owner, String list, Predicate<JsonNode> unwanted) {
        if (owner.path(list) instanceof ArrayNode entries) {
            entries.removeIf(unwanted);
        }
    }
}
