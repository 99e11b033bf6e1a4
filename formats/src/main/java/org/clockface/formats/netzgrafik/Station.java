package org.clockface.formats.netzgrafik;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.clockface.domain.units.Period;

/** The platforms of a node, and which of them each drawn train takes. */
final class Station {
    /** One train of a run at one of its points. Trains count from 0. */
    record Visit(Run run, int train, int point) {}

    /** A stop, or a turnround from one visit to another. */
    private record Stand(Visit arrival, Visit departure, Leeway.Span drawn, List<Leeway.Span> possible)
            implements Sharing.Claim {}

    private final Node node;
    private final Period period;
    private final Map<Run, Leeway> leeways;
    private final int headwayS;
    private final int turnroundS;
    private final Optional<String> obstacle;
    private final boolean turnsRound;
    private final List<String> platforms;
    private final Map<Visit, String> drawnPlatforms = new HashMap<>();
    private final Map<Visit, Visit> forms = new HashMap<>();

    /** The lines are those that stop at the node, each as its outward run and its return if it has one. */
    Station(Node node, List<List<Run>> lines, Map<Run, Leeway> leeways, Period period, ImportOptions options, Ids ids) {
        this.node = node;
        this.period = period;
        this.leeways = leeways;
        headwayS = lines.isEmpty() ? Category.USUAL_HEADWAY_S : longestS(lines, Category::stopHeadwayS);
        List<List<Run>> ending = lines.stream()
                .filter(runs -> runs.stream().anyMatch(run -> isAt(run, 0) || isAt(run, run.last())))
                .toList();
        turnroundS = longestS(ending, Category::turnroundS);
        obstacle = ending.stream()
                .flatMap(runs -> obstacle(runs).stream())
                .findFirst()
                .filter(why -> options.turnsRound());
        turnsRound = options.turnsRound() && !ending.isEmpty() && obstacle.isEmpty();
        List<Stand> stands = new ArrayList<>();
        lines.forEach(runs ->
                runs.forEach(run -> addStands(run, runs.get(runs.size() - 1 - runs.indexOf(run)), stands)));
        Sharing sharing = Sharing.of(
                stands,
                (one, oneAt, other, otherAt) -> {
                    int laterS = period.wrap(otherAt.fromS() - oneAt.fromS());
                    return laterS < oneAt.toS() - oneAt.fromS() + headwayS
                            || period.seconds() - laterS < otherAt.toS() - otherAt.fromS() + headwayS;
                },
                Math.max(1, node.platforms()),
                options.fit());
        platforms = IntStream.rangeClosed(1, sharing.count())
                .mapToObj(number -> ids.of(node.location() + "." + number))
                .toList();
        for (int i = 0; i < stands.size(); i++) {
            drawnPlatforms.put(
                    stands.get(i).arrival(), platforms.get(sharing.places().get(i)));
            drawnPlatforms.put(
                    stands.get(i).departure(), platforms.get(sharing.places().get(i)));
        }
    }

    private static int longestS(List<List<Run>> lines, ToIntFunction<Category> time) {
        return lines.stream()
                .map(runs -> runs.get(0).line().category())
                .mapToInt(time)
                .max()
                .orElse(0);
    }

    private boolean isAt(Run run, int point) {
        return run.points().get(point).node().id() == node.id();
    }

    private Leeway leeway(Run run) {
        return Objects.requireNonNull(leeways.get(run));
    }

    /** Why a line that ends here cannot turn round in a platform. The model then lets no line do so. */
    private Optional<String> obstacle(List<Run> runs) {
        if (runs.size() == 1) {
            return Optional.of(runs.get(0).line().label() + " runs one way");
        }
        for (int i = 0; i < 2; i++) {
            Run run = runs.get(i);
            List<Leeway.Span> ways = isAt(run, run.last()) ? turnrounds(run, runs.get(1 - i)) : List.of();
            if (!ways.isEmpty() && ways.stream().noneMatch(this::fits)) {
                return Optional.of("the locks of " + run.line().label() + " allow no turnround in one platform");
            }
        }
        return Optional.empty();
    }

    private boolean fits(Leeway.Span turnround) {
        return turnround.toS() - turnround.fromS() + headwayS <= period.seconds();
    }

    private List<Leeway.Span> turnrounds(Run run, Run back) {
        List<Integer> departuresS = leeway(back).timesS(Leeway.departureAt(0));
        return leeway(run).timesS(Leeway.arrivalAt(run.last())).stream()
                .flatMap(arrivalS -> departuresS.stream().map(departureS -> turnround(run, arrivalS, departureS)))
                .toList();
    }

    /** Until the first departure of the return that leaves time enough. */
    private Leeway.Span turnround(Run run, int arrivalS, int departureS) {
        return new Leeway.Span(arrivalS, arrivalS + new Period(run.intervalS()).wait(arrivalS, departureS, turnroundS));
    }

    private void addStands(Run run, Run back, List<Stand> stands) {
        for (int point = 0; point <= run.last(); point++) {
            if (isAt(run, point) && run.points().get(point).stops() && (point > 0 || !turnsRound)) {
                List<Leeway.Span> possible = possible(run, back, point);
                List<Integer> shiftsS = run.shiftsS(period);
                for (int train = 0; train < shiftsS.size(); train++) {
                    int shiftS = shiftsS.get(train);
                    Visit visit = new Visit(run, train, point);
                    Leeway.Span drawn = drawn(run, back, point).shifted(shiftS);
                    if (turnsRound && point == run.last()) {
                        forms.put(visit, new Visit(back, period.wrap(drawn.toS()) / run.intervalS(), 0));
                    }
                    stands.add(new Stand(
                            visit,
                            forms.getOrDefault(visit, visit),
                            drawn,
                            possible.stream().map(span -> span.shifted(shiftS)).toList()));
                }
            }
        }
    }

    private Leeway.Span drawn(Run run, Run back, int point) {
        Run.Point at = run.points().get(point);
        if (!turnsRound || point < run.last()) {
            return new Leeway.Span(at.arrivalS(), at.departureS());
        }
        // A turnround that is too short stays so, for the checker to report, unless a later train can be formed.
        Leeway.Span turnround = turnround(run, at.arrivalS(), back.departureS());
        return fits(turnround)
                ? turnround
                : new Leeway.Span(
                        at.arrivalS(),
                        at.arrivalS() + Math.floorMod(back.departureS() - at.arrivalS(), run.intervalS()));
    }

    private List<Leeway.Span> possible(Run run, Run back, int point) {
        if (point > 0 && point < run.last()) {
            return leeway(run).spans(Leeway.arrivalAt(point));
        }
        if (turnsRound) {
            return turnrounds(run, back).stream().filter(this::fits).toList();
        }
        return leeway(run).timesS(point == 0 ? Leeway.departureAt(0) : Leeway.arrivalAt(point)).stream()
                .map(timeS -> new Leeway.Span(timeS, timeS))
                .toList();
    }

    Node node() {
        return node;
    }

    int headwayS() {
        return headwayS;
    }

    List<String> platforms() {
        return platforms;
    }

    /** The least turnround, where trains turn round here. */
    OptionalInt turnroundS() {
        return turnsRound ? OptionalInt.of(turnroundS) : OptionalInt.empty();
    }

    /** Why trains that end here do not turn round, though they were meant to. */
    Optional<String> obstacle() {
        return obstacle;
    }

    String platform(Visit visit) {
        return Objects.requireNonNull(drawnPlatforms.get(visit));
    }

    Optional<Visit> forms(Visit visit) {
        return Optional.ofNullable(forms.get(visit));
    }
}
