package org.radiation.core;

import java.util.Comparator;
import java.util.List;
import org.radiation.api.Series;
import org.radiation.api.Table;
import org.radiation.core.internal.Text;
import org.radiation.core.internal.screening.StationRecord;
import org.radiation.geometry.SunTable;

/** What the checks found in one record. Immutable. */
public final class QualityReport {
    private final StationRecord station;

    QualityReport(StationRecord station) {
        this.station = station;
    }

    /** Returns the findings, faults first. */
    public List<Finding> findings() {
        return station.findings().stream()
                .sorted(Comparator.comparing(Finding::severity).reversed())
                .toList();
    }

    /** Returns the findings that are faults; none for a sound record. */
    public List<Finding> faults() {
        return station.findings().stream()
                .filter(finding -> finding.severity() == Finding.Severity.FAULT)
                .toList();
    }

    /** Returns the outcome in a sentence. */
    public String verdict() {
        List<String> faults = faults().stream()
                .map(fault -> fault.column() + " (" + fault.check() + ")")
                .toList();
        return faults.isEmpty()
                ? "No fault found in " + Text.count(station.size(), "row") + "."
                : Text.count(faults.size(), "fault") + " found: " + Text.list(faults) + ".";
    }

    /** Returns a row's flags, such as {@code global_mj:drift}. */
    public List<String> flags(int row) {
        return station.flags().of(row);
    }

    /** Returns the record without the values that must not be used. */
    public Series usable() {
        return station.weather();
    }

    /** Returns the sun of each row. */
    public SunTable sun() {
        return station.sun();
    }

    /** Returns the columns of {@code radiation check}: a row for each finding. */
    public Table toTable() {
        List<Finding> all = findings();
        return Tables.ofStation(station.weather().site().station(), all.size())
                .withTexts(
                        "severity",
                        all.stream()
                                .map(finding -> Text.word(finding.severity()))
                                .toList())
                .withTexts("check", all.stream().map(Finding::check).toList())
                .withTexts("column", all.stream().map(Finding::column).toList())
                .with(Tables.numbers("rows", all, Finding::rows, 0))
                .withTexts("message", all.stream().map(Finding::message).toList());
    }
}
