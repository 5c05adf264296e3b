package org.radiation.api;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/** Where coefficients come from and where they hold. A model has one for its defaults, and each set has its own. */
public final class Provenance {
    private final String citation;
    private final Sourcing sourcing;
    private final String region;
    private final String notes;
    private final Set<TimeStep> timeSteps;
    private final List<ValidRange> ranges;

    private Provenance(Builder builder) {
        citation = builder.citation;
        sourcing = builder.sourcing;
        region = builder.region;
        notes = builder.notes;
        timeSteps = Collections.unmodifiableSet(EnumSet.copyOf(builder.timeSteps));
        ranges = List.copyOf(builder.ranges);
    }

    /** Starts a provenance, which suits every time step and place until it is told otherwise. */
    public static Builder builder(String citation, Sourcing sourcing) {
        return new Builder(citation, sourcing);
    }

    /** Returns the publication. */
    public String citation() {
        return citation;
    }

    /** Returns how well it was checked. */
    public Sourcing sourcing() {
        return sourcing;
    }

    /** Returns, in words, where and when the coefficients hold; may be empty. */
    public String region() {
        return region;
    }

    /** Returns what else a user should know; may be empty. */
    public String notes() {
        return notes;
    }

    /** Returns the kinds of row that it was made for. */
    public Set<TimeStep> timeSteps() {
        return timeSteps;
    }

    /** Returns the limits that are tested on each row. */
    public List<ValidRange> ranges() {
        return ranges;
    }

    /** Collects the parts of a {@link Provenance}. */
    public static final class Builder {
        private final String citation;
        private final Sourcing sourcing;
        private final List<ValidRange> ranges = new ArrayList<>();
        private Set<TimeStep> timeSteps = EnumSet.allOf(TimeStep.class);
        private String region = "";
        private String notes = "";

        private Builder(String citation, Sourcing sourcing) {
            this.citation = citation;
            this.sourcing = sourcing;
        }

        /** Says, in words, where and when the coefficients hold. */
        public Builder region(String region) {
            this.region = region;
            return this;
        }

        /** Adds what else a user should know. */
        public Builder notes(String notes) {
            this.notes = notes;
            return this;
        }

        /** Limits the kinds of row. Either monthly step brings the other. */
        public Builder timeSteps(TimeStep first, TimeStep... others) {
            timeSteps = EnumSet.of(first, others);
            if (timeSteps.contains(TimeStep.MONTHLY) || timeSteps.contains(TimeStep.LONG_TERM_MONTHLY)) {
                timeSteps.addAll(List.of(TimeStep.MONTHLY, TimeStep.LONG_TERM_MONTHLY));
            }
            return this;
        }

        /** Adds an inclusive limit, such as {@code validFor("H/H0", Day::clearnessIndex, 0.3, 0.7)}. */
        public Builder validFor(String quantity, ToDoubleFunction<Day> value, double minimum, double maximum) {
            ranges.add(new ValidRange(quantity, value, minimum, maximum));
            return this;
        }

        /** Returns the provenance. */
        public Provenance build() {
            return new Provenance(this);
        }
    }
}
