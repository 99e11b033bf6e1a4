package org.clockface.solver.internal.search;

import org.clockface.constraints.model.Leg;
import org.clockface.constraints.model.Link;
import org.clockface.constraints.risk.RiskCurve;
import org.clockface.constraints.risk.Risks;
import org.clockface.domain.units.Period;

/** Adds the risk of knock-on delay to the rows of a re-timing. */
final class RiskPrices {
    private final Risks risks;
    private final Period period;
    private final double weight;

    RiskPrices(Topology topology) {
        risks = topology.problem.risks();
        period = topology.period;
        weight = (double) topology.riskWeight;
    }

    /** How much buffer matters between two legs, where the first leads. */
    int reachS(Leg leader, Leg follower) {
        return risks.curve(leader, follower).reachS();
    }

    /** For a leg that would clash with a rival if it started strictly between two times. */
    void addBuffers(Leg leg, Leg rival, int aboveS, int belowS, CostRow row) {
        RiskCurve following = risks.curve(rival, leg);
        RiskCurve leading = risks.curve(leg, rival);
        add(following, belowS, 1, row);
        add(leading, aboveS, -1, row);
        long clashing = following.at(0) + leading.at(0);
        if (clashing > 0) {
            addEachPeriod(aboveS + 1, belowS - 1, weight * (double) clashing, 0, row);
        }
    }

    /** For one end of a link, which would leave no slack if it started at a time, and more in a direction of 1 or -1. */
    void addSlack(Link link, int tightS, int direction, CostRow row) {
        add(risks.curve(link), tightS, direction, row);
    }

    private void add(RiskCurve curve, int zeroS, int direction, CostRow row) {
        for (int i = 0; i < curve.pieces().size(); i++) {
            RiskCurve.Piece piece = curve.pieces().get(i);
            int lengthS = piece.toS() - 1 - piece.fromS();
            int fromS = direction > 0 ? zeroS + piece.fromS() : zeroS - piece.toS() + 1;
            double first = piece.risk() + (direction > 0 ? 0 : piece.slope() * lengthS);
            addEachPeriod(fromS, fromS + lengthS, weight * first, weight * direction * piece.slope(), row);
        }
    }

    private void addEachPeriod(int fromS, int toS, double value, double slope, CostRow row) {
        for (int endS = period.wait(0, toS, row.firstS());
                endS - (toS - fromS) <= row.lastS();
                endS += period.seconds()) {
            row.addLine(endS - (toS - fromS), endS, value, slope);
        }
    }
}
