package org.clockface.formats.netzgrafik;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * Gives each vertex of a graph a colour that its neighbours lack, by backtracking from the most constrained vertex, as in
 * Brélaz's DSATUR. The search is cut short after a fixed amount of work.
 */
final class Colouring {
    private static final int MOST_RETREATS = 2000;

    private final List<BitSet> neighbours;
    private final int available;
    private final int[] colours;
    private final int[][] neighboursOfColour;
    private final int[] saturation;
    private int retreats;

    private Colouring(List<BitSet> neighbours, int available) {
        this.neighbours = neighbours;
        this.available = available;
        colours = new int[neighbours.size()];
        neighboursOfColour = new int[colours.length][available];
        saturation = new int[colours.length];
        Arrays.fill(colours, -1);
    }

    /** Colours counted from 0, if a way is found with so many. */
    static Optional<int[]> of(List<BitSet> neighbours, int available) {
        Colouring search = new Colouring(neighbours, available);
        return search.extend(0) ? Optional.of(search.colours) : Optional.empty();
    }

    private boolean extend(int used) {
        int next = -1;
        for (int vertex = 0; vertex < colours.length; vertex++) {
            if (colours[vertex] < 0 && (next < 0 || urgency(vertex) > urgency(next))) {
                next = vertex;
            }
        }
        if (next < 0) {
            return true;
        }
        // The colours that are not used yet are all alike, so one of them is enough to try.
        for (int colour = 0; colour < Math.min(available, used + 1) && retreats < MOST_RETREATS; colour++) {
            if (neighboursOfColour[next][colour] == 0) {
                paint(next, colour, 1);
                if (extend(Math.max(used, colour + 1))) {
                    return true;
                }
                paint(next, colour, -1);
                retreats++;
            }
        }
        return false;
    }

    private int urgency(int vertex) {
        return saturation[vertex] * colours.length + neighbours.get(vertex).cardinality();
    }

    private void paint(int vertex, int colour, int change) {
        colours[vertex] = change > 0 ? colour : -1;
        neighbours.get(vertex).stream().forEach(other -> {
            saturation[other] -= Integer.signum(neighboursOfColour[other][colour]);
            neighboursOfColour[other][colour] += change;
            saturation[other] += Integer.signum(neighboursOfColour[other][colour]);
        });
    }
}
