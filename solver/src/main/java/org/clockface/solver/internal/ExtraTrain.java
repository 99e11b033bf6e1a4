package org.clockface.solver.internal;

import java.util.List;
import org.clockface.constraints.model.Leg;
import org.clockface.constraints.model.Problem;

/**
 * A planning problem in which the trains of an existing timetable have no choices, and one more train has all of them.
 *
 * @param legs those of the new train
 */
public record ExtraTrain(Problem problem, List<Leg> legs) {}
