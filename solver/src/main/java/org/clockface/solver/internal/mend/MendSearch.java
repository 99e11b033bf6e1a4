package org.clockface.solver.internal.mend;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.clockface.domain.scenario.Scenario;
import org.clockface.solver.diagnosis.Mend;
import org.clockface.solver.diagnosis.Mender;
import org.clockface.solver.diagnosis.Proof;
import org.clockface.solver.diagnosis.Requirement;

/**
 * Tries changes in order of size. Proofs find the first step of each ladder that removes a cause, and only then is the
 * scenario solved. A step that leaves other causes becomes the start of a combined mend.
 */
public final class MendSearch {
    private static final int MOST_MENDS = 4;
    private static final int MOST_CHANGES = 8;
    private static final double EARLIER_DISCOUNT = 0.9;
    /** A change that uncovers a new cause is followed up only after single changes this much larger. */
    private static final double NEW_CAUSE_SIZE = 40;
    /** Without a proof to go by, it pays to try the last step of a ladder this long before any other. */
    private static final int LONG_LADDER = 5;

    /** Changes that are stated in terms of each other, so that neither can be left out afterwards. */
    private static final Set<Requirement.Kind> ENTWINED = Set.of(Requirement.Kind.CORRIDOR, Requirement.Kind.GAPS);

    private final Scenario original;
    private final Trials trials;
    private final Consumer<Mend> listener;
    private final Agenda agenda = new Agenda();
    private final List<Mend> mends = new ArrayList<>();

    public MendSearch(Scenario original, Trials trials, Consumer<Mend> listener) {
        this.original = original;
        this.trials = trials;
        this.listener = listener;
    }

    public Mender.Result from(Causes causes) {
        expand(new Draft(List.of(), causes));
        while (!agenda.isEmpty() && mends.size() < MOST_MENDS && trials.canGoOn()) {
            agenda.doNext();
        }
        return new Mender.Result(mends, mends.size() == MOST_MENDS || trials.canGoOn());
    }

    /** Present if the scenario can be solved as it stands. */
    public Optional<Mender.Result> unchanged() {
        Optional<Mend> mend = trials.canGoOn() ? verified(List.of()) : Optional.empty();
        mend.ifPresent(listener);
        return mend.map(solved -> new Mender.Result(List.of(solved), true));
    }

    private void expand(Draft draft) {
        if (draft.steps().size() < MOST_CHANGES) {
            draft.causes()
                    .ladders(original, applied(draft.steps()))
                    .forEach(ladder -> plan(draft, ladder, () -> climb(draft, ladder)));
        }
    }

    /** Earlier changes count for little, so that a combined mend gets finished before others are begun. */
    private void plan(Draft draft, Ladder ladder, Runnable task) {
        if (!ladder.steps().isEmpty()) {
            agenda.add(draft.stepsWith(ladder.steps().get(0)), -EARLIER_DISCOUNT * Agenda.size(draft.steps()), task);
        }
    }

    private void planNext(Draft draft, Ladder ladder) {
        plan(draft, ladder.from(1), () -> climb(draft, ladder.from(1)));
    }

    /** Finds the first step that removes the first proof. */
    private void climb(Draft draft, Ladder ladder) {
        IntPredicate removes = position -> !draft.causes().isProven()
                || trials.standing(
                                applied(draft.stepsWith(ladder.steps().get(position))),
                                draft.causes().proofs().subList(0, 1))
                        .isEmpty();
        if (removes.test(0)) {
            follow(draft, ladder);
        } else if (ladder.nested()) {
            Ladder rest = ladder.from(firstPassing(0, ladder.steps().size(), removes));
            plan(draft, rest, () -> follow(draft, rest));
        } else {
            planNext(draft, ladder);
        }
    }

    /** Tries the last position, and if that passes, halves the distance to one that fails. Gives the end if none passes. */
    private int firstPassing(int failed, int end, IntPredicate passes) {
        int failing = failed;
        int passing = end;
        while (passing - failing > 1 && trials.canGoOn()) {
            int tried = passing == end ? end - 1 : (failing + passing) / 2;
            if (passes.test(tried)) {
                passing = tried;
            } else {
                failing = tried;
            }
        }
        return passing;
    }

