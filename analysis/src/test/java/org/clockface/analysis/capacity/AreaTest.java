package org.clockface.analysis.capacity;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.clockface.analysis.Timetables;
import org.clockface.domain.testing.Railway;
import org.junit.jupiter.api.Test;

class AreaTest {
    private static List<String> areas(Railway railway) {
        return Area.allOf(railway.build().network()).stream()
                .map(area ->
                        area.kind() + " " + area.name() + " " + area.extent().tracks())
                .toList();
    }

    @Test
    void aLineSectionRunsThroughAHaltToTheNextLoop() {
        Railway railway = new Railway()
                .station("A", 1)
                .station("B", 1)
                .station("C", 2)
                .singleLine("A", "B", 300, 60)
                .singleLine("B", "C", 300, 60);
        assertThat(areas(railway))
                .containsExactly(
                        "LINE A1 to B-C [A-B, A1, B-C, B1]", "JUNCTION C.w []", "PLATFORM C1 [C1]", "PLATFORM C2 [C2]");
    }

    @Test
    void turnoutsAndCrossingsCloseTogetherAreOneJunction() {
        Railway railway = new Railway();
        railway.signalled("trunk", "a", "j1", 20_000, 200);
        railway.signalled("branch", "j1", "b", 20_000, 200);
        railway.signalled("link", "j1", "j2", 800, 200).crossing("x", 400);
        railway.signalled("left", "j2", "c", 20_000, 200);
        railway.signalled("right", "j2", "d", 20_000, 200);
        railway.signalled("other", "e", "f", 20_000, 200).crossing("x", 400);
        assertThat(areas(railway)).hasSize(6).contains("JUNCTION j1 and 2 more [link]", "LINE other [other]");
    }

    private static AreaOccupancy line(int trains, double hoursADay) {
        Railway railway = Timetables.threeStations();
        railway.service("s", trains, "A", "B");
        String[] paths = IntStream.range(0, trains)
                .mapToObj(i -> "s.%s: A1 %s, B1 %s".formatted(i + 1, i * 180, i * 180 + 600))
                .toArray(String[]::new);
        return AreaOccupancy.allOf(railway.build(), Timetables.check(railway, paths), hoursADay).stream()
                .filter(row -> row.area().name().equals("A-B"))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void anAreaExactlyAtALimitIsWithinIt() {
        assertThat(line(15, 19.2).verdict()).isEqualTo(AreaOccupancy.Verdict.WITHIN);
        assertThat(line(15, 19.3).verdict()).isEqualTo(AreaOccupancy.Verdict.OVER_DAY);
        assertThat(line(16, 18).verdict()).isEqualTo(AreaOccupancy.Verdict.OVER_PEAK);
        assertThat(line(17, 18).verdict()).isEqualTo(AreaOccupancy.Verdict.OVER_BOTH);
        assertThat(line(20, 18).mostHoursADay()).isBetween(14.39, 14.41);
    }
}
