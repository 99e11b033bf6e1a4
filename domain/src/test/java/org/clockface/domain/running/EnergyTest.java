package org.clockface.domain.running;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.clockface.domain.scenario.Margin;
import org.clockface.domain.scenario.Scenario;
import org.clockface.domain.service.Service;
import org.clockface.domain.stock.Consumption;
import org.clockface.domain.stock.Formation;
import org.clockface.domain.stock.RollingStock;
import org.clockface.domain.stock.Traction;
import org.clockface.domain.testing.Railway;
import org.clockface.domain.testing.TrackBuilder;
import org.clockface.domain.units.Speed;
import org.junit.jupiter.api.Test;

class EnergyTest {
    private static final Traction AGV = Railway.EXPRESS.traction().orElseThrow();
    private static final RollingStock LOSSLESS = stock(AGV, Consumption.of(0, 1, 1));

    private static RollingStock stock(Traction traction, Consumption consumption) {
        return new RollingStock("x", "x", 200, Set.of(), Optional.of(traction), consumption, OptionalInt.of(500));
    }

    private static TrackBuilder line(Railway railway, double lengthM, double speedKmh) {
        railway.station("A", 1).station("B", 1);
        return railway.signalled("line", "A.e", "B.w", lengthM, speedKmh);
    }

    private static LegRun run(Railway railway, RollingStock stock) {
        railway.service("s", 1, "A", "B").stock(stock, 1);
        Scenario scenario = railway.build();
        Service service = scenario.service("s");
        return new RunCalculator(scenario)
                .run(
                        service,
                        LegRoutes.fitting(scenario).journeys(service).get(0).get(0),
                        true,
                        true);
    }

    private static double resistanceKw(double speedMs) {
        return AGV.resistanceKn(speedMs) * speedMs;
    }

    @Test
    void withoutResistanceTheMotorsPayForTheKineticEnergyAndTheBrakesTakeItAll() {
        Railway railway = new Railway();
        line(railway, 5000, 72);
        Traction smooth = new Traction(100, 0.08, 54, 1e9, 0, 0, 0, 1, Speed.ofKmh(72));
        RollingStock stock = stock(smooth, Consumption.of(90, 0.75, 0.5));
        LegRun run = run(railway, stock);

        Energy energy = run.energy(new Formation(stock, 2), 120);

        double kineticKwh = 2 * 108 * 20 * 20 / 2.0 / 3600;
        assertThat(energy.tractionKwh()).isCloseTo(kineticKwh / 0.75, within(1e-6));
        assertThat(energy.regeneratedKwh()).isCloseTo(kineticKwh * 0.5, within(1e-6));
        assertThat(energy.auxiliaryKwh()).isCloseTo(2 * 90.0 * (280 + 120) / 3600, within(1e-6));
        assertThat(energy.netKwh()).isCloseTo(16 + 20 - 6, within(1e-6));
        assertThat(energy.netWhPerSeatKm().orElseThrow()).isCloseTo(30_000.0 / (1000 * 5), within(1e-6));
        assertThat(energy.uncountedS()).isZero();
    }

    @Property(seed = "7", tries = 80)
    void fromRestToRestTheWorkDoneIsSpentOnResistanceAndHeight(
            @ForAll @IntRange(min = 8000, max = 80_000) int lengthM,
            @ForAll @IntRange(min = 80, max = 360) int speedKmh,
            @ForAll @IntRange(min = -25, max = 25) int gradientPerMille,
            @ForAll @IntRange(min = 0, max = 12) int marginPercent,
            @ForAll Margin.Spread spread,
            @ForAll @IntRange(min = 0, max = 90) int pathingS) {
        Railway railway = new Railway().with(new Margin(marginPercent, Optional.empty(), 0, spread, Map.of()));
        line(railway, lengthM, speedKmh)
                .gradient(2000, 7000, gradientPerMille / 10.0)
                .limit(4000, 4500, 70);
        LegRun run = run(railway, LOSSLESS).withPathing(0, pathingS).orElseThrow();

        double resistanceKj = 0;
        List<LegRun.Sample> samples = run.samples();
        for (int i = 1; i < samples.size(); i++) {
            double before = samples.get(i - 1).speed().metresPerSecond();
            double after = samples.get(i).speed().metresPerSecond();
            double meanKw = (resistanceKw(before) + 4 * resistanceKw((before + after) / 2) + resistanceKw(after)) / 6;
            resistanceKj +=
                    meanKw * (samples.get(i).timeS() - samples.get(i - 1).timeS());
        }
        // The samples are 5 s apart and cut the corners of the curve, which is most of the tolerance.
        double heightKj = AGV.massT() * 9.81 * 5 * gradientPerMille;
        assertThat(run.energy(new Formation(LOSSLESS, 1), 0).netKwh() * 3600 - heightKj)
                .isCloseTo(resistanceKj, withinPercentage(0.4));
    }

