package org.clockface.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.clockface.analysis.Timetables.check;
import static org.clockface.analysis.Timetables.occupations;
import static org.clockface.analysis.Timetables.threeStations;
import static org.clockface.analysis.Timetables.verdict;

import java.util.List;
import org.clockface.domain.rules.Rule;
import org.clockface.domain.service.Coupling;
import org.clockface.domain.testing.Railway;
import org.junit.jupiter.api.Test;

class CouplingRuleTest {
    private static final String ARRIVAL = "w.1: A1 0, B1 600";

    private static Railway dividing(int trains) {
        Railway railway = threeStations();
        railway.service("w", trains, "A", "B").stock(Railway.EXPRESS, 2);
        railway.service("f", trains, "B", "C");
        railway.service("r", trains, "B", "A");
        return railway.with(new Coupling(Coupling.Kind.DIVIDE, "w", "f", "r", 300, 900, 120));
    }

    private static Railway joining() {
        Railway railway = threeStations();
        railway.service("w", 1, "B", "A").stock(Railway.EXPRESS, 2);
        railway.service("f", 1, "C", "B");
        railway.service("r", 1, "A", "B");
        return railway.with(new Coupling(Coupling.Kind.JOIN, "w", "f", "r", 300, 900, 120));
    }

    @Test
    void dividedPortionsHandThePlatformOn() {
        CheckResult result = check(dividing(1), ARRIVAL, "f.1: B1 900, C1 1500", "r.1: B1 1020, A2 1620");
        assertThat(result.violations()).isEmpty();
        assertThat(occupations(result, "platform:B1"))
                .extracting(Occupation::train, Occupation::fromS, Occupation::toS)
                .containsExactly(tuple("f.1", 900, 1020), tuple("r.1", 1020, 1080), tuple("w.1", 600, 900));
    }

    @Test
    void theWholeTrainStandsForTheMinimum() {
        assertThat(verdict(dividing(1), ARRIVAL, "f.1: B1 899, C1 1499", "r.1: B1 1020, A2 1620"))
                .containsExactly(
                        "divide-join: w.1 reaches B at 0:10:00 to divide in platform B1, but its portion f.1 stands for 4:59, 1 s short of the minimum of 5:00.");
    }

    @Test
    void noPortionStandsLongerThanTheMaximum() {
        assertThat(verdict(dividing(1), ARRIVAL, "f.1: B1 900, C1 1500", "r.1: B1 1500, A2 2100"))
                .isEmpty();
        assertThat(verdict(dividing(1), ARRIVAL, "f.1: B1 900, C1 1500", "r.1: B1 1501, A2 2101"))
                .singleElement()
                .asString()
                .endsWith("r.1 stands for 15:01, 1 s over the maximum of 15:00.");
    }

    @Test
    void theRearLeavesAfterTheFront() {
        assertThat(verdict(dividing(1), ARRIVAL, "f.1: B1 900, C1 1500", "r.1: B1 1019, A2 1619"))
                .singleElement()
                .asString()
                .endsWith(
                        "its rear portion r.1 leaves 1:59 after the front portion f.1, 1 s short of the separation of 2:00.");
        assertThat(verdict(dividing(1), ARRIVAL, "f.1: B1 1020, C1 1620", "r.1: B1 900, A2 1500"))
                .singleElement()
                .asString()
                .contains("leaves 2:00 before the front portion f.1, 240 s short");
    }

    @Test
    void portionsKeepToOnePlatform() {
        assertThat(verdict(dividing(1), ARRIVAL, "f.1: B1 900, C1 1500", "r.1: B2 1020, A2 1620"))
                .containsExactly(
                        "divide-join: w.1 reaches B at 0:10:00 to divide in platform B1, but its portion r.1 uses platform B2.");
    }

    @Test
    void theFrontArrivesFirstForJoiningOverTheEndOfThePeriod() {
        CheckResult result = check(joining(), "f.1: C1 2700, B1 3300", "r.1: A1 2820, B1 3420", "w.1: B1 120, A2 720");
        assertThat(result.violations()).isEmpty();
        assertThat(occupations(result, "platform:B1"))
                .extracting(Occupation::train, Occupation::fromS, Occupation::toS)
                .containsExactly(tuple("f.1", 3300, 3420), tuple("r.1", 3420, 3720), tuple("w.1", 120, 180));
        assertThat(verdict(joining(), "f.1: C1 2701, B1 3301", "r.1: A1 2820, B1 3420", "w.1: B1 120, A2 720"))
                .containsExactly(
                        "divide-join: w.1 leaves B at 0:02:00 after joining in platform B1, but its rear portion r.1 arrives 1:59 after the front portion f.1, 1 s short of the separation of 2:00.");
    }

    @Test
    void trainsWithOtherNamesPairByTime() {
        CheckResult result = check(
                dividing(2),
                "w.a: A1 0, B1 600",
                "w.b: A1 1800, B1 2400",
                "f.x: B1 2700, C1 3300",
                "f.y: B1 900, C1 1500",
                "r.x: B1 1020, A2 1620",
                "r.y: B1 2820, A2 3420");
        assertThat(result.violations()).isEmpty();
        assertThat(result.portionWaits())
                .extracting(PortionWait::whole, PortionWait::portion)
                .containsExactly(tuple("w.a", "f.y"), tuple("w.a", "r.x"), tuple("w.b", "f.x"), tuple("w.b", "r.y"));
    }

    @Test
    void numberedTrainsPairByNumber() {
        CheckResult result = check(
                dividing(2),
                ARRIVAL,
                "w.2: A1 1800, B1 2400",
                "f.1: B1 900, C1 1500",
                "f.2: B1 2700, C1 3300",
                "r.2: B1 1020, A2 1620",
                "r.1: B1 2820, A2 3420");
        assertThat(result.violations())
                .filteredOn(violation -> violation.rule() == Rule.DIVIDE_JOIN)
                .extracting(Violation::trains)
                .containsExactly(List.of("w.1", "r.1"), List.of("w.2", "r.2"));
    }

    @Test
    void aMissingPortionIsOneViolation() {
        assertThat(verdict(dividing(1), ARRIVAL, "f.1: B1 900, C1 1500"))
                .containsExactly("service-pattern: Service r has 0 trains in the period, and should have 1.");
    }
}
