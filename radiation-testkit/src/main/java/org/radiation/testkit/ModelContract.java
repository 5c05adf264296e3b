package org.radiation.testkit;

import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.radiation.api.Model;
import org.radiation.api.Variable;

/**
 * The tests that every model must pass, on made-up weather from pole to pole that is the same at each run.
 *
 * <pre>{@code
 * class MyModelTest extends ModelContract {
 *     protected Model model() {
 *         return new MyModel();
 *     }
 * }
 * }</pre>
 *
 * <p>For many models, return {@code models.stream().map(ModelContract::of)} from a {@link TestFactory}.
 */
public abstract class ModelContract {
    /** For subclasses. */
    protected ModelContract() {}

    /** Returns the tests of one model, under its id. */
    public static DynamicContainer of(Model model) {
        ModelContract contract = new ModelContract() {
            @Override
            protected Model model() {
                return model;
            }
        };
        return DynamicContainer.dynamicContainer(model.info().id(), contract.rules());
    }

    /** Returns the model to test. */
    protected abstract Model model();

    /** Tells whether the model must be found by {@link java.util.ServiceLoader}; not so if an application binds it. */
    protected boolean isService() {
        return true;
    }

    /**
     * Returns a value for a variable of your own. By default values span its limits; a missing limit is taken to be 1
     * from the other, and a variable with neither runs from 0 to 1.
     *
     * @param variable an input that is not one of {@link Variable}'s constants
     * @param fraction from 0 for the least plausible value to 1 for the greatest
     */
    protected double plausibleValue(Variable variable, double fraction) {
        boolean hasMinimum = variable.minimum() > -Double.MAX_VALUE;
        boolean hasMaximum = variable.maximum() < Double.MAX_VALUE;
        if (hasMinimum && hasMaximum) {
            return variable.minimum() + fraction * (variable.maximum() - variable.minimum());
        }
        if (hasMaximum) {
            return variable.maximum() - 1 + fraction;
        }
        return hasMinimum ? variable.minimum() + fraction : fraction;
    }

    /** Returns a test for each rule. */
    @TestFactory
    public final Stream<DynamicTest> rules() {
        Model model = model();
        Samples samples = new Samples(model.info(), new Weather(this::plausibleValue));
        DescriptionRules description = new DescriptionRules(model, samples);
        ResultRules results = new ResultRules(model, samples);
        StateRules state = new StateRules(model, samples);
        Stream<DynamicTest> always = Stream.of(
                dynamicTest("is fully described", description::isComplete),
                dynamicTest("is linear if it says so", description::isLinearIfItSaysSo),
                dynamicTest("has terms that add up to its estimate", description::hasTermsThatAddUp),
                dynamicTest("reads only declared inputs", description::readsOnlyDeclaredInputs),
                dynamicTest("is finite from pole to pole", results::isFiniteFromPoleToPole),
                dynamicTest("gives the quantity that it declares", results::givesItsDeclaredQuantity),
                dynamicTest("copes without optional inputs", results::copesWithoutOptionalInputs),
                dynamicTest("copes without neighbours", results::copesWithoutNeighbours),
                dynamicTest("is deterministic", state::isDeterministic),
                dynamicTest("is thread-safe", state::isThreadSafe),
                dynamicTest("has coefficients that a fit recovers", new RecoveryRule(model, samples)::check));
        return isService()
                ? Stream.concat(always, Stream.of(dynamicTest("is registered", () -> Registration.check(model))))
                : always;
    }
}
