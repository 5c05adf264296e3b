package org.radiation.models.global.internal.sunshine;

import static java.lang.Math.asin;
import static java.lang.Math.exp;
import static java.lang.Math.log;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.toDegrees;
import static org.radiation.api.Variable.ELEVATION_M;
import static org.radiation.api.Variable.SUNSHINE_H;

import org.radiation.api.Coefficient;
import org.radiation.api.CoefficientSet;
import org.radiation.api.Coefficients;
import org.radiation.api.Day;
import org.radiation.api.GlobalModel;
import org.radiation.api.ModelInfo;
import org.radiation.api.Output;
import org.radiation.api.Provenance;
import org.radiation.api.Sourcing;
import org.radiation.api.TimeStep;
import org.radiation.models.global.internal.DaylightMean;

/**
 * The clearness index as a clear sky's physical transmittance, times a parabola in the sunshine fraction s. The beam
 * and diffuse transmittances tb and td allow for gases, ozone, water vapour, Rayleigh scattering and aerosol.
 *
 * <pre>
 * H/H0 = (a + b s + c s^2) Tclear
 * Tclear = daylight mean of tb + td, weighted by extraterrestrial irradiance
 * tb = max(0, to tw tg tr ta - 0.013)
 * td = 0.5 (to tw tg (1 - tr ta) + 0.013)
 * </pre>
 *
 * <p>Yang and Koike (2005), Water Resour. Res. 41(10); Yang, Koike and Ye (2006), Agric. For. Meteorol. 137:43.
 */
public final class YangHybrid implements GlobalModel {
    private static final String CITATION =
            "Yang and Koike (2005), Water Resour. Res. 41(10); Yang, Koike and Ye (2006), Agric. For. Meteorol."
                    + " 137:43";

    private static final Coefficient A = Coefficient.of("a", 0.2505);
    private static final Coefficient B = Coefficient.of("b", 1.1468);
    private static final Coefficient C = Coefficient.of("c", -0.3974);
    private static final Coefficient OZONE_CM =
            Coefficient.of("l", 0.3).within(0, 1).held();
    private static final Coefficient WATER_CM =
            Coefficient.of("w", 1.5).within(0.01, 10).held();
    private static final Coefficient TURBIDITY =
            Coefficient.of("bA", 0.1).within(0, 0.5).held();

    private static final ModelInfo INFO = ModelInfo.builder("yang-hybrid", Output.CLEARNESS_INDEX)
            .equation("H/H0 = (a + b s + c s^2) Tclear;"
                    + " Tclear = daylight mean of tb + td, weighted by extraterrestrial irradiance;"
                    + " tb = max(0, to tw tg tr ta - 0.013); td = 0.5 (to tw tg (1 - tr ta) + 0.013)")
            .requiredInputs(SUNSHINE_H)
            .optionalInputs(ELEVATION_M)
            .coefficients(A, B, C, OZONE_CM, WATER_CM, TURBIDITY)
            .linear()
            .provenance(Provenance.builder(CITATION, Sourcing.PARTLY_CONFIRMED)
                    .region("Worldwide, high ground included")
                    .notes("Give the site's ozone l and precipitable water w, both in cm, and its Angstrom"
                            + " turbidity bA: their defaults are merely typical. Sea level is assumed if the"
                            + " elevation is not known. The transmittances and both sets were seen in software that"
                            + " credits these authors. One such program divides sunshine by the hours of strong"
                            + " clear-sky beam; here, as everywhere, s is n/N.")
                    .timeSteps(TimeStep.DAILY)
                    .build())
            .sets(yangHybridMonthly())
            .build();

    @Override
    public ModelInfo info() {
        return INFO;
    }

    @Override
    public double estimate(Day day, Coefficients c) {
        double s = day.sunshineFraction();
        double cloudTransmittance = c.get(A) + c.get(B) * s + c.get(C) * s * s;
        return cloudTransmittance * DaylightMean.of(YangHybrid::clearSkyTransmittance, day, c);
    }

    private static double clearSkyTransmittance(double sinAltitude, double pressureRatio, Coefficients c) {
        double airMass = 1 / (sinAltitude + 0.15 * pow(toDegrees(asin(sinAltitude)) + 3.885, -1.253));
        double siteAirMass = airMass * pressureRatio;
        double gases = exp(-0.0117 * pow(siteAirMass, 0.3139));
        double ozone = exp(-0.0365 * pow(airMass * c.get(OZONE_CM), 0.7136));
        double water = min(1, 0.909 - 0.036 * log(airMass * c.get(WATER_CM)));
        double unabsorbed = gases * ozone * water;
        double unscattered = rayleighTransmittance(siteAirMass) * aerosolTransmittance(airMass * c.get(TURBIDITY));
        double beam = max(0, unabsorbed * unscattered - 0.013);
        double diffuse = 0.5 * (unabsorbed * (1 - unscattered) + 0.013);
        return beam + diffuse;
    }

    private static double rayleighTransmittance(double airMass) {
        double wavelengthUm = 0.547 + airMass * (0.014 + airMass * (-0.00038 + airMass * 4.6e-6));
        return exp(-0.008735 * airMass * pow(wavelengthUm, -4.08));
    }

    private static double aerosolTransmittance(double slantTurbidity) {
        double wavelengthUm = 0.6777 + slantTurbidity * (0.1464 - slantTurbidity * 0.00626);
        return exp(-slantTurbidity * pow(wavelengthUm, -1.3));
    }

    private static CoefficientSet yangHybridMonthly() {
        Provenance source = Provenance.builder(CITATION, Sourcing.PARTLY_CONFIRMED)
                .region("Worldwide, high ground included")
                .timeSteps(TimeStep.MONTHLY)
                .build();
        return CoefficientSet.builder("yang-hybrid-monthly", source)
                .put("a", 0.2777)
                .put("b", 0.8636)
                .put("c", -0.1413)
                .standalone()
                .build();
    }
}
