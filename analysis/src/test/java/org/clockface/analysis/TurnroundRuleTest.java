package org.clockface.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.clockface.analysis.Timetables.check;
import static org.clockface.analysis.Timetables.occupations;
import static org.clockface.analysis.Timetables.threeStations;
import static org.clockface.analysis.Timetables.verdict;

import java.util.OptionalInt;
import org.clockface.domain.rules.Rule;
import org.clockface.domain.testing.Railway;
import org.junit.jupiter.api.Test;

class TurnroundRuleTest {
    private final Railway railway = threeStations().terminus("B", 300);

    private void shuttle(int trains) {
        railway.service("out", trains, "A", "B");
        railway.service("back", trains, "B", "A");
    }

    @Test
    void aDepartureThatComesTooSoonIsShortAndBlocksNoOtherTrain() {
        shuttle(2);
        String out = "out.2: A1 1800, B1 2400";
        String back = "back.2: B1 2800, A2 3400";
        assertThat(verdict(railway, "out.1: A1 0, B1 600", "back.1: B1 900, A2 1500", out, back))
                .isEmpty();
        assertThat(verdict(railway, "out.1: A1 0, B1 600", "back.1: B1 899, A2 1499", out, back))
                .containsExactly(
                        "turnround: out.1 reaches B at 0:10:00 in platform B1 and forms back.1 after 4:59, 1 s short of the minimum of 5:00.");
    }

    @Test
    void aTurnroundKeepsToItsMaximum() {
        shuttle(1);
        railway.terminus("B", 300, OptionalInt.of(900), 0);
        assertThat(verdict(railway, "out.1: A1 0, B1 600", "back.1: B1 1500, A2 2100"))
                .isEmpty();
        assertThat(verdict(railway, "out.1: A1 0, B1 600", "back.1: B1 1501, A2 2101"))
                .containsExactly(
                        "turnround: out.1 reaches B at 0:10:00 in platform B1 and forms back.1 after 15:01, 1 s over the maximum of 15:00.");
    }

    @Test
    void thePlatformIsHandedOnOverTheEndOfThePeriod() {
        shuttle(1);
        CheckResult result = check(railway, "out.1: A1 2800, B1 3400 > back.1", "back.1: B1 200, A2 800");
        assertThat(result.turnrounds()).containsExactly(new Turnround("out.1", "back.1", "B", "B1", 3400, 400));
        assertThat(occupations(result, "platform:B1"))
                .containsExactly(
                        new Occupation("back.1", "platform:B1", 200, 260),
                        new Occupation("out.1", "platform:B1", 3400, 3800));
    }

    @Test
    void theTrainThatIsNamedIsFormedThoughAnotherLeavesFirst() {
        shuttle(2);
        CheckResult result = check(
                railway,
                "out.1: A1 0, B1 600 > back.2",
                "out.2: A1 1800, B1 2400 > back.1",
                "back.1: B1 900, A2 1500",
                "back.2: B1 2700, A2 3300");
        assertThat(result.turnrounds()).extracting(Turnround::lengthS).containsExactly(2100, 2100);
        assertThat(result.violations()).extracting(Violation::rule).containsExactly(Rule.PLATFORM_CONFLICT);
    }

    @Test
    void stockTurnsRoundInOnePlatform() {
        shuttle(1);
        assertThat(verdict(railway, "out.1: A1 0, B1 600 > back.1", "back.1: B2 900, A2 1500"))
                .containsExactly(
                        "turnround: out.1 reaches B at 0:10:00 in platform B1 and forms back.1, which leaves from platform B2.");
        assertThat(verdict(railway, "out.1: A1 0, B1 600", "back.1: B2 900, A2 1500"))
                .containsExactly(
                        "turnround: out.1 reaches B at 0:10:00 in platform B1 and forms no departure.",
                        "turnround: back.1 leaves B at 0:15:00 from platform B2, but no arrival forms it.");
    }

    @Test
    void theFormationStaysTheSame() {
        railway.service("out", 1, "A", "B");
        railway.service("back", 1, "B", "A").stock(Railway.EXPRESS, 2);
        assertThat(verdict(railway, "out.1: A1 0, B1 600", "back.1: B1 900, A2 1500"))
                .containsExactly(
                        "turnround: out.1 reaches B at 0:10:00 in platform B1 and forms back.1, but is 1 x express where that needs 2 x express.");
    }

    @Test
    void aDepartureIsFormedOnce() {
        shuttle(2);
        assertThat(verdict(
                        railway,
                        "out.1: A1 0, B1 600 > back.1",
                        "out.2: A1 1800, B1 2400 > back.1",
                        "back.1: B1 900, A2 1500",
                        "back.2: B1 2700, A2 3300"))
                .containsExactly(
                        "turnround: out.2 reaches B at 0:40:00 in platform B1 and forms back.1, which out.1 forms too.");
    }

    @Test
    void aMistypedNameIsOneViolation() {
        shuttle(1);
        assertThat(verdict(railway, "out.1: A1 0, B1 600 > bak.1", "back.1: B1 900, A2 1500"))
                .containsExactly(
                        "turnround: out.1 reaches B at 0:10:00 in platform B1 and forms bak.1, which is no departure that needs stock there.");
    }

    @Test
    void anArrivalIsExemptAgainstTheTrainThatItFormsAndNoOther() {
        Railway single = new Railway().station("A", 2).station("B", 1).singleLine("A", "B", 600, 400);
        single.service("out", 1, "A", "B");
        single.service("back", 1, "B", "A");
        String[] paths = {"out.1: A1 0, B1 600", "back.1: B1 900, A2 1500"};
        assertThat(check(single, paths).violations())
                .extracting(Violation::rule)
                .containsExactly(Rule.PATH_CONFLICT);
        assertThat(verdict(single.terminus("B", 300), paths)).isEmpty();
    }

    @Test
    void aTwoHourlyServiceTurnsRoundBesideAnHourlyOne() {
        shuttle(2);
        railway.period(7200).service("rare", 1, "C", "B");
        railway.service("home", 1, "B", "C");
        CheckResult result = check(
                railway,
                "out.1: A1 0, B1 600",
                "out.2: A1 3600, B1 4200",
                "back.1: B1 1000, A2 1600",
                "back.2: B1 4600, A2 5200",
                "rare.1: C1 0, B2 600",
                "home.1: B2 4600, C2 5200");
        assertThat(result.violations()).isEmpty();
        assertThat(result.turnrounds())
                .extracting(Turnround::arriving, Turnround::departing, Turnround::lengthS)
                .containsExactlyInAnyOrder(
                        tuple("out.1", "back.1", 400), tuple("out.2", "back.2", 400), tuple("rare.1", "home.1", 4000));
    }

    @Test
    void aSparePathDoesNotTurnRound() {
        railway.service("spare", 1, "A", "B").spare();
        assertThat(verdict(railway, "spare.1: A1 0, B1 600")).isEmpty();
    }
}
