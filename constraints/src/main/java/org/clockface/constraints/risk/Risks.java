package org.clockface.constraints.risk;

import java.util.List;
import org.clockface.constraints.model.ConflictTable;
import org.clockface.constraints.model.Leg;
import org.clockface.constraints.model.LegOption;
import org.clockface.constraints.model.Link;
import org.clockface.constraints.model.Placement;
import org.clockface.constraints.model.Stay;
import org.clockface.domain.units.Period;

/** The risk that each leg's lateness brings to other trains. The score and the search both measure it here. */
public final class Risks {
    public static final Risks NONE = new Risks(List.of(), List.of());

    /**
     * The curves of one leg.
     *
     * @param carried against its pathing time
     * @param passed against the buffer to a train that follows it
     */
    public record OfLeg(RiskCurve carried, RiskCurve passed) {}

    private final List<OfLeg> legs;
    private final List<RiskCurve> links;

    /** By the index of each leg, and of each link against the wait above its minimum. */
    public Risks(List<OfLeg> legs, List<RiskCurve> links) {
        this.legs = List.copyOf(legs);
        this.links = List.copyOf(links);
    }

    public boolean isEmpty() {
        return legs.isEmpty();
    }

    public long of(Leg leg, LegOption option) {
        return isEmpty() ? 0 : legs.get(leg.index()).carried().at(option.pathingS());
    }

    public RiskCurve curve(Link link) {
        return isEmpty() ? RiskCurve.NONE : links.get(link.index());
    }

    public long of(Stay stay) {
        return curve(stay.link()).at(stay.waitS() - stay.link().minS());
    }

    /** Against the buffer between two legs. A spare path suffers nothing, and a train does not hinder itself. */
    public RiskCurve curve(Leg leader, Leg follower) {
        return isEmpty() || follower.service().isSpare() || leader.train().equals(follower.train())
                ? RiskCurve.NONE
                : legs.get(leader.index()).passed();
    }

    /** What two legs risk passing to each other, either way. */
    public long between(Placement one, Placement other, ConflictTable conflicts, Period period) {
        RiskCurve ahead = curve(one.leg(), other.leg());
        RiskCurve behind = curve(other.leg(), one.leg());
        if (ahead.reachS() + behind.reachS() == 0
                || !conflicts.mayConflict(
                        one,
                        other.leg().serviceLeg(),
                        other.startS() - ahead.reachS(),
                        other.startS() + behind.reachS())) {
            return 0;
        }
        int[] bounds = conflicts.forbidden(one, other.leg().serviceLeg(), other.option());
        int offsetS = other.startS() - one.startS();
        long risk = 0;
        for (int i = 0; i < bounds.length; i += 2) {
            // A clash counts as no buffer either way, or it would be the cheapest way to avoid the risk.
            boolean clashes = period.wait(0, offsetS, bounds[i] + 1) < bounds[i + 1];
            risk += ahead.at(clashes ? 0 : period.wrap(offsetS - bounds[i + 1]))
                    + behind.at(clashes ? 0 : period.wrap(bounds[i] - offsetS));
        }
        return risk;
    }
}
