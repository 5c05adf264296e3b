/** An example plugin. The class path ignores this file, and reads the same lists from META-INF/services. */
module org.example.haze {
    requires org.radiation.api;

    provides org.radiation.api.GlobalModel with
            org.example.haze.HazySunshine;
    provides org.radiation.api.DiffuseModel with
            org.example.haze.HazyDiffuse;
    provides org.radiation.api.Fitter with
            org.example.haze.CompassSearch;
}
