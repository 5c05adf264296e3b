package org.radiation.models.global.internal.regression;

import static org.radiation.api.Variable.CLOUD_OKTA;
import static org.radiation.api.Variable.PRECIP_MM;
import static org.radiation.api.Variable.RH_PCT;

import java.util.List;
import org.radiation.api.Coefficients;
import org.radiation.api.Day;
import org.radiation.api.GlobalModel;
import org.radiation.api.LinearTerms;
import org.radiation.api.ModelInfo;
import org.radiation.api.Output;

/** The clearness index as a quadratic in cloud and the sun's height and season, and in rain and humidity where recorded. */
public final class CloudRegression implements GlobalModel, LinearTerms {
    private static final Quadratic FORM = new Quadratic(
            List.of(Feature.NOON, Feature.SPRING, Feature.CLOUD, Feature.RAIN, Feature.WET, Feature.HUMIDITY),
            0.025,
            0.01);

    private static final ModelInfo INFO = ModelInfo.builder("cloud-regression", Output.CLEARNESS_INDEX)
            .equation(FORM.equation())
            .requires(CLOUD_OKTA)
            .optionally(PRECIP_MM, RH_PCT)
            .coefficients(FORM.coefficients(Worldwide.values("cloud")))
            .linear()
            .provenance(Worldwide.provenance()
                    .notes("The defaults use cloud and the sun's height. A calibration uses every input.")
                    .build())
            .build();

    @Override
    public ModelInfo info() {
        return INFO;
    }

    @Override
    public double estimate(Day day, Coefficients c) {
        return FORM.evaluate(day, c);
    }

    @Override
    public void terms(Day day, double[] terms) {
        FORM.terms(day, terms);
    }
}
