import org.jspecify.annotations.NullMarked;

/** Correlations for diffuse and beam radiation. They are services, so nothing is exported. */
@NullMarked
module org.radiation.models.diffuse {
    requires org.radiation.api;

    provides org.radiation.api.DiffuseModel with
            org.radiation.models.diffuse.internal.beam.BhuiyanBeam,
            org.radiation.models.diffuse.internal.beam.BhuiyanBeamH0,
            org.radiation.models.diffuse.internal.beam.BhuiyanBeamSunshine,
            org.radiation.models.diffuse.internal.daily.CollaresPereiraRablDaily,
            org.radiation.models.diffuse.internal.daily.DeMiguelDaily,
            org.radiation.models.diffuse.internal.daily.ErbsDaily,
            org.radiation.models.diffuse.internal.daily.Rao1984,
            org.radiation.models.diffuse.internal.daily.Roderick,
            org.radiation.models.diffuse.internal.daily.Spitters,
            org.radiation.models.diffuse.internal.monthly.BhuiyanBangladeshH0,
            org.radiation.models.diffuse.internal.monthly.CollaresPereiraRablMonthly,
            org.radiation.models.diffuse.internal.monthly.Elhadidy,
            org.radiation.models.diffuse.internal.monthly.ErbsMonthly,
            org.radiation.models.diffuse.internal.monthly.GopinathanDiffuse,
            org.radiation.models.diffuse.internal.monthly.HussainDiffuse,
            org.radiation.models.diffuse.internal.monthly.IqbalSunshine,
            org.radiation.models.diffuse.internal.monthly.IqbalSunshineH0,
            org.radiation.models.diffuse.internal.monthly.LiuJordanKlein,
            org.radiation.models.diffuse.internal.monthly.PageDiffuse,
            org.radiation.models.diffuse.internal.regression.DiffuseRegression;
}
