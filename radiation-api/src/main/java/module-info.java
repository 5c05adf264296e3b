import org.jspecify.annotations.NullMarked;

/** The plugin interfaces, and the values that they exchange. */
@NullMarked
module org.radiation.api {
    requires transitive org.jspecify;

    exports org.radiation.api;
}
