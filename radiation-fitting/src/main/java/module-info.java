import org.jspecify.annotations.NullMarked;
import org.radiation.api.Fitter;
import org.radiation.fitting.internal.fitters.Huber;
import org.radiation.fitting.internal.fitters.LevenbergMarquardt;
import org.radiation.fitting.internal.fitters.LinearLeastSquares;
import org.radiation.fitting.internal.fitters.Ridge;

/** Fitters, error statistics and cross-validation. */
@NullMarked
module org.radiation.fitting {
    requires transitive org.radiation.api;
    requires hipparchus.core;
    requires hipparchus.optim;

    exports org.radiation.fitting;
    exports org.radiation.fitting.internal.validation to
            org.radiation.core;

    provides Fitter with
            LinearLeastSquares,
            LevenbergMarquardt,
            Huber,
            Ridge;
}
