package org.clockface.solver.diagnosis;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.clockface.domain.scenario.Scenario;
import org.clockface.domain.timetable.Timetable;
import org.clockface.solver.ImpossibleException;
import org.clockface.solver.SolveOptions;
import org.clockface.solver.internal.ProblemBuilder;
import org.clockface.solver.internal.mend.Causes;
import org.clockface.solver.internal.mend.MendSearch;
import org.clockface.solver.internal.mend.Trials;
import org.clockface.solver.internal.proof.Need;
import org.clockface.solver.internal.proof.Prover;

/**
 * Looks into a scenario that has given no timetable. Its searches end by work done, so the same scenario and options
 * always give the same answer.
 */
public final class Mender {
    private static final long PROOF_WORK = 120_000_000;
    private static final long MEND_WORK = 500_000_000;
    private static final long MEND_WORK_PER_LEG = 3_000_000;
    /** Further mends are sought only while the whole search has cost less than this. */
    private static final long FURTHER_WORK = 250_000_000;
    /** The share of the work that goes on a scenario that may need no mend. */
    private static final double UNPROVEN_SHARE = 0.6;

    private final Scenario scenario;
    private final SolveOptions options;
    private final double effort;
    private final Referee referee;
    private final AtomicBoolean stopped = new AtomicBoolean();

    /** The checker, which the solver may not use directly. No mend is offered whose timetable it finds fault with. */
    @FunctionalInterface
    public interface Referee {
        List<Fault> faults(Scenario scenario, Timetable timetable);
    }

    /**
     * What a search for mends found.
     *
     * @param mends each of different kinds, in the order found, which is about that of size
     * @param finished false if the work ran out, or a stop came, with changes still to try
     */
    public record Result(List<Mend> mends, boolean finished) {
        public Result {
            mends = List.copyOf(mends);
        }
    }

    /**
     * @param options those of the solve that failed
     * @param effort multiplies the default amount of work; with 0 nothing is tried
     */
    public Mender(Scenario scenario, SolveOptions options, double effort, Referee referee) {
        if (!(effort >= 0)) {
            throw new IllegalArgumentException("The effort cannot be negative");
        }
        this.scenario = scenario;
        this.options = options;
        this.effort = effort;
        this.referee = referee;
    }

    /**
     * Proofs from a longer attempt than the planner makes, starting from the trains at fault in the closest timetable.
     * An empty list says nothing about the scenario.
     */
    public List<Proof> prove(List<Fault> faults) {
        if (effort == 0) {
            return List.of();
        }
        try {
            Set<String> services = faults.stream()
                    .flatMap(fault -> fault.trains().stream())
                    .map(Need::serviceOf)
                    .collect(Collectors.toSet());
            return new Prover(ProblemBuilder.build(scenario), stopped::get)
                    .thoroughProofs(services, (long) (effort * PROOF_WORK));
        } catch (ImpossibleException impossible) {
            return impossible.proofs();
        }
    }

    /** Mends that remove every cause, starting from those proven. The listener hears of each as it is verified. */
    public Result mendProofs(List<Proof> proofs, Consumer<Mend> listener) {
        return search(1, listener).from(Causes.proven(proofs));
    }

    /**
     * Mends for a scenario that may need none, starting from the faults of the closest timetable. Where the solve was cut
     * short, the scenario is first tried as it stands, and the one mend may then have no changes.
     */
    public Result mendFaults(List<Fault> faults, Consumer<Mend> listener) {
        MendSearch search = search(UNPROVEN_SHARE, listener);
        boolean cutShort = options.effort() < 1 || options.timeLimit().isPresent();
        return (cutShort ? search.unchanged() : Optional.<Result>empty())
                .orElseGet(() -> search.from(Causes.suspected(faults)));
    }

    private MendSearch search(double share, Consumer<Mend> listener) {
        long legs = scenario.services().stream()
                .mapToLong(service -> (long) service.trains() * service.legs().size())
                .sum();
        long work = (long) (share * effort * (MEND_WORK + MEND_WORK_PER_LEG * legs));
        return new MendSearch(
                scenario,
                new Trials(options.seed(), work, (long) (effort * FURTHER_WORK), referee, stopped::get),
                listener);
    }

    /** Makes a search end soon with what it has. Any thread may call this, at any time. */
    public void stop() {
        stopped.set(true);
    }
}
