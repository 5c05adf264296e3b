package org.radiation.geometry;

import static java.lang.Math.PI;
import static java.lang.Math.cos;

import java.util.List;

/** What a plane sees of the sun, the sky and the ground on one calendar day or month, whatever the weather. */
final class TiltFactors {
    /** Klein and Theilacker's hourly shares miss 1 by less than this on the days of 8 to 16 h that they came from. */
    private static final double LARGEST_PUBLISHED_MISS = 0.01;

    private final double skyView;
    private final double groundView;
    private final double beamRatio;
    private final double noonWeightedRatio;

    TiltFactors(List<SunPath> paths, double slopeRad, double azimuthRad) {
        skyView = (1 + cos(slopeRad)) / 2;
        groundView = 1 - skyView;
        double horizontalMj = 0;
        double planeMj = 0;
        double typicalMj = 0;
        for (SunPath path : paths) {
            Incidence plane = path.onPlane(slopeRad, azimuthRad);
            horizontalMj += path.dailyHorizontalMj();
            planeMj += path.dailyExtraterrestrialMj(plane);
            typicalMj += path.dailyTypicalMj(plane) * sumOfShares(path, slopeRad);
        }
        beamRatio = horizontalMj > 0 ? planeMj / horizontalMj : 0;
        noonWeightedRatio = horizontalMj > 0 ? typicalMj / horizontalMj : 0;
    }

    /**
     * As published, Klein and Theilacker's method does not quite give back H on the horizontal. Their sum is kept on
     * slopes from 45 degrees, and eased to 1 as the plane flattens, so that there is no step at 0.
     */
    private static double sumOfShares(SunPath path, double slopeRad) {
        double miss = Math.max(-LARGEST_PUBLISHED_MISS, Math.min(LARGEST_PUBLISHED_MISS, path.publishedSum() - 1));
        double kept = slopeRad < PI / 4 ? (1 - cos(4 * slopeRad)) / 2 : 1;
        return 1 + kept * miss;
    }

    /** Returns the radiation on the plane, for 0 &lt;= diffuse &lt;= global &lt;= extraterrestrial. */
    double tiltedMj(TiltModel model, double albedo, double globalMj, double diffuseMj, double extraterrestrialMj) {
        double beamMj = globalMj - diffuseMj;
        double circumsolarMj = model == TiltModel.HAY && extraterrestrialMj > 0
                ? diffuseMj * Math.min(1, beamMj / extraterrestrialMj)
                : 0;
        double directionalMj = switch (model) {
            case ISOTROPIC, HAY -> (beamMj + circumsolarMj) * beamRatio;
            case KLEIN_THEILACKER -> {
                double unboundedMj = globalMj * noonWeightedRatio - diffuseMj * beamRatio;
                yield Math.max(0, Math.min(unboundedMj, extraterrestrialMj * beamRatio));
            }
        };
        return directionalMj + (diffuseMj - circumsolarMj) * skyView + globalMj * albedo * groundView;
    }
}
