package org.radiation.geometry;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Shares a day's totals among its hours, so that they add up and 0 &lt;= diffuse &lt;= global &lt;= extraterrestrial.
 *
 * <p>Global radiation follows Collares-Pereira and Rabl (1979), and diffuse follows Liu and Jordan (1960). Both are
 * integrated over each hour, so one that the sun rises in gets its due.
 */
final class HourlyShares {
    private final List<Hour> hours;
    private final double[] extraterrestrialMj;
    private final double[] normalMj;
    private final double[] typicalMj;

    HourlyShares(List<SunPath> paths, List<Hour> hours) {
        this.hours = hours;
        extraterrestrialMj = new double[hours.size()];
        normalMj = new double[hours.size()];
        typicalMj = new double[hours.size()];
        for (int i = 0; i < hours.size(); i++) {
            double fromRad = hours.get(i).startRad();
            double toRad = hours.get(i).endRad();
            for (SunPath path : paths) {
                extraterrestrialMj[i] += path.extraterrestrialMj(fromRad, toRad) / paths.size();
                normalMj[i] += path.normalMj(fromRad, toRad) / paths.size();
                typicalMj[i] += path.typicalMj(fromRad, toRad) / paths.size();
            }
        }
    }

    /** Returns each hour's global radiation; {@code NaN} if the day's is. */
    double[] globalMj(double dayMj) {
        double availableMj = sum(extraterrestrialMj);
        if (!(dayMj > availableMj)) {
            return share(dayMj, typicalMj, extraterrestrialMj);
        }
        // A day that clocks cut short in daylight still has to hold its total.
        double[] globalMj = new double[hours.size()];
        if (availableMj > 0) {
            Arrays.setAll(globalMj, i -> dayMj * extraterrestrialMj[i] / availableMj);
        } else {
            globalMj[nearestNoon()] = dayMj;
        }
        return globalMj;
    }

    /** Returns each hour's diffuse radiation; {@code NaN} if the day's is. */
    double[] diffuseMj(double dayMj, double[] globalMj) {
        return share(dayMj, sum(extraterrestrialMj) > 0 ? extraterrestrialMj : globalMj, globalMj);
    }

    /** Returns an hour's beam on a plane that follows the sun, taking it as steady while the sun is up. */
    double normalBeamMj(int hour, double beamMj) {
        if (extraterrestrialMj[hour] == 0) {
            return Double.isNaN(beamMj) ? Double.NaN : 0;
        }
        return normalMj[hour] * Math.min(1, beamMj / extraterrestrialMj[hour]);
    }

    private int nearestNoon() {
        return IntStream.range(0, hours.size())
                .boxed()
                .min(Comparator.comparingDouble(
                        i -> Math.abs(hours.get(i).startRad() + hours.get(i).endRad())))
                .orElseThrow();
    }

    /** Shares a total in proportion to weights. What a part cannot hold goes to the others, in the same proportion. */
    private static double[] share(double total, double[] weights, double[] limits) {
        double[] parts = new double[weights.length];
        if (Double.isNaN(total)) {
            Arrays.fill(parts, Double.NaN);
            return parts;
        }
        double[] openWeights = weights.clone();
        double remaining = total;
        boolean overflowed = true;
        while (overflowed) {
            overflowed = false;
            double perWeight = Math.max(0, remaining) / sum(openWeights);
            for (int i = 0; i < parts.length; i++) {
                if (openWeights[i] > 0) {
                    parts[i] = Math.min(limits[i], perWeight * openWeights[i]);
                    if (parts[i] == limits[i]) {
                        remaining -= limits[i];
                        openWeights[i] = 0;
                        overflowed = true;
                    }
                }
            }
        }
        return parts;
    }

    private static double sum(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }
}
