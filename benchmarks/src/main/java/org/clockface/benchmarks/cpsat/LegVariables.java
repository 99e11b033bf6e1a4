package org.clockface.benchmarks.cpsat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import com.google.ortools.util.Domain;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.clockface.constraints.model.Leg;
import org.clockface.constraints.model.LegOption;
import org.clockface.constraints.model.Placement;
import org.clockface.domain.units.Period;

/** A leg's start and its choice of option, and whatever follows from the option. Equal questions share a variable. */
final class LegVariables {
    private final CpModel model;
    private final Leg leg;
    private final IntVar start;
    private final List<Literal> options = new ArrayList<>();
    private final Map<BitSet, Literal> sets = new HashMap<>();
    private final Map<List<Integer>, IntVar> tables = new HashMap<>();

    LegVariables(CpModel model, Leg leg, Period period) {
        this.model = model;
        this.leg = leg;
        start = model.newIntVar(0, period.seconds() - 1, "");
        leg.options().forEach(option -> options.add(model.newBoolVar("")));
        model.addExactlyOne(options);
    }

    Leg leg() {
        return leg;
    }

    IntVar start() {
        return start;
    }

    Literal takes(LegOption option) {
        return options.get(option.index());
    }

    /** True exactly when the chosen option passes the test. */
    Literal takesAny(Predicate<LegOption> test) {
        BitSet set = new BitSet();
        leg.options().stream().filter(test).forEach(option -> set.set(option.index()));
        return sets.computeIfAbsent(set, this::newSet);
    }

    private Literal newSet(BitSet set) {
        if (set.isEmpty() || set.cardinality() == options.size()) {
            return set.isEmpty() ? model.falseLiteral() : model.trueLiteral();
        }
        if (set.cardinality() == 1) {
            return options.get(set.nextSetBit(0));
        }
        Literal inSet = model.newBoolVar("");
        model.addExactlyOne(Stream.concat(set.stream().mapToObj(options::get), Stream.of(inSet.not()))
                .toList());
        return inSet;
    }

    /** A function of the chosen option. Functions that differ by a constant share a variable. */
    LinearExpr value(ToIntFunction<LegOption> function) {
        int least = leg.options().stream().mapToInt(function).min().orElseThrow();
        List<Integer> table = leg.options().stream()
                .map(option -> function.applyAsInt(option) - least)
                .toList();
        if (table.stream().allMatch(value -> value == 0)) {
            return LinearExpr.constant(least);
        }
        return LinearExpr.affine(tables.computeIfAbsent(table, this::newTable), 1, least);
    }

    private IntVar newTable(List<Integer> table) {
        long[] values = table.stream().mapToLong(value -> value).distinct().toArray();
        IntVar variable = model.newIntVarFromDomain(Domain.fromValues(values), "");
        for (long value : values) {
            Literal chosen = takesAny(option -> table.get(option.index()) == value);
            model.addEquality(variable, value).onlyEnforceIf(chosen);
        }
        return variable;
    }

    /** A time that counts from the leg's start. Not wrapped. */
    LinearExpr time(ToIntFunction<LegOption> offsetS) {
        return Sums.plus(start, value(offsetS));
    }

    /** A cost of the chosen option, in the form that gives the tightest linear relaxation. */
    LinearExpr cost(ToLongFunction<Placement> cost) {
        LinearExprBuilder sum = LinearExpr.newBuilder();
        leg.options().forEach(option -> sum.addTerm(takes(option), cost.applyAsLong(new Placement(leg, option, 0))));
        return sum.build();
    }

    Placement read(ToLongFunction<LinearArgument> solution) {
        LegOption chosen = leg.options().stream()
                .filter(option -> solution.applyAsLong(takes(option)) == 1)
                .findFirst()
                .orElseThrow();
        return new Placement(leg, chosen, (int) solution.applyAsLong(start));
    }
}
