import org.jspecify.annotations.NullMarked;

/** Correlations for diffuse and beam radiation. They are services, so nothing is exported. */
@NullMarked
module org.radiation.models.diffuse {
    requires org.radiation.api;

    provides org.radiation.api.DiffuseModel with
            org.radiation.models.diffuse.internal.daily.ErbsDaily,
            org.radiation.models.diffuse.internal.daily.Spitters,
            org.radiation.models.diffuse.internal.monthly.ErbsMonthly,
            org.radiation.models.diffuse.internal.monthly.PageDiffuse;
}
