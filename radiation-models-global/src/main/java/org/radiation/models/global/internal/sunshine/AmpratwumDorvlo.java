package org.radiation.models.global.internal.sunshine;

import static java.lang.Math.log10;
import static org.radiation.api.Variable.SUNSHINE_H;

import org.radiation.api.Coefficient;
import org.radiation.api.Coefficients;
import org.radiation.api.Day;
import org.radiation.api.GlobalModel;
import org.radiation.api.ModelInfo;
import org.radiation.api.Output;
import org.radiation.api.Provenance;
import org.radiation.api.Sourcing;
import org.radiation.api.TimeStep;

/**
 * The clearness index from the logarithm of the sunshine fraction s. Undefined without sunshine.
 *
 * <pre>
 * H/H0 = a + b log10(s)
 * </pre>
 *
 * <p>Ampratwum and Dorvlo (1999), Applied Energy 63:161.
 */
public final class AmpratwumDorvlo implements GlobalModel {
    private static final Coefficient A = Coefficient.of("a", 0.6376);
    private static final Coefficient B = Coefficient.of("b", 0.2490);

    private static final ModelInfo INFO = ModelInfo.builder("ampratwum-dorvlo", Output.CLEARNESS_INDEX)
            .equation("H/H0 = a + b log10(s)")
            .requiredInputs(SUNSHINE_H)
            .coefficients(A, B)
            .linear()
            .provenance(
                    Provenance.builder("Ampratwum and Dorvlo (1999), Applied Energy 63:161", Sourcing.PARTLY_CONFIRMED)
                            .region("Seeb, Oman")
                            .notes("The form is as in Sarkar and Sifat (2016), Renewables 3:6. Neither the defaults nor"
                                    + " the base of the logarithm could be checked, so calibrate it.")
                            .timeSteps(TimeStep.MONTHLY)
                            .validFor("n/N", Day::sunshineFraction, 0.01, 1)
                            .build())
            .build();

    @Override
    public ModelInfo info() {
        return INFO;
    }

    @Override
    public double estimate(Day day, Coefficients c) {
        double s = day.sunshineFraction();
        return s > 0 ? c.get(A) + c.get(B) * log10(s) : Double.NaN;
    }
}
