package org.radiation.models.global.internal.sunshine;

import static java.lang.Math.abs;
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
 * Angstrom's line in the sunshine fraction s, with coefficients that follow from the latitude phi, in degrees.
 *
 * <pre>
 * H/H0 = a + b s
 * a = a0 + a1 |phi|
 * b = b0 + b1 |phi|
 * </pre>
 *
 * <p>Dogniaux and Lemoine (1983), Solar Energy R and D in the European Community, series F, vol. 2.
 */
public final class DogniauxLemoine implements GlobalModel {
    private static final Coefficient A0 = Coefficient.of("a0", 0.37022);
    private static final Coefficient A1 = Coefficient.of("a1", -0.00313).held();
    private static final Coefficient B0 = Coefficient.of("b0", 0.32029);
    private static final Coefficient B1 = Coefficient.of("b1", 0.00506).held();

    private static final ModelInfo INFO = ModelInfo.builder("dogniaux-lemoine", Output.CLEARNESS_INDEX)
            .equation("H/H0 = a + b s; a = a0 + a1 |phi|; b = b0 + b1 |phi|")
            .requiredInputs(SUNSHINE_H)
            .coefficients(A0, A1, B0, B1)
            .linear()
            .provenance(Provenance.builder(
                            "Dogniaux and Lemoine (1983), Solar Energy R and D in the European Community,"
                                    + " series F, vol. 2",
                            Sourcing.UNCONFIRMED)
                    .region("Mainly Europe")
                    .timeSteps(TimeStep.MONTHLY)
                    .build())
            .build();

    @Override
    public ModelInfo info() {
        return INFO;
    }

    @Override
    public double estimate(Day day, Coefficients c) {
        double latitudeDeg = abs(day.latitudeDeg());
        double a = c.get(A0) + c.get(A1) * latitudeDeg;
        double b = c.get(B0) + c.get(B1) * latitudeDeg;
        return a + b * day.sunshineFraction();
    }
}
