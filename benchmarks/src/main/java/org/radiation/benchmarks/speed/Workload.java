package org.radiation.benchmarks.speed;

import java.time.LocalDate;
import java.util.List;
import java.util.SplittableRandom;
import org.radiation.api.Column;
import org.radiation.api.Series;
import org.radiation.api.Site;
import org.radiation.api.Timeline;
import org.radiation.api.Variable;
import org.radiation.core.Chain;
import org.radiation.core.Estimate;
import org.radiation.core.Registry;

/** The job that every speed figure is for: Angstrom-Prescott, then Spitters, on daily sunshine. */
final class Workload {
    /** Fifty years. */
    static final int DAYS = 18_263;

    private Workload() {}

    static Chain chain() {
        return Registry.load().chain().withGlobal("angstrom-prescott").withDiffuse("spitters");
    }

    /** Returns the same random weather at every call, in tenths as stations report it. */
    static Series station() {
        SplittableRandom random = new SplittableRandom(1);
        return Series.of(Site.atLatitude(45.5).withStation("S00001"), Timeline.days(LocalDate.of(1971, 1, 1), DAYS))
                .with(Variable.SUNSHINE_H, Column.generate(DAYS, row -> random.nextInt(0, 80) / 10.0))
                .with(Variable.TMIN_C, Column.generate(DAYS, row -> random.nextInt(-50, 150) / 10.0))
                .with(Variable.TMAX_C, Column.generate(DAYS, row -> random.nextInt(160, 350) / 10.0));
    }

    /** Returns global, diffuse and beam radiation, so that no work is left for later. */
    static List<Column> radiationMj(Estimate estimate) {
        return List.of(estimate.globalMj(), estimate.diffuseMj(), estimate.beamMj());
    }
}
