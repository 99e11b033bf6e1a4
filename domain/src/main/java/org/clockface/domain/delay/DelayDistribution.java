package org.clockface.domain.delay;

import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;

/** How long a delay lasts, given that there is one. */
public sealed interface DelayDistribution {
    double meanS();

    /** The probability that the delay is longer than this. */
    double exceedance(double seconds);

    /** Uses only uniform numbers and strict arithmetic, so that a seed gives the same delays on every machine. */
    double drawS(RandomGenerator random);

    /** Short delays are the commonest, and each further minute is as likely as the last. */
    record Exponential(double meanS) implements DelayDistribution {
        public Exponential {
            requirePositive(meanS);
        }

        @Override
        public double exceedance(double seconds) {
            return seconds <= 0 ? 1 : StrictMath.exp(-seconds / meanS);
        }

        @Override
        public double drawS(RandomGenerator random) {
            return -meanS * StrictMath.log(1 - random.nextDouble());
        }
    }

    /** A heavier tail. The mean and the standard deviation are those of the delay, not of its logarithm. */
    record LogNormal(double meanS, double deviationS) implements DelayDistribution {
        /** Beyond this many standard deviations, the normal tail is below what a double can add to 1. */
        private static final double FAR = 8;

        public LogNormal {
            requirePositive(meanS);
            requirePositive(deviationS);
        }

        private double sigma() {
            return Math.sqrt(StrictMath.log1p(deviationS * deviationS / (meanS * meanS)));
        }

        private double mu() {
            return StrictMath.log(meanS) - sigma() * sigma() / 2;
        }

        @Override
        public double exceedance(double seconds) {
            return seconds <= 0 ? 1 : normalTail((StrictMath.log(seconds) - mu()) / sigma());
        }

        /** By the series of the normal integral, whose terms all have one sign. */
        private static double normalTail(double z) {
            if (Math.abs(z) > FAR) {
                return z > 0 ? 0 : 1;
            }
            double sum = 0;
            double term = z;
            for (int odd = 3; sum + term != sum; odd += 2) {
                sum += term;
                term *= z * z / odd;
            }
            return Math.max(0, Math.min(1, 0.5 - sum * StrictMath.exp(-z * z / 2) / Math.sqrt(2 * Math.PI)));
        }

        @Override
        public double drawS(RandomGenerator random) {
            double radius = Math.sqrt(-2 * StrictMath.log(1 - random.nextDouble()));
            return StrictMath.exp(mu() + sigma() * radius * StrictMath.cos(2 * Math.PI * random.nextDouble()));
        }
    }

    /** Delays as they were observed. Each is drawn as often as it was seen. */
    record Measured(List<Observation> observations) implements DelayDistribution {
        /** A delay, and how many times it was seen. */
        public record Observation(int seconds, int count) {
            public Observation {
                requirePositive(count);
                if (seconds < 0) {
                    throw new IllegalArgumentException("A delay cannot be negative: " + seconds);
                }
            }
        }

        public Measured {
            requirePositive(observations.size());
            observations = observations.stream()
                    .sorted(Comparator.comparingInt(Observation::seconds))
                    .toList();
        }

        private double total() {
            return observations.stream().mapToDouble(Observation::count).sum();
        }

        @Override
        public double meanS() {
            return observations.stream()
                            .mapToDouble(seen -> (double) seen.seconds() * seen.count())
                            .sum()
                    / total();
        }

        @Override
        public double exceedance(double seconds) {
            return observations.stream()
                            .filter(seen -> seen.seconds() > seconds)
                            .mapToDouble(Observation::count)
                            .sum()
                    / total();
        }

        @Override
        public double drawS(RandomGenerator random) {
            double rank = random.nextDouble() * total();
            int index = 0;
            while (index < observations.size() - 1
                    && rank >= observations.get(index).count()) {
                rank -= observations.get(index++).count();
            }
            return observations.get(index).seconds();
        }
    }

    private static void requirePositive(double value) {
        if (!(value > 0)) {
            throw new IllegalArgumentException("A distribution of delay needs positive figures, not " + value);
        }
    }
}
