package org.radiation.models.global.internal.temperature;

import static java.lang.Math.exp;
import static java.lang.Math.pow;
import static org.radiation.api.Variable.ELEVATION_M;
import static org.radiation.api.Variable.PRECIP_MM;
import static org.radiation.api.Variable.TMAX_C;
import static org.radiation.api.Variable.TMIN_C;

import org.radiation.api.Coefficient;
import org.radiation.api.Coefficients;
import org.radiation.api.Day;
import org.radiation.api.GlobalModel;
import org.radiation.api.ModelInfo;
import org.radiation.api.Output;
import org.radiation.api.Provenance;
import org.radiation.api.Sourcing;
import org.radiation.api.TimeStep;
import org.radiation.api.Variable;
import org.radiation.models.global.internal.Atmosphere;
import org.radiation.models.global.internal.DaylightMean;

/**
 * The clearness index as a clear sky's transmittance Tt, times the share Tf of it that the daily temperature range dT
 * and the rain suggest.
 *
 * <pre>
 * H/H0 = Tt Tf
 * Tt = daylight mean of tau^(m p/p0), weighted by extraterrestrial irradiance, plus alpha ea
 * Tf = 1 - 0.9 exp(-B dT^c), times wet on a day with rain
 * B = b0 + b1 exp(-b2 dTm)
 * m = air mass
 * ea = vapour pressure in kPa
 * dTm = mean range of the last 30 days
 * </pre>
 *
 * <p>Thornton and Running (1999), Agric. For. Meteorol. 93:211.
 */
public final class ThorntonRunning implements GlobalModel {
    private static final Variable VAPOUR_PRESSURE_KPA = Variable.of("vapour_pressure_kpa", 0, 8);

    private static final Coefficient TAU = Coefficient.of("tau", 0.87).within(0.5, 1);
    private static final Coefficient ALPHA = Coefficient.of("alpha", -0.061).within(-0.2, 0.1);
    private static final Coefficient B0 = Coefficient.of("b0", 0.031).within(0, 1);
    private static final Coefficient B1 = Coefficient.of("b1", 0.201).within(0, 2);
    // One station spans too little of dTm to tell b2 from b0 and b1.
    private static final Coefficient B2 =
            Coefficient.of("b2", 0.185).within(0, 1).held();
    private static final Coefficient C = Coefficient.of("c", 1.5).within(0.5, 3);
    private static final Coefficient WET = Coefficient.of("wet", 0.75).within(0.2, 1.2);

    private static final ModelInfo INFO = ModelInfo.builder("thornton-running", Output.CLEARNESS_INDEX)
            .equation("H/H0 = Tt Tf;"
                    + " Tt = daylight mean of tau^(m p/p0), weighted by extraterrestrial irradiance, plus alpha ea;"
                    + " Tf = 1 - 0.9 exp(-B dT^c), times wet on a day with rain; B = b0 + b1 exp(-b2 dTm);"
                    + " m = air mass; ea = vapour pressure in kPa; dTm = mean range of the last 30 days")
            .requiredInputs(TMIN_C, TMAX_C, PRECIP_MM)
            .optionalInputs(ELEVATION_M, VAPOUR_PRESSURE_KPA)
            .coefficients(TAU, ALPHA, B0, B1, B2, C, WET)
            .provenance(
                    Provenance.builder("Thornton and Running (1999), Agric. For. Meteorol. 93:211", Sourcing.CONFIRMED)
                            .region("40 stations in the United States")
                            .notes("Without a column vapour_pressure_kpa, the air is taken to be saturated at the"
                                    + " minimum temperature. Sea level is assumed if the elevation is not known.")
                            .timeSteps(TimeStep.DAILY)
                            .build())
            .build();

    @Override
    public ModelInfo info() {
        return INFO;
    }

    @Override
    public double estimate(Day day, Coefficients c) {
        double clearSky =
                DaylightMean.of(ThorntonRunning::dryTransmittance, day, c) + c.get(ALPHA) * vapourPressureKpa(day);
        double b = c.get(B0) + c.get(B1) * exp(-c.get(B2) * day.meanTemperatureRangeC(-29, 0));
        double realised = 1 - 0.9 * exp(-b * pow(day.temperatureRangeC(), c.get(C)));
        return clearSky * realised * (WetDays.isWet(day, 0) ? c.get(WET) : 1);
    }

    private static double dryTransmittance(double sinAltitude, double pressureRatio, Coefficients c) {
        return pow(c.get(TAU), pressureRatio / sinAltitude);
    }

    private static double vapourPressureKpa(Day day) {
        double measuredKpa = day.get(VAPOUR_PRESSURE_KPA);
        return Double.isNaN(measuredKpa) ? Atmosphere.saturationVapourPressureKpa(day.get(TMIN_C)) : measuredKpa;
    }
}
