import org.jspecify.annotations.NullMarked;

/** Correlations for global radiation. They are services, so nothing is exported. */
@NullMarked
module org.radiation.models.global {
    requires org.radiation.api;

    provides org.radiation.api.GlobalModel with
            org.radiation.models.global.internal.cloud.Black1956,
            org.radiation.models.global.internal.cloud.KastenCzeplak,
            org.radiation.models.global.internal.cloud.SupitVanKappel,
            org.radiation.models.global.internal.sunshine.AngstromPrescott,
            org.radiation.models.global.internal.temperature.HargreavesSamani;
}
