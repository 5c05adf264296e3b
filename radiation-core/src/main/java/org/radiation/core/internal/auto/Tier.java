package org.radiation.core.internal.auto;

import static org.radiation.api.Variable.CLOUD_OKTA;
import static org.radiation.api.Variable.PRECIP_MM;
import static org.radiation.api.Variable.SUNSHINE_H;
import static org.radiation.api.Variable.TMAX_C;
import static org.radiation.api.Variable.TMIN_C;

import java.util.List;
import java.util.Optional;
import org.radiation.api.TimeStep;
import org.radiation.api.Variable;
import org.radiation.core.Target;
import org.radiation.core.internal.chain.BoundModel;
import org.radiation.core.internal.registry.Catalogue;
import org.radiation.core.internal.registry.Spec;

/**
 * What {@code auto} does with one family of inputs. Tiers are tried in order, because sunshine without a calibration
 * still beats temperature with one. A model that is not installed is passed over.
 *
 * @param inputs what a row needs for this tier
 * @param calibrated the models to calibrate, richest first
 * @param worldwide defaults that are used only within the conditions that they were fitted in, richest first
 * @param standard the confirmed, published default for every other row
 * @param expectation the error to expect without a calibration
 */
record Tier(
        List<Variable> inputs,
        List<String> calibrated,
        List<Worldwide> worldwide,
        String standard,
        String expectation) {
    private static final List<Variable> SUNSHINE = List.of(SUNSHINE_H);
    private static final List<Variable> TEMPERATURE = List.of(TMIN_C, TMAX_C);
    private static final List<Variable> CLOUD = List.of(CLOUD_OKTA);
    private static final String BY_TEMPERATURE = "temperature-regression";

    private static final List<Tier> DAILY_GLOBAL = List.of(
            new Tier(
                    SUNSHINE,
                    List.of("weather-regression", "sunshine-regression"),
                    List.of(new Worldwide("sunshine-regression", "", List.of())),
                    "angstrom-prescott",
                    "10 to 20% on a day"),
            new Tier(
                    TEMPERATURE,
                    List.of(BY_TEMPERATURE),
                    List.of(
                            new Worldwide(BY_TEMPERATURE, "rain-and-cloud", List.of(PRECIP_MM, CLOUD_OKTA)),
                            new Worldwide(BY_TEMPERATURE, "cloud", CLOUD),
                            new Worldwide(BY_TEMPERATURE, "rain", List.of(PRECIP_MM)),
                            new Worldwide(BY_TEMPERATURE, "", List.of())),
                    "hargreaves-samani",
                    "20 to 40% on a day"),
            new Tier(
                    CLOUD,
                    List.of("cloud-regression"),
                    List.of(new Worldwide("cloud-regression", "", List.of())),
                    "kasten-czeplak",
                    "20 to 40% on a day"));
    private static final List<Tier> MONTHLY_GLOBAL = List.of(
            new Tier(SUNSHINE, List.of("angstrom-prescott"), List.of(), "angstrom-prescott", "5 to 10% on a month"),
            new Tier(TEMPERATURE, List.of("hargreaves-samani"), List.of(), "hargreaves-samani", "10 to 20% on a month"),
            new Tier(CLOUD, List.of("black-1956"), List.of(), "black-1956", "10 to 25% on a month"));
    private static final List<Tier> DAILY_DIFFUSE = List.of(new Tier(
            List.of(),
            List.of("diffuse-regression"),
            List.of(),
            "erbs-daily",
            "about 20% on a day, if global radiation is measured"));
    private static final List<Tier> MONTHLY_DIFFUSE = List.of(new Tier(
            List.of(),
            List.of("page-diffuse"),
            List.of(),
            "erbs-monthly",
            "about 10% on a month, if global radiation is measured"));

    static List<Tier> of(Target target, TimeStep step) {
        if (target == Target.GLOBAL) {
            return step == TimeStep.DAILY ? DAILY_GLOBAL : MONTHLY_GLOBAL;
        }
        return step == TimeStep.DAILY ? DAILY_DIFFUSE : MONTHLY_DIFFUSE;
    }

    /**
     * Coefficients fitted to stations of many countries.
     *
     * @param id the model
     * @param set its set, or empty for its defaults
     * @param optionalInputs those that the coefficients were fitted with
     */
    record Worldwide(String id, String set, List<Variable> optionalInputs) {
        Optional<BoundModel> in(Catalogue catalogue) {
            if (!catalogue.has(id)) {
                return Optional.empty();
            }
            return (set.isEmpty() ? Optional.of(catalogue.bind(Spec.parse(id))) : catalogue.withOwnSet(id, set))
                    .map(model -> model.withInputs(optionalInputs));
        }
    }
}
