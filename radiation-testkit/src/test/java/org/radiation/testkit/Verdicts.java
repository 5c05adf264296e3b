package org.radiation.testkit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.function.Executable;

/** Runs one rule of a contract, and checks the verdict. */
final class Verdicts {
    private Verdicts() {}

    static Executable rule(Stream<? extends DynamicNode> rules, String name) {
        DynamicNode found = rules.filter(rule -> rule.getDisplayName().equals(name))
                .findFirst()
                .orElseThrow();
        return ((DynamicTest) found).getExecutable();
    }

    static void assertBreaks(DynamicContainer contract, String name, String... advice) {
        Executable rule = rule(contract.getChildren(), name);
        assertThatThrownBy(rule::execute).isInstanceOf(AssertionError.class).hasMessageContainingAll(advice);
    }
}