    @Property(seed = "8", tries = 25)
    void aSimulationInHundredthsOfASecondTakesTheSameEnergy(
            @ForAll @IntRange(min = 2000, max = 60_000) int lengthM,
            @ForAll @IntRange(min = 60, max = 360) int speedKmh,
            @ForAll @IntRange(min = -20, max = 20) int gradientPerMille) {
        Railway railway = new Railway();
        line(railway, lengthM, speedKmh).gradient(0, lengthM, gradientPerMille / 10.0);
        Energy energy = run(railway, LOSSLESS).energy(new Formation(LOSSLESS, 1), 0);

        double stepS = 0.01;
        double gradient = gradientPerMille / 1000.0;
        double braking = AGV.decelerationMs2(gradient);
        double tractionKj = 0;
        double brakingKj = 0;
        double atM = 0;
        boolean stopping = false;
        for (double speed = 0; !stopping || speed > 0; atM += speed * stepS) {
            stopping |= speed * speed / (2 * braking) >= lengthM - atM;
            double acceleration = stopping
                    ? -braking
                    : Math.min(AGV.accelerationMs2(speed, gradient), (speedKmh / 3.6 - speed) / stepS);
            double forceKn = 451 * 1.1 * acceleration + AGV.resistanceKn(speed) + 451 * 9.81 * gradient;
            speed += acceleration * stepS;
            tractionKj += Math.max(0, forceKn) * speed * stepS;
            brakingKj += Math.max(0, -forceKn) * speed * stepS;
        }
        assertThat(energy.tractionKwh() * 3600).isCloseTo(tractionKj, withinPercentage(0.3));
        assertThat(energy.regeneratedKwh() * 3600).isCloseTo(brakingKj, withinPercentage(0.3));
    }

    @Test
    void timedTrackAndTheStopAfterItAreLeftOut() {
        Railway railway = new Railway().station("A", 1).station("B", 1);
        railway.signalled("line", "A.e", "edge", 10_000, 200);
        railway.timed("classic", "edge", "B.w", 600, 120);
        RollingStock stock = stock(AGV, Consumption.of(3600, 1, 0));
        LegRun run = run(railway, stock);

        Energy energy = run.energy(new Formation(stock, 1), 60);

        assertThat(energy.uncountedS()).isBetween(660.0, 661.0);
        assertThat(energy.countedS() + energy.uncountedS()).isCloseTo(run.runningTimeS() + 60, within(1e-6));
        assertThat(energy.auxiliaryKwh()).isCloseTo(energy.countedS(), within(1e-6));
        assertThat(energy.distanceM()).isEqualTo(10_000);
    }

    @Test
    void unknownSeatsOnAnyTrainLeaveNoFigurePerSeatKm() {
        Railway railway = new Railway();
        line(railway, 5000, 100);
        LegRun run = run(railway, LOSSLESS);
        Energy seated = run.energy(new Formation(LOSSLESS, 1), 0);

        assertThat(seated.times(3).netWhPerSeatKm().orElseThrow())
                .isCloseTo(seated.netWhPerSeatKm().orElseThrow(), within(1e-9));
        assertThat(seated.plus(run.energy(new Formation(Railway.EXPRESS, 1), 0)).netWhPerSeatKm())
                .isEmpty();
    }
}
