import org.jspecify.annotations.NullMarked;

/** Declination, day length and extraterrestrial radiation; tilted planes and hours. */
@NullMarked
module org.radiation.geometry {
    requires transitive org.radiation.api;
    requires net.e175.klaus.solarpositioning;

    exports org.radiation.geometry;
}
