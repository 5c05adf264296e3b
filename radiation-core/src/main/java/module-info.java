import org.jspecify.annotations.NullMarked;
import org.radiation.api.DiffuseModel;
import org.radiation.api.Fitter;
import org.radiation.api.GlobalModel;

/** The registry, chains and configuration; estimate, calibrate, compare and check. */
@NullMarked
module org.radiation.core {
    requires transitive org.radiation.api;
    requires transitive org.radiation.fitting;
    requires transitive org.radiation.geometry;
    requires transitive com.google.guice;
    // Guice is an automatic module, and cannot ask for these two itself.
    requires com.google.common;
    requires jakarta.inject;
    requires org.slf4j;
    requires org.tomlj;

    exports org.radiation.core;

    uses GlobalModel;
    uses DiffuseModel;
    uses Fitter;
}
