package org.radiation.cli.internal.report;

import java.util.Optional;
import org.radiation.api.Series;
import org.radiation.core.Calibration;
import org.radiation.core.Comparison;
import org.radiation.core.Estimate;
import org.radiation.core.QualityReport;

/** One station's part of a report, as HTML. */
public final class Sections {
    private Sections() {}

    /**
     * Returns the part for {@code estimate}.
     *
     * @param modelled the same chain's global radiation on the measured rows too, if there are any
     */
    public static String of(Estimate estimate, Optional<Estimate> modelled) {
        return new EstimateSection(estimate, modelled.orElse(estimate)).toHtml();
    }

    /** Returns the part for {@code calibrate}. */
    public static String of(Calibration calibration, String station) {
        return CalibrationSection.toHtml(calibration, station);
    }

    /** Returns the part for {@code compare}. */
    public static String of(Comparison comparison, String station) {
        return ComparisonSection.toHtml(comparison, station);
    }

    /** Returns the part for {@code check}, of a record as it was read. */
    public static String of(QualityReport quality, Series asRead) {
        return new CheckSection(quality, asRead).toHtml();
    }
}
