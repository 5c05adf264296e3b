package org.radiation.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.radiation.api.ConfigurationException;
import org.radiation.api.RadiationException;
import org.radiation.api.Series;
import org.radiation.cli.internal.report.Page;
import org.radiation.core.Network;
import org.radiation.core.Registry;
import org.radiation.io.StationFiles;
import org.radiation.io.TableWriter;

/**
 * An opened set of station files, and the way of a command's work through them: read, work, format and write, station by
 * station on all cores.
 *
 * @param command the command, for its flags and streams
 * @param registry the models
 * @param stations the files
 * @param messages standard error
 */
record Job(StationCommand command, Registry registry, StationFiles stations, Messages messages) {
    /** More would make a page that no one reads, and a slow one. */
    private static final int MOST_STATIONS_IN_A_REPORT = 12;

    GeometryOptions geometry() {
        return command.geometry;
    }

    /** Does some work on each station, and returns the exit status. */
    int forEachStation(OutputOptions output, @Nullable Path report, Function<Series, Outcome> work) {
        List<String> names = stations.names();
        Set<String> reported = report == null
                ? Set.of()
                : Set.copyOf(names.subList(0, Math.min(names.size(), MOST_STATIONS_IN_A_REPORT)));
        Summary summary = new Summary(messages, names, command.verbose);
        try (Delivery delivery = new Delivery(output, report)) {
            Network network = command.threads == null
                    ? Network.of(stations)
                    : Network.of(stations).withThreads(command.threads);
            network.run(
                    series -> delivery.prepare(
                            work.apply(series),
                            report != null
                                    && (names.size() == 1
                                            || reported.contains(series.site().station()))),
                    (index, ready) -> {
                        summary.add(index, stations.notes(index), Map.of());
                        delivery.write(index, ready, summary);
                        if (names.size() > 1) {
                            messages.progress("Station " + (index + 1) + " of " + names.size());
                        }
                    },
                    (index, failure) -> {
                        if (names.size() == 1) {
                            throw failure;
                        }
                        summary.fail(index, failure);
                    });
            if (summary.failures() < names.size()) {
                delivery.commit(names.size() - summary.failures());
            }
        }
        summary.print();
        return summary.failures() == 0 ? Subcommand.DONE : Subcommand.UNUSABLE_DATA;
    }

    /** Does some work once, on all the stations together. */
    int once(OutputOptions output, @Nullable Path report, Supplier<Outcome> work) {
        Summary summary = new Summary(messages, List.of(""), command.verbose);
        try (Delivery delivery = new Delivery(output, report)) {
            delivery.write(0, delivery.prepare(work.get(), report != null), summary);
            delivery.commit(1);
        }
        summary.print();
        return Subcommand.DONE;
    }

    /** An outcome with its table formatted, so that the station's columns can be let go. */
    private record Ready(
            TableWriter.Chunk rows,
            List<String> notes,
            Map<String, Map<String, Integer>> counts,
            String section,
            Runnable onWritten) {}

    /** The output and the report, opened before the work so that a wrong path fails at once. */
    private final class Delivery implements AutoCloseable {
        private final Results results;
        private final @Nullable Destination page;
        private final List<String> sections = new ArrayList<>();

        Delivery(OutputOptions output, @Nullable Path report) {
            if (report != null
                    && output.file()
                            .filter(file -> file.toAbsolutePath()
                                    .normalize()
                                    .equals(report.toAbsolutePath().normalize()))
                            .isPresent()) {
                throw new ConfigurationException("--report and -o name the same file");
            }
            results = output.open(command.terminal(), command.inputs());
            try {
                page = report == null ? null : Destination.of(report, command.inputs());
            } catch (RadiationException e) {
                results.close();
                throw e;
            }
        }

        Ready prepare(Outcome outcome, boolean withSection) {
            return new Ready(
                    results.encode(outcome.table()),
                    outcome.notes(),
                    outcome.counts(),
                    withSection ? outcome.section().get() : "",
                    outcome.onWritten());
        }

        void write(int station, Ready ready, Summary summary) {
            messages.whileHidden(() -> results.write(ready.rows()));
            ready.onWritten().run();
            summary.add(station, ready.notes(), ready.counts());
            if (!ready.section().isEmpty()) {
                sections.add(ready.section());
            }
        }

        void commit(int stationCount) {
            messages.whileHidden(results::commit);
            if (page != null) {
                page.commit(Page.render(
                        command.subject(),
                        command.commandLine(),
                        stations.notes(),
                        sections,
                        stationCount - sections.size()));
            }
        }

        @Override
        public void close() {
            results.close();
            if (page != null) {
                page.close();
            }
        }
    }
}
