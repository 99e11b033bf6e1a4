package org.clockface.solver.internal;

import java.util.ArrayList;
import org.clockface.solver.Baseline;
import org.clockface.domain.service.Call;
import org.clockface.constraints.model.Catalogue;
import java.util.stream.Collectors;
import org.clockface.constraints.condition.Condition;
import org.clockface.domain.service.Coupling;
import org.clockface.solver.ImpossibleException;
import org.clockface.constraints.model.Leg;
import org.clockface.domain.running.LegRoutes;
import org.clockface.constraints.model.Link;
import java.util.List;
import org.clockface.domain.network.Location;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.clockface.constraints.model.Problem;
import org.clockface.domain.network.Route;
import org.clockface.domain.rules.Rule;
import org.clockface.domain.scenario.Scenario;
import org.clockface.domain.service.Service;
import org.clockface.constraints.model.ServiceLeg;
import java.util.Set;
/**
 * A planning problem in which the trains of an existing timetable have no choices, and one more train has all of them.
 *
 * @param legs those of the new train
 */
public record ExtraTrain(Problem problem, List<Leg> legs) {}