    private void follow(Draft draft, Ladder ladder) {
        List<Step> steps = draft.stepsWith(ladder.steps().get(0));
        Scenario changed = applied(steps);
        List<Proof> known = draft.causes().proofs();
        List<Proof> waiting = known.size() < 2 ? List.of() : trials.standing(changed, known.subList(1, known.size()));
        if (!waiting.isEmpty()) {
            expand(new Draft(steps, Causes.proven(waiting)));
        } else if (known.isEmpty()
                && ladder.nested()
                && ladder.steps().size() >= LONG_LADDER
                && ladder.eases() != Requirement.Kind.TRAINS) {
            descend(draft, ladder, -1);
        } else {
            Optional<Trials.Solved> solved = trials.solve(changed);
            Optional<Mend> mend = solved.flatMap(closest -> mend(steps, changed, closest));
            if (mend.isPresent()) {
                accept(steps, mend.get());
            } else if (!ladder.nested()) {
                planNext(draft, ladder);
            } else if (!descend(draft, ladder, 0)) {
                agenda.add(steps, NEW_CAUSE_SIZE, () -> uncover(draft, steps, solved));
            }
        }
    }

    /** Goes on from a change that helped but was not enough. */
    private void uncover(Draft draft, List<Step> steps, Optional<Trials.Solved> solved) {
        if (mends.stream()
                .flatMap(mend -> mend.changes().stream())
                .anyMatch(change -> change.eases() != Requirement.Kind.TRAINS)) {
            return;
        }
        if (solved.isEmpty()) {
            expand(new Draft(steps, Causes.proven(trials.proofs(applied(steps)))));
        } else if (draft.causes().isProven()
                || solved.get().faults().size() < draft.causes().faults().size()) {
            expand(new Draft(steps, Causes.suspected(solved.get().faults())));
        }
    }

    /** Seeks the first step above a failed one that can be solved. */
    private boolean descend(Draft draft, Ladder ladder, int failed) {
        Map<Integer, Mend> found = new HashMap<>();
        int first = firstPassing(failed, ladder.steps().size(), position -> {
            verified(draft.stepsWith(ladder.steps().get(position))).ifPresent(mend -> found.put(position, mend));
            return found.containsKey(position);
        });
        Mend mend = found.get(first);
        if (mend != null) {
            accept(draft.stepsWith(ladder.steps().get(first)), mend);
        }
        return mend != null;
    }

    private Optional<Mend> verified(List<Step> steps) {
        Scenario changed = applied(steps);
        return trials.solve(changed).flatMap(solved -> mend(steps, changed, solved));
    }

    private Scenario applied(List<Step> steps) {
        Scenario changed = original;
        for (Step step : steps) {
            changed = step.action().apply(changed);
        }
        return changed;
    }

    private static Optional<Mend> mend(List<Step> steps, Scenario changed, Trials.Solved solved) {
        return solved.faults().isEmpty()
                ? Optional.of(new Mend(steps.stream().map(Step::change).toList(), changed, solved.timetable()))
                : Optional.empty();
    }

    /** A later change may have made an earlier one needless. */
    private void accept(List<Step> steps, Mend mend) {
        boolean entwined = steps.stream()
                        .filter(step -> ENTWINED.contains(step.change().eases()))
                        .count()
                > 1;
        for (int i = 0; i < steps.size() - 1 && !entwined && trials.canGoOn(); i++) {
            List<Step> fewer = new ArrayList<>(steps);
            fewer.remove(i);
            Optional<Mend> lesser = verified(fewer);
            if (lesser.isPresent()) {
                accept(fewer, lesser.get());
                return;
            }
        }
        if (!agenda.isOutdone(steps)) {
            agenda.settle(steps);
            trials.economise();
            mends.add(mend);
            listener.accept(mend);
        }
    }
}
