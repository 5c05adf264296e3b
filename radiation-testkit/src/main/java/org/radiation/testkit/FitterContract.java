package org.radiation.testkit;

import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.radiation.api.Fitter;

/**
 * The tests that every fitter must pass, on those of some small linear and curved problems that it says it suits.
 *
 * <pre>{@code
 * class MyFitterTest extends FitterContract {
 *     protected Fitter fitter() {
 *         return new MyFitter();
 *     }
 * }
 * }</pre>
 *
 * <p>For many fitters, return {@code fitters.stream().map(FitterContract::of)} from a {@link TestFactory}.
 */
public abstract class FitterContract {
    /** For subclasses. */
    protected FitterContract() {}

    /** Returns the tests of one fitter, under its id. */
    public static DynamicContainer of(Fitter fitter) {
        FitterContract contract = new FitterContract() {
            @Override
            protected Fitter fitter() {
                return fitter;
            }
        };
        return DynamicContainer.dynamicContainer("fitter " + fitter.id(), contract.rules());
    }

    /** Returns the fitter to test. */
    protected abstract Fitter fitter();

    /** Tells whether the fitter must be found by {@link java.util.ServiceLoader}; not so if an application binds it. */
    protected boolean isService() {
        return true;
    }

    /** Returns how far a coefficient of about 1 may end from its true value, given exact data: 0.001 by default. */
    protected double tolerance() {
        return 0.001;
    }

    /** Returns a test for each rule. */
    @TestFactory
    public final Stream<DynamicTest> rules() {
        Fitter fitter = fitter();
        FitterRules rules = new FitterRules(fitter, tolerance());
        Stream<DynamicTest> always = Stream.of(
                dynamicTest("has an id", rules::hasAnId),
                dynamicTest("recovers known coefficients", rules::recoversKnownCoefficients),
                dynamicTest("respects bounds", rules::respectsBounds),
                dynamicTest("respects weights", rules::respectsWeights),
                dynamicTest("names too few rows", rules::namesTooFewRows),
                dynamicTest("is deterministic", rules::isDeterministic),
                dynamicTest("is thread-safe", rules::isThreadSafe));
        return isService()
                ? Stream.concat(always, Stream.of(dynamicTest("is registered", () -> Registration.check(fitter))))
                : always;
    }
}
