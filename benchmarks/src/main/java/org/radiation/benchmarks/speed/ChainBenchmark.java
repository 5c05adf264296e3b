package org.radiation.benchmarks.speed;

import static java.lang.Math.PI;
import static java.lang.Math.acos;
import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.tan;

import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.radiation.api.Column;
import org.radiation.api.Series;
import org.radiation.api.Variable;
import org.radiation.core.Chain;

/** Estimating in memory. */
public class ChainBenchmark extends RowsPerSecond {
    private final Chain chain = Workload.chain();
    private final Series station = Workload.station();

    /** The chain, with its checks, sources and flags. */
    @Benchmark
    public List<Column> radiation() {
        return Workload.radiationMj(chain.estimate(station));
    }

    /** The same formulas written out, with the sun worked out for every row and nothing checked. */
    @Benchmark
    public List<Column> baseline() {
        double latitudeRad = Math.toRadians(station.site().latitudeDeg());
        Column sunshineH = station.column(Variable.SUNSHINE_H);
        double[] globalMj = new double[station.size()];
        double[] diffuseMj = new double[station.size()];
        double[] beamMj = new double[station.size()];
        for (int row = 0; row < station.size(); row++) {
            double yearRad = 2 * PI * station.timeline().date(row).getDayOfYear() / 365;
            double declinationRad = 0.409 * sin(yearRad - 1.39);
            double sunsetRad = acos(-tan(latitudeRad) * tan(declinationRad));
            double path = sunsetRad * sin(latitudeRad) * sin(declinationRad)
                    + cos(latitudeRad) * cos(declinationRad) * sin(sunsetRad);
            double extraterrestrialMj = 24 * 60 / PI * 0.082 * (1 + 0.033 * cos(yearRad)) * path;
            double clearness = 0.25 + 0.5 * sunshineH.get(row) / (24 / PI * sunsetRad);
            globalMj[row] = clearness * extraterrestrialMj;
            diffuseMj[row] = diffuseFraction(clearness) * globalMj[row];
            beamMj[row] = globalMj[row] - diffuseMj[row];
        }
        return List.of(Column.wrapUnsafe(globalMj), Column.wrapUnsafe(diffuseMj), Column.wrapUnsafe(beamMj));
    }

    private static double diffuseFraction(double clearness) {
        if (clearness > 0.35) {
            return clearness > 0.75 ? 0.23 : 1.33 - 1.46 * clearness;
        }
        double excess = Math.max(0, clearness - 0.07);
        return 1 - 2.3 * excess * excess;
    }
}
