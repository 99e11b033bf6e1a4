package org.clockface.formats.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.clockface.analysis.simulation.Incident;
import org.clockface.domain.testing.Railway;
import org.clockface.domain.timetable.Timetable;
import org.clockface.domain.units.Speed;
import org.clockface.formats.InputException;
import org.junit.jupiter.api.Test;

class IncidentTextTest {
    private static Incident restriction(String text) {
        Railway railway = new Railway();
        railway.signalled("up:fast", "a", "b", 9000, 160);
        return new IncidentText(List.of(), List.of(), List.of(text), Optional.of("0:20:00"), Optional.empty())
                .read(railway.build(), new Timetable(List.of()));
    }

    @Test
    void readsPartsOfATrackInMetresOrKilometres() {
        for (String text : List.of("up:fast:2500-4000=60", "up:fast:2.5-4km=60", " up:fast: 2500m - 4 KM = 60")) {
            assertThat(restriction(text))
                    .isEqualTo(new Incident(
                            Map.of(),
                            List.of(),
                            List.of(new Incident.Restriction(
                                    new Incident.Stretch("up:fast", 2500, 4000), Speed.ofKmh(60))),
                            1200,
                            3600));
        }
        assertThat(restriction("up:fast=60").restrictions().get(0).stretch().toM())
                .isEqualTo(9000);
    }

    @Test
    void refusesAPartThatIsNotOnTheTrack() {
        for (String text : List.of("up:fast:4-2km=60", "up:fast:8-10km=60")) {
            assertThatThrownBy(() -> restriction(text))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("from 0 to 9000 m");
        }
    }
}
