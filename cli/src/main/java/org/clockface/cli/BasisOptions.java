package org.clockface.cli;

import static java.util.Objects.requireNonNullElse;

import org.clockface.domain.headway.Braking;
import org.clockface.domain.headway.HeadwayBasis;
import org.clockface.domain.headway.StudyTrain;
import org.clockface.domain.scenario.Separation;
import org.clockface.domain.scenario.Signalling;
import org.clockface.domain.units.Speed;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that change the values of a headway method. The defaults that they name are SYSTRA's. */
final class BasisOptions {
    private static final double STEEPEST_PERCENT = 15;

    @Option(
            names = "--section",
            paramLabel = "LENGTH",
            converter = MetresConverter.class,
            description = "The length of a detection section. Default: 1600.")
    private @Nullable Double sectionM;

    @Option(
            names = "--sections-to-stop",
            paramLabel = "N",
            description = "Classic signalling: the braking distance is so many sections.")
    private @Nullable Integer sectionsToStop;

    @Option(
            names = "--ma-update",
            paramLabel = "TIME",
            converter = SecondsConverter.class,
            description = "Time to send a movement authority. Default: 2.")
    private @Nullable Double authorityUpdateS;

    @Option(
            names = {"--automatic", "--ato"},
            description = "Automatic operation, which reacts in 3 s.")
    private boolean automatic;

    @Option(
            names = "--reaction",
            paramLabel = "TIME",
            converter = SecondsConverter.class,
            description = "The driver's reaction. Default: 8.")
    private @Nullable Double driverS;

    @Option(
            names = "--detection",
            paramLabel = "TIME",
            converter = SecondsConverter.class,
            description = "Time to detect that track is clear. Default: 5.")
    private @Nullable Double detectionS;

    @Option(
            names = "--on-board",
            paramLabel = "TIME",
            converter = SecondsConverter.class,
            description = "Reaction of the train's equipment. Default: 1.")
    private @Nullable Double onBoardS;

    @Option(
            names = "--odometry-time",
            paramLabel = "TIME",
            converter = SecondsConverter.class,
            description = "Allowance for error in position. Default: 1.")
    private @Nullable Double odometryS;

    @Option(
            names = "--brake-build-up",
            paramLabel = "TIME",
            converter = SecondsConverter.class,
            description = "Time for the brakes to take hold. Default: 3.")
    private @Nullable Double brakeBuildUpS;

    @Option(
            names = "--overlap",
            paramLabel = "LENGTH",
            converter = MetresConverter.class,
            description = "Track kept clear beyond the braking distance. Default: 300.")
    private @Nullable Double overlapM;

    @Option(
            names = "--turnout-section",
            paramLabel = "LENGTH",
            converter = MetresConverter.class,
            description = "The length of a turnout's section. Default: 300.")
    private @Nullable Double turnoutSectionM;

    @Option(
            names = "--turnout-operation",
            paramLabel = "TIME",
            converter = SecondsConverter.class,
            description = "Time to move a turnout. Default: 9.")
    private @Nullable Double turnoutOperationS;

    @Option(
            names = "--train-length",
            paramLabel = "LENGTH",
            converter = MetresConverter.class,
            description = "Default: 400.")
    private @Nullable Double trainM;

    @Option(
            names = "--braking",
            paramLabel = "M/S2",
            converter = BrakingConverter.class,
            description = "Service braking: a rate, ice3, or rates by speed like 1.1,0.7@180. Default: 0.687.")
    private @Nullable Braking braking;

    @Option(
            names = "--emergency-braking",
            paramLabel = "M/S2",
            converter = RateConverter.class,
            description = "For REBAD. Default: 0.8.")
    private @Nullable Double emergencyMs2;

    @Option(
            names = "--leader-braking",
            paramLabel = "M/S2",
            converter = RateConverter.class,
            description = "For REBAD: the leader's strongest service braking. Default: 1.05.")
    private @Nullable Double leaderMs2;

    @Option(
            names = "--gradient",
            paramLabel = "PERCENT",
            converter = PercentConverter.class,
            description = "Negative where the line falls. Default: 0.")
    private @Nullable Double gradientPercent;

    @Option(
            names = "--speed-uncertainty",
            paramLabel = "PERCENT",
            converter = PercentConverter.class,
            description = "Lengthens the braking distance. SYSTRA advises 2. Default: 0.")
    private @Nullable Double speedPercent;

    @Option(
            names = "--odometry-error",
            paramLabel = "PERCENT",
            converter = PercentConverter.class,
            description = "Lengthens the overlap by this share of section and train. Default: 0.")
    private @Nullable Double odometryPercent;

    /** Refuses options that contradict each other. */
    void check(HeadwaySubcommand command) {
        command.require(!automatic || driverS == null, "Give --automatic or --reaction, not both.");
        command.require(sectionM == null || sectionsToStop == null, "Give --section or --sections-to-stop, not both.");
        command.require(
                turnoutOperationS == null || turnoutOperationS == Math.rint(turnoutOperationS),
                "--turnout-operation takes whole seconds, as a scenario does.");
        command.require(
                gradientPercent == null || Math.abs(gradientPercent) <= STEEPEST_PERCENT,
                "--gradient is in per cent, from -15 to 15.");
    }

    boolean isClassic() {
        return sectionsToStop != null;
    }

    boolean setsSection() {
        return sectionM != null || sectionsToStop != null;
    }

    boolean setsRelativeBraking() {
        return emergencyMs2 != null || leaderMs2 != null;
    }

    HeadwayBasis change(HeadwayBasis usual, Speed line) {
        StudyTrain train = usual.train();
        HeadwayBasis basis = new HeadwayBasis(
                usual.method(),
                change(usual.signalling()),
                train.withLengthM(requireNonNullElse(trainM, train.lengthM()))
                        .with(requireNonNullElse(braking, train.braking())),
                requireNonNullElse(sectionM, usual.sectionM()),
                requireNonNullElse(gradientPercent, usual.gradientPercent()),
                requireNonNullElse(speedPercent, usual.speedUncertaintyPercent()),
                requireNonNullElse(odometryPercent, usual.odometryPercent()));
        return sectionsToStop == null ? basis : basis.withSectionsToStop(sectionsToStop, line);
    }

    private Signalling change(Signalling usual) {
        Separation separation = usual.separation();
        return new Signalling(
                requireNonNullElse(detectionS, usual.detectionS()),
                requireNonNullElse(authorityUpdateS, usual.authorityUpdateS()),
                requireNonNullElse(onBoardS, usual.onBoardS()),
                requireNonNullElse(odometryS, usual.odometryS()),
                automatic ? HeadwayBasis.AUTOMATIC_REACTION_S : requireNonNullElse(driverS, usual.driverS()),
                requireNonNullElse(brakeBuildUpS, usual.brakeBuildUpS()),
                requireNonNullElse(overlapM, usual.overlapM()),
                requireNonNullElse(turnoutSectionM, usual.turnoutSectionM()),
                turnoutOperationS == null ? usual.turnoutOperationS() : turnoutOperationS.intValue(),
                new Separation(
                        separation.system(),
                        requireNonNullElse(emergencyMs2, separation.emergencyBrakingMs2()),
                        requireNonNullElse(leaderMs2, separation.leaderBrakingMs2()),
                        separation.movingBlockM()));
    }
}
