package org.clockface.constraints.risk;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * Knock-on delay against the slack that guards against it, in seconds over ten periods. It is a few straight pieces, so
 * that the search can price a whole range of times at once, and is zero after the last.
 */
public final class RiskCurve {
    public static final RiskCurve NONE = new RiskCurve(List.of());

    public static final int PERIODS = 10;

    /** The risk at {@code fromS}, which changes by {@code slope} each second up to {@code toS}. */
    public record Piece(int fromS, int toS, double risk, double slope) {}

    private final List<Piece> pieces;

    private RiskCurve(List<Piece> pieces) {
        this.pieces = List.copyOf(pieces);
    }

    /**
     * Joins the values of a falling function at some slacks, less its value at the last of them.
     *
     * @param eachPeriodS the knock-on delay in one period
     */
    public static RiskCurve through(List<Integer> slacksS, IntToDoubleFunction eachPeriodS) {
        double floorS = eachPeriodS.applyAsDouble(slacksS.get(slacksS.size() - 1));
        long[] risks = slacksS.stream()
                .mapToLong(slackS -> Math.round(PERIODS * (eachPeriodS.applyAsDouble(slackS) - floorS)))
                .toArray();
        List<Piece> pieces = new ArrayList<>();
        for (int i = 0; risks[i] > 0; i++) {
            int fromS = slacksS.get(i);
            int toS = slacksS.get(i + 1);
            pieces.add(new Piece(fromS, toS, (double) risks[i], (double) (risks[i + 1] - risks[i]) / (toS - fromS)));
        }
        return new RiskCurve(pieces);
    }

    public List<Piece> pieces() {
        return pieces;
    }

    /** The slack that ends the risk. */
    public int reachS() {
        return pieces.isEmpty() ? 0 : pieces.get(pieces.size() - 1).toS();
    }

    /** Negative slack counts as none. */
    public long at(int slackS) {
        for (int i = 0; i < pieces.size(); i++) {
            Piece piece = pieces.get(i);
            if (slackS < piece.toS()) {
                return Math.round(piece.risk() + piece.slope() * Math.max(0, slackS - piece.fromS()));
            }
        }
        return 0;
    }
}
