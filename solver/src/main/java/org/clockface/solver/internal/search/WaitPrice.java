package org.clockface.solver.internal.search;

import java.util.ArrayList;
import java.util.List;
import org.clockface.constraints.model.Link;
import org.clockface.constraints.risk.RiskCurve;
import org.clockface.domain.rules.Rule;

/** The price of waiting at a link from {@code minS} to {@code maxS}: a fixed part, and one for each second of the wait. */
record WaitPrice(int minS, int maxS, double fixed, double perSecond) {
    /** The ranges that cover the link's waits. There are several where the first seconds of slack lower a risk. */
    static List<WaitPrice> of(Link link, Topology topology) {
        double journey = (double) topology.weight(Rule.JOURNEY_TIME) * link.journeyWeight();
        RiskCurve curve = topology.problem.risks().curve(link);
        double weight = (double) topology.riskWeight;
        List<WaitPrice> ranges = new ArrayList<>();
        for (RiskCurve.Piece piece : curve.pieces()) {
            int fromS = link.minS() + piece.fromS();
            ranges.add(new WaitPrice(
                    fromS,
                    Math.min(link.maxS(), link.minS() + piece.toS() - 1),
                    weight * (piece.risk() - piece.slope() * fromS),
                    journey + weight * piece.slope()));
        }
        ranges.add(new WaitPrice(link.minS() + curve.reachS(), link.maxS(), 0, journey));
        return ranges.stream().filter(range -> range.minS <= range.maxS).toList();
    }

    double of(int waitS) {
        return fixed + perSecond * waitS;
    }
}
