package org.clockface.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.clockface.domain.network.Junction;
import org.clockface.domain.network.Track;
import org.clockface.domain.testing.Railway;
import org.clockface.domain.testing.TrackBuilder;
import org.clockface.formats.ScenarioNotes;
import org.clockface.solver.junction.JunctionLayout;
import org.clockface.solver.junction.JunctionRoute;
import org.clockface.solver.junction.JunctionStudy;
import org.clockface.solver.junction.Movement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openqa.selenium.Keys;

/** The schematic, slot plan and independence graph of a junction. */
class JunctionPageTest {
    @RegisterExtension
    static Browser browser = new Browser();

    /** A double line that forks, where the branch's down line crosses the main up line. */
    private static JunctionLayout fork(String name, boolean flyover) {
        Railway railway = new Railway();
        for (String place : List.of("T", "M", "B")) {
            railway.timed(place + "d", place + ".wd", place + ".ed", 0, 60).platform(place, 400);
            railway.timed(place + "u", place + ".wu", place + ".eu", 0, 60)
                    .backward()
                    .platform(place, 400);
        }
        railway.timed("main-down", "T.ed", "M.wd", 120, 120);
        railway.timed("branch-up", "T.eu", "B.wu", 120, 120).backward();
        TrackBuilder down = railway.timed("branch-down", "T.ed", "B.wd", 120, 120);
        TrackBuilder up = railway.timed("main-up", "T.eu", "M.wu", 120, 120).backward();
        if (flyover) {
            down.over("main-up");
        } else {
            down.crossing("diamond", 0);
            up.crossing("diamond", 0);
        }
        railway.service("TM", 1, "T", "M");
        railway.service("TB", 3, "T", "B");
        railway.service("MT", 3, "M", "T").direction("home");
        railway.service("BT", 1, "B", "T").direction("home");
        return layoutOf(name, railway, "T", "M", "B");
    }

    private static JunctionLayout layoutOf(String name, Railway railway, String... gates) {
        Junction junction = new Junction(
                "Fork",
                Stream.of(gates)
                        .map(gate -> new Junction.Gate(gate, Set.of(), Optional.of(gate)))
                        .toList(),
                List.of());
        JunctionLayout layout = JunctionLayout.of(railway.build(), junction);
        return new JunctionLayout(name, layout.site(), layout.movements(), layout.obstacles(), layout.warnings());
    }

    private static Report report(Optional<String> direction, JunctionLayout... layouts) {
        ScenarioNotes notes =
                new ScenarioNotes(Optional.empty(), Optional.empty(), List.of("A line.", "Fork is a guess."));
        return Report.ofJunction(
                "Test",
                JunctionStudy.of(List.of(layouts), new JunctionStudy.Options(direction, 10, 1, 1)),
                List.of(),
                new Report.Source(Examples.SOURCE.provenance(), notes));
    }

    private static List<String> tracks(String selector) {
        return browser.strings(
                "return [...document.querySelectorAll(arguments[0])].map((each) => each.dataset.track)", selector);
    }

    @Test
    void setsLayoutsSideBySideAndDrawsEachCrossingAsItIs() throws IOException {
        Report report = report(Optional.empty(), fork("flat", false), fork("flyover", true));
        for (int width : List.of(Browser.LAPTOP, Browser.PHONE)) {
            browser.open(report, width);

            assertThat(browser.texts(".layout .value")).containsExactly("6 slots for 8 trains", "4 slots for 8 trains");
            assertThat(browser.texts(".verdict").get(0)).contains("4 slots", "flyover", "Proven");
            assertThat(browser.texts("#junction .caution")).containsExactly("Fork is a guess.");
            assertThat(browser.count(".layout:first-child .slot")).isEqualTo(6);
            assertThat(browser.count(".layout:first-child svg > .diamond")).isEqualTo(1);
            assertThat(browser.count(".layout:first-child :is(.bridge, .tie)")).isZero();
            assertThat(browser.count(".layout:last-child .diamond")).isZero();
            assertThat(browser.count(".layout:last-child .bridge .parapet")).isEqualTo(1);
            assertThat(browser.count(".layout:first-child svg > .bond")).isEqualTo(3);
            assertThat(browser.count(".layout:last-child svg > .bond")).isEqualTo(4);
            assertThat(browser.flaws()).isEmpty();
        }
    }

    @Test
    void choosingASlotLightsItsRoutesByPointerOrKeyboard() throws IOException {
        browser.open(report(Optional.of("out"), fork("flat", false)));
        assertThat(tracks(".lit[data-track]")).containsExactlyInAnyOrder("Td", "main-down", "Md");

        browser.find(".slot[aria-label='Slot 2: TB']").click();
        assertThat(tracks(".lit[data-track]")).containsExactlyInAnyOrder("Td", "branch-down", "Bd");

        browser.user().sendKeys(Keys.ARROW_LEFT).perform();
        assertThat(tracks(".lit[data-track]")).containsExactlyInAnyOrder("Td", "main-down", "Md");
        assertThat(browser.run("return document.activeElement.ariaLabel")).isEqualTo("Slot 1: TM");
    }

    @Test
    void theOtherDirectionsTracksComeOnDemand() throws IOException {
        browser.open(report(Optional.of("out"), fork("flat", false)));
        assertThat(tracks("[data-track]")).hasSize(5).doesNotContain("main-up");

        browser.find("#junction input").click();
        assertThat(tracks("[data-track]")).hasSize(10).contains("main-up");
    }

    @Test
    void drawsATriangleWithOneRoundedSide() throws IOException {
        Railway railway = new Railway().station("A", 1).station("B", 1).station("C", 1);
        railway.singleLine("A", "B", 120, 60).singleLine("A", "C", 120, 60);
        railway.timed("chord", "C.w", "B.w", 120, 60).bothWays().flip(Track.End.FROM);
        railway.service("AB", 1, "A", "B");
        railway.service("AC", 1, "A", "C");
        railway.service("CB", 1, "C", "B");
        browser.open(report(Optional.empty(), layoutOf("triangle", railway, "A", "B", "C")));

        assertThat(tracks("[data-track]")).hasSize(6);
        assertThat(tracks("[data-track][d*='C']")).containsExactly("chord");
        assertThat(browser.count(".bridge")).isZero();
        assertThat(browser.flaws()).isEmpty();
    }

    @Test
    void aTableOfMovementsHasAPlanButNoSchematic() throws IOException {
        JunctionLayout table = JunctionLayout.ofTable(
                "table",
                List.of(
                        Movement.of("<b>A", 70, List.of(JunctionRoute.using(List.of("x")))),
                        Movement.of("B", 2, List.of(JunctionRoute.using(List.of("y"))))));
        browser.open(report(Optional.empty(), table));

        assertThat(browser.count("[data-track], b")).isZero();
        assertThat(browser.texts(".slot > text:first-of-type")).containsExactly("1–2", "3–70");
        assertThat(browser.texts(".layout .note")).contains("Slot 1–2: <b>A uses x; B uses y.");
        assertThat(browser.flaws()).isEmpty();
    }
}
