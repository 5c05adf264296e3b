package org.radiation.core;

/**
 * One thing that the checks noticed in a record.
 *
 * @param severity how much it matters
 * @param check which check found it, such as {@code impossible} or {@code drift}
 * @param column the column concerned, or {@code date} or {@code latitude}
 * @param rows how many rows it concerns
 * @param message what was seen, where, and what to do
 */
public record Finding(Severity severity, String check, String column, int rows, String message) {
    /** How much a finding matters. */
    public enum Severity {
        /** Worth knowing; sound records have these. */
        NOTE,
        /** Something is wrong with the record, beyond the odd bad value. */
        FAULT
    }
}
