package org.radiation.core;

import org.radiation.core.internal.config.PackWriter;

/**
 * Collects calibrations into TOML that {@link RadiationModule#withConfiguration} applies, and that can be handed on as a
 * regional pack. It has the coefficients, geometry, period, validation error and interval. Not thread-safe.
 */
public final class CalibrationFile {
    private final String name;
    private final PackWriter writer;
    private String defaultChain = "";
    private int stationCount;

    /**
     * Starts a file.
     *
     * @param name what its chain and sets are called; what an id cannot hold becomes hyphens
     * @param citation how to cite the sets; may be empty
     * @param region where they hold, in words; may be empty
     */
    public CalibrationFile(String name, String citation, String region) {
        String id = name.replaceAll("[^A-Za-z0-9_.-]+", "-").replaceAll("^[_.-]+|-+$", "");
        this.name = id.isEmpty() ? "calibrated" : id;
        writer = new PackWriter(citation, region);
    }

    /** Adds the calibration that applies to every station without one of its own. */
    public CalibrationFile add(Calibration calibration) {
        if (!defaultChain.isEmpty()) {
            throw new IllegalStateException("A file has one calibration for all stations");
        }
        calibration.writeTo(writer, name);
        defaultChain = name;
        return this;
    }

    /** Adds a calibration that applies to the station of this name alone. */
    public CalibrationFile add(String station, Calibration calibration) {
        stationCount++;
        String chain = name + "-station" + stationCount;
        calibration.writeTo(writer, chain);
        writer.assign(station, chain);
        return this;
    }

    /** Returns the file's text. */
    public String toToml() {
        return writer.toToml(defaultChain);
    }
}
