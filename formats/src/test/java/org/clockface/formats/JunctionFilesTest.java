package org.clockface.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.clockface.domain.network.Junction;
import org.clockface.solver.junction.JunctionLayout;
import org.clockface.solver.junction.JunctionRoute;
import org.clockface.solver.junction.Movement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JunctionFilesTest {
    private static final String GATES = "junction,gate,tracks,location\nJ,W,down up,\nJ,E,,C\n";

    @TempDir
    private Path folder;

    private Path table(String rows) throws IOException {
        return Files.writeString(folder.resolve("quick.csv"), "movement,per_hour,resources\n" + rows);
    }

    private List<String> errors(String rows) throws IOException {
        Path file = table(rows);
        return Coast.errorsOf(() -> MovementTable.read(file)).stream()
                .map(error -> error.replace(file.toString(), ""))
                .toList();
    }

    @Test
    void aRepeatedMovementIsAnotherRouteForTheSameTrains() throws IOException {
        JunctionLayout layout =
                MovementTable.read(table("A,3,x y\nB,0,z\nA,3,w\nA,,v  v\n")).layout();

        assertThat(layout.name()).isEqualTo("quick");
        assertThat(layout.movements())
                .extracting(Movement::name, Movement::trains)
                .containsExactly(tuple("A", 3), tuple("B", 0));
        assertThat(layout.movements().get(0).routes())
                .extracting(JunctionRoute::resources)
                .containsExactly(List.of("x", "y"), List.of("w"), List.of("v"));
    }

    @Test
    void faultsInTheTableHaveAPlaceAndARemedy() throws IOException {
        assertThat(errors("A,3,x\nA,4,y\nB,,z\nC,1,\"x, y\"\n"))
                .satisfiesExactly(
                        error -> assertThat(error).startsWith(":3:2: per_hour '4' differs from line 2."),
                        error -> assertThat(error).startsWith(":4:2: per_hour is not given"),
                        error -> assertThat(error).startsWith(":5:3: resources 'x, y' holds a comma"));
        assertThat(errors("A,1.5,x\nB,1,\n")).hasSize(2);
        assertThat(errors("")).containsExactly(":1:1: the table has no rows. Add a movement below the header.");
    }

    @Test
    void resourcesThatDifferOnlyInCaseGetAWarning() throws IOException {
        assertThat(MovementTable.read(table("A,1,t1\nB,1,T1\n")).warnings())
                .singleElement()
                .asString()
                .contains(":3:3: 'T1' and 't1' count as two resources.");
    }

    @Test
    void gatesAndAssumedRoutesAreRead() throws IOException {
        Coast coast = Coast.copyTo(folder)
                .write("junctions.csv", GATES)
                .write("junction-routes.csv", "junction,from,to,via\nJ,W,E,B2\n");

        assertThat(coast.load().scenario().junctions())
                .containsExactly(new Junction(
                        "J",
                        List.of(
                                new Junction.Gate("W", Set.of("down", "up"), Optional.empty()),
                                new Junction.Gate("E", Set.of(), Optional.of("C"))),
                        List.of(new Junction.AssumedRoute("W", "E", List.of("B2")))));
    }

    @Test
    void faultyGatesAreRefused() throws IOException {
        Coast coast = Coast.copyTo(folder).write("junctions.csv", GATES + "J,W,A1,\nJ,X,C1,\nJ,Y,,\nJ,Z,brnch,\n");

        assertThat(coast.errors())
                .satisfiesExactly(
                        error -> assertThat(error).startsWith("junctions.csv:4:2: gate 'W' is already on line 2."),
                        error -> assertThat(error)
                                .startsWith("junctions.csv:5:3: track 'C1' is already in the gate on line 3."),
                        error -> assertThat(error).startsWith("junctions.csv:6:3: the gate has neither"),
                        error -> assertThat(error)
                                .startsWith("junctions.csv:7:3:")
                                .endsWith("Did you mean 'branch'?"));
        assertThat(coast.write("junctions.csv", GATES + "K,W,A1,\n").errors())
                .singleElement()
                .asString()
                .contains("'K' has only one gate");
    }

    @Test
    void faultyAssumedRoutesAreRefused() throws IOException {
        Coast coast = Coast.copyTo(folder)
                .write("junctions.csv", GATES)
                .write(
                        "junction-routes.csv",
                        "junction,from,to,via\nJ,W,N,B1\nJ,W,W,B1\nK,W,E,B1\nJ,E,W,B1\nJ,E,W,B2\n");

        assertThat(coast.errors())
                .extracting(error -> error.substring(0, error.indexOf(": ")))
                .containsExactly(
                        "junction-routes.csv:2:3",
                        "junction-routes.csv:3:3",
                        "junction-routes.csv:4:1",
                        "junction-routes.csv:6:2");
    }
}
