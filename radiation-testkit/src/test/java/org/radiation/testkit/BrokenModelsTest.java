package org.radiation.testkit;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.radiation.api.Variable.RH_PCT;
import static org.radiation.api.Variable.SUNSHINE_H;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.radiation.api.Coefficient;
import org.radiation.api.CoefficientSet;
import org.radiation.api.Coefficients;
import org.radiation.api.Day;
import org.radiation.api.GlobalModel;
import org.radiation.api.LinearTerms;
import org.radiation.api.Model;
import org.radiation.api.ModelInfo;
import org.radiation.api.Output;
import org.radiation.api.Provenance;
import org.radiation.api.Sourcing;

/** Each rule catches a model that breaks it, and lets its nearest sound relative pass. */
class BrokenModelsTest {
    private static final Coefficient A = Coefficient.of("a", 0.25);
    private static final Coefficient B = Coefficient.of("b", 0.5);
    private static final Provenance CITED = cite().build();
    private static final String DESCRIBED = "is fully described";
    private static final String FINITE = "is finite from pole to pole";
    private static final String RECOVERS = "has coefficients that a fit recovers";

    private record WithTerms(ModelInfo info, LinearTerms claimed) implements GlobalModel, LinearTerms {
        @Override
        public double estimate(Day day, Coefficients c) {
            return line(day, c);
        }

        @Override
        public void terms(Day day, double[] terms) {
            claimed.terms(day, terms);
        }
    }

    private static Provenance.Builder cite() {
        return Provenance.builder("Made up for a test", Sourcing.OWN_WORK);
    }

    private static ModelInfo.Builder described(String id, Output output) {
        return ModelInfo.builder(id, output)
                .equation("a + b s")
                .requiredInputs(SUNSHINE_H)
                .provenance(CITED);
    }

    private static ModelInfo.Builder info() {
        return described("trial", Output.CLEARNESS_INDEX).coefficients(A, B);
    }

    private static double line(Day day, Coefficients c) {
        return c.get(A) + c.get(B) * day.sunshineFraction();
    }

    private static Model model(ModelInfo.Builder info) {
        return model(info, BrokenModelsTest::line);
    }

    private static Model model(ModelInfo.Builder info, ToDoubleBiFunction<Day, Coefficients> formula) {
        return new Formula(info.build(), formula);
    }

    private static void assertBreaks(Model model, String rule, String... advice) {
        Verdicts.assertBreaks(ModelContract.of(model), rule, advice);
    }

    private static void assertKeeps(Model model, String rule) {
        assertThatCode(Verdicts.rule(ModelContract.of(model).getChildren(), rule)::execute)
                .doesNotThrowAnyException();
    }

    @Test
    void catchesAnIncompleteDescription() {
        assertKeeps(model(info()), DESCRIBED);
        assertBreaks(model(info().equation(" ")), DESCRIBED, "no equation");
        assertBreaks(
                model(info().provenance(
                                Provenance.builder("", Sourcing.OWN_WORK).build())),
                DESCRIBED,
                "no citation");
        assertBreaks(model(described("trial", Output.DIFFUSE_FRACTION)), DESCRIBED, "implement DiffuseModel");
    }

    @Test
    void catchesASetThatCannotBeUsed() {
        CoefficientSet set = CoefficientSet.builder("far", CITED).put("c", 3).build();
        Coefficient c = Coefficient.of("c", 0);
        assertBreaks(model(info().coefficients(c.within(0, 1)).sets(set)), DESCRIBED, "c = 3.0", "bounds");
        assertBreaks(model(info().coefficients(c).sets(set, set)), DESCRIBED, "two sets called far");
        assertBreaks(
                model(info().coefficients(c, Coefficient.withoutDefault("d", 1)).sets(set)),
                DESCRIBED,
                "no default for d");
    }

    @Test
    void catchesAFalseClaimToBeLinear() {
        String rule = "is linear if it says so";
        assertKeeps(model(info().linear()), rule);
        assertBreaks(
                model(info().linear(), (day, c) -> c.get(A) * Math.pow(day.sunshineFraction(), c.get(B))),
                rule,
                "remove linear()");
        assertBreaks(model(info().linear(), (day, c) -> c.get(A) * c.get(B)), rule, "remove linear()");
    }

    @Test
    void catchesTermsThatDisagreeWithTheEstimate() {
        String rule = "has terms that add up to its estimate";
        ModelInfo linear = info().linear().build();
        LinearTerms right = (day, terms) -> Arrays.setAll(terms, k -> k == 0 ? 1 : day.sunshineFraction());
        assertKeeps(new WithTerms(linear, right), rule);
        assertBreaks(new WithTerms(info().build(), right), rule, "add linear()");
        assertBreaks(new WithTerms(linear, (day, terms) -> Arrays.fill(terms, 1)), rule, "write every term");
        assertBreaks(new WithTerms(linear, (day, terms) -> terms[0] = 1), rule, "NaN");
    }

    @Test
    void catchesAnUnregisteredModelAndATakenId() {
        assertBreaks(model(info()), "is registered", "META-INF/services/org.radiation.api.GlobalModel");
        assertBreaks(model(described("haze", Output.CLEARNESS_INDEX)), "is registered", "taken by", "HazeModel");
    }

