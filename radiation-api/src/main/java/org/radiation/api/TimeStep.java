package org.radiation.api;

/** What one row stands for. Monthly rows hold daily means. */
public enum TimeStep {
    /** One calendar day. */
    DAILY,
    /** One month of one year. */
    MONTHLY,
    /** One calendar month, averaged over years. What suits {@link #MONTHLY} rows suits these too. */
    LONG_TERM_MONTHLY
}