    @Test
    void catchesUndeclaredInputsHoweverTheyAreRead() {
        String rule = "reads only declared inputs";
        assertBreaks(model(info(), (day, c) -> day.get(RH_PCT, -1) > 90 ? 0.2 : 0.5), rule, "rh_pct", "requiredInputs");
        assertBreaks(model(info(), (day, c) -> day.clearnessIndex()), rule, "global_mj");
        assertBreaks(model(info(), (day, c) -> day.meanTemperatureRangeC(-3, 3)), rule, "tmin_c", "tmax_c");
        Provenance dry = cite().validFor("RH", day -> day.get(RH_PCT), 0, 50).build();
        assertBreaks(model(info().provenance(dry)), rule, "rh_pct");
    }

    @Test
    void catchesResultsThatAreNotFinite() {
        assertBreaks(
                model(info(), (day, c) -> Math.log(day.sunshineFraction())), FINITE, "-Infinity", "sunshine_h = 0.00");
        assertBreaks(model(info(), (day, c) -> List.of(0.5).get(day.month() / 12)), FINITE, "threw", "return NaN");
        CoefficientSet negative =
                CoefficientSet.builder("negative", CITED).put("a", -1).build();
        assertBreaks(model(info().sets(negative), (day, c) -> Math.sqrt(c.get(A))), FINITE, "trial@negative");
    }

    @Test
    void allowsNanOnlyOutsideADeclaredRange() {
        ToDoubleBiFunction<Day, Coefficients> subpolar = (day, c) -> Math.acos(day.latitudeDeg() / 80);
        assertBreaks(model(info(), subpolar), FINITE, "latitude -90", "validFor");
        assertKeeps(
                model(
                        info().provenance(cite().validFor("latitude", Day::latitudeDeg, -80, 80)
                                .build()),
                        subpolar),
                FINITE);
    }

    @Test
    void catchesRelianceOnWhatMayBeAbsent() {
        assertBreaks(
                model(info().optionalInputs(RH_PCT), (day, c) -> day.get(RH_PCT) / 100),
                "copes without optional inputs",
                "do without rh_pct");
        assertBreaks(model(info(), (day, c) -> day.get(SUNSHINE_H, 1) / 24), "copes without neighbours", "fall back");
    }

    @Test
    void catchesMemoryOfTheLastCall() {
        double[] last = {0};
        Model smoothing = model(info(), (day, c) -> last[0] = (last[0] + line(day, c)) / 2);
        assertBreaks(smoothing, "is deterministic", "earlier calls");
    }

    @Test
    void catchesSharedScratchSpaceUnlessItIsLocked() {
        double[] scratch = {0};
        ToDoubleBiFunction<Day, Coefficients> sharing = (day, c) -> {
            scratch[0] = day.get(SUNSHINE_H);
            double dayLengthH = day.dayLengthH();
            return scratch[0] / dayLengthH;
        };
        assertKeeps(model(info(), sharing), "is deterministic");
        assertBreaks(model(info(), sharing), "is thread-safe", "local variables");
        Model locked = model(info(), (day, c) -> {
            synchronized (scratch) {
                return sharing.applyAsDouble(day, c);
            }
        });
        assertKeeps(locked, "is thread-safe");
    }

    @Test
    void catchesCoefficientsThatDataCannotSettle() {
        assertKeeps(model(info()), RECOVERS);
        assertKeeps(model(described("fixed", Output.CLEARNESS_INDEX).coefficients(A.held(), B.held())), RECOVERS);
        assertBreaks(model(info(), (day, c) -> c.get(A)), RECOVERS, "b = 0.5", "held()");
        assertBreaks(model(info(), (day, c) -> c.get(A) * c.get(B) * day.sunshineFraction()), RECOVERS, "a = ", "b = ");
    }

    @Test
    void asksOnlyForThePredictionsOfCoefficientsWithASpread() {
        Coefficient[] many = IntStream.range(0, 190)
                .mapToObj(k -> Coefficient.of("c" + k, 0).withSpread(0.05))
                .toArray(Coefficient[]::new);
        ModelInfo.Builder ridge = described("ridge", Output.CLEARNESS_INDEX).coefficients(many);
        assertKeeps(model(ridge.linear(), BrokenModelsTest::repeatedPowers), RECOVERS);
        ModelInfo.Builder stepped = described("stepped", Output.CLEARNESS_INDEX).coefficients(A.withSpread(1));
        assertBreaks(model(stepped, (day, c) -> day.sunshineFraction() > c.get(A) ? 0.7 : 0.3), RECOVERS, "smoothly");
    }

    private static double repeatedPowers(Day day, Coefficients c) {
        double root = Math.sqrt(day.sunshineFraction());
        double[] terms = {1, root, root * root, day.sunshineFraction(), day.dayLengthH()};
        double sum = 0;
        for (int k = 0; k < 190; k++) {
            sum += c.get(k) * terms[k % terms.length];
        }
        return sum;
    }

    @Test
    void namesAnOwnVariableWhoseDefaultValuesDoNotSuit() {
        assertBreaks(new PlausibleValuesTest().model(), FINITE, "pressure_hpa = 0.");
    }

    @Test
    void catchesRadiationInPlaceOfARatioAndTheReverse() {
        String rule = "gives the quantity that it declares";
        ToDoubleBiFunction<Day, Coefficients> radiation = (day, c) -> line(day, c) * day.extraterrestrialMj();
        ModelInfo.Builder inMj = described("trial", Output.GLOBAL_MJ).coefficients(A, B);
        assertKeeps(model(info()), rule);
        assertKeeps(model(inMj, radiation), rule);
        assertBreaks(model(info(), radiation), rule, "typically gives H/H0");
        assertBreaks(model(inMj), rule, "name the Output");
    }
}
