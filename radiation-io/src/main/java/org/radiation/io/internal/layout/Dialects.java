package org.radiation.io.internal.layout;

import java.util.List;
import org.radiation.io.internal.layout.Dialect.Quirk;

/** The built-in formats. */
public final class Dialects {
    static final Dialect TABLE = Dialect.named("table", "table", "").with(Quirk.COMMON_NAMES);

    private static final String NUMBER = "[-+]?[\\d.]++";
    /** A CABO file's first line of numbers, up to the Angstrom coefficients, whose sign says what column 4 holds. */
    private static final String CABO_SITE =
            "^ *+(?<lon>" + NUMBER + ") ++(?<lat>" + NUMBER + ") ++(?<elev>" + NUMBER + ") ++";

    private static final String CABO_ROW_FOLLOWS = " *+$(?=\\n(?:\\*.*+\\n){0,20} *+-?\\d++ ++\\d{4} ++\\d{1,3} )";
    private static final String CABO_COLUMNS = "doy=day; tmin_c=tmin[C]; tmax_c=tmax[C]; precip_mm=rain[mm];";

    private static final String INMET_NAME = "^Nome:(?<station>[^;\\n]*+)";

    private static final List<Dialect> ALL = List.of(
            Dialect.named("knmi", "KNMI", "^[# \"]*+STN[\" ]*+[,;\\t][\" ]*+YYYYMMDD\\b")
                    .columns("""
                            station=STN; date=YYYYMMDD; sunshine_h=SQ[0.1 h]; sunshine_pct=SP[%]; global_mj=Q[J/cm2]
                            tmin_c=TN[0.1 C]; tmax_c=TX[0.1 C]; tmean_c=TG[0.1 C]
                            rh_pct=UG[%]; cloud_okta=NG[okta]; precip_mm=RH[0.1 mm]""")
                    .site("^# ++(?<station>\\d++):? ++(?<lon>" + NUMBER + ") ++(?<lat>" + NUMBER + ") ++(?<elev>"
                            + NUMBER + ")")
                    .with(Quirk.MINUS_ONE_IS_TRACE),
            Dialect.named("dwd", "DWD", "^[ \"]*+STATIONS_ID\\W++(MESS_DATUM|Stationshoehe)")
                    .columns("""
                            station=STATIONS_ID; date=MESS_DATUM; date=MESS_DATUM_BEGINN[month]
                            sunshine_h=SDK[h]; sunshine_h=SD_STRAHL[h]; sunshine_h=MO_SD_S[h]
                            global_mj=FG_STRAHL[J/cm2]; diffuse_mj=FD_STRAHL[J/cm2]
                            tmin_c=TNK[C]; tmax_c=TXK[C]; tmean_c=TMK[C]
                            tmin_c=MO_TN[C]; tmax_c=MO_TX[C]; tmean_c=MO_TT[C]
                            rh_pct=UPM[%]; cloud_okta=NM[okta]; cloud_okta=MO_N[okta]
                            precip_mm=RSK[mm]; precip_mm=MO_RR[mm]""")
                    .missing(-999),
            Dialect.named("ecad", "ECA&D", "^EUROPEAN CLIMATE ASSESSMENT|\\bSOUID\\W++DATE\\b")
                    .columns("""
                            station=STAID; elevation_m=HGHT; sunshine_h=SS[0.1 h]; global_mj=QQ[W/m2]
                            tmin_c=TN[0.1 C]; tmax_c=TX[0.1 C]; tmean_c=TG[0.1 C]
                            rh_pct=HU[%]; cloud_okta=CC[okta]; precip_mm=RR[0.1 mm]""")
                    .missing(-9999)
                    .site("\\(STAID: *+(?<station>\\d++)\\)"),
            // The monthly extremes of temperature are absolute ones, and so are left out.
            Dialect.named(
                            "meteoswiss",
                            "MeteoSwiss",
                            "[;,\\t\"]((gre000|sre000|tre200|rre150)[dm][0nx]\\b|station_coordinates_wgs84_lat)")
                    .columns("""
                            station=station_abbr; station=station/location; date=reference_timestamp
                            latitude=station_coordinates_wgs84_lat; longitude=station_coordinates_wgs84_lon
                            elevation_m=station_height_masl
                            sunshine_h=sre000d0[min]; global_mj=gre000d0[W/m2]; diffuse_mj=ods000d0[W/m2]
                            tmin_c=tre200dn[C]; tmax_c=tre200dx[C]; tmean_c=tre200d0[C]
                            rh_pct=ure200d0[%]; cloud_okta=nto000d0[%]; precip_mm=rre150d0[mm]; precip_mm=rka150d0[mm]
                            sunshine_h=sre000m0[min/month]; global_mj=gre000m0[W/m2]; tmean_c=tre200m0[C]
                            rh_pct=ure200m0[%]; precip_mm=rre150m0[mm/month]"""),
            // In monthly files maxtp and mintp are absolute extremes, and mnmax and mnmin the means.
            Dialect.named("meteireann", "Met Eireann", "\\bmaxtp\\W++(\\w++\\W++)?mintp\\b")
                    .columns("""
                            sunshine_h=sun[h]; global_mj=g_rad[J/cm2]; global_mj=glorad[J/cm2]; precip_mm=rain[mm]
                            tmin_c=mnmin[C]; tmax_c=mnmax[C]; tmin_c=mintp[C]; tmax_c=maxtp[C]; tmean_c=meant[C]""")
                    .site("^Station Name:(?<station>[^,\\n]*+)"),
            Dialect.named("ukmo", "Met Office", "^ *+yyyy ++mm ++tmax ++tmin ++af ++rain")
                    .columns("tmax_c=tmax[C]; tmin_c=tmin[C]; precip_mm=rain[mm/month]; sunshine_h=sun[h/month]")
                    .site("\\A(?<station>[^/(\\n]*+)", "\\b(?<elev>\\d++) ?m(etres)? amsl")
                    .with(Quirk.REMARKS),
            Dialect.named("inmet-monthly", "INMET", "^Periodicidade da Medicao: *+Mensal")
                    .columns("date=Data Medicao[month]")
                    .site(INMET_NAME)
                    .with(Quirk.COMMON_NAMES),
            Dialect.named("inmet", "INMET", "^Codigo Estacao:").site(INMET_NAME).with(Quirk.COMMON_NAMES),
            Dialect.named("nasa-power", "NASA POWER (satellite and reanalysis, not measured)", "^-BEGIN HEADER-")
                    .columns("""
                            global_mj=ALLSKY_SFC_SW_DWN; diffuse_mj=ALLSKY_SFC_SW_DIFF
                            tmin_c=T2M_MIN; tmax_c=T2M_MAX; tmean_c=T2M
                            rh_pct=RH2M; cloud_okta=CLOUD_AMT; precip_mm=PRECTOTCORR; precip_mm=PRECTOT""")
                    .missing(-999)
                    .site("^elevation.*= *+(?<elev>" + NUMBER + ") meters"),
            Dialect.named("dssat", "DSSAT", "^@ *+DATE\\b")
                    .columns("""
                            date=DATE[yyddd]; global_mj=SRAD[MJ/m2]; sunshine_h=SUNH[h]
                            tmin_c=TMIN[C]; tmax_c=TMAX[C]; rh_pct=RHUM[%]; precip_mm=RAIN[mm]""")
                    .missing(-99)
                    .site("^@ *+INSI ++LAT ++LONG ++ELEV.*+\\n *+(?<station>\\S++) ++(?<lat>\\S++) ++(?<lon>\\S++)"
                            + " ++(?<elev>\\S++)")
                    .with(Quirk.REMARKS),
            Dialect.named("apsim", "APSIM", "^ *+\\[weather\\.met\\.weather]").columns("""
                            doy=day; global_mj=radn[MJ/m2]; tmin_c=mint[C]; tmax_c=maxt[C]
                            rh_pct=rh[%]; precip_mm=rain[mm]"""),
            Dialect.named("cabo", "CABO", CABO_SITE + "(-[\\d.]++|[0.]++) ++" + NUMBER + CABO_ROW_FOLLOWS)
                    .headings("number year day irradiation tmin tmax vapour wind rain")
                    .columns(CABO_COLUMNS + "global_mj=irradiation[kJ/m2]")
                    .missing(-99)
                    .site(CABO_SITE)
                    .with(Quirk.STATUS_ROWS),
            Dialect.named("cabo-sunshine", "CABO", CABO_SITE + "0?\\.\\d++ ++0?\\.\\d++" + CABO_ROW_FOLLOWS)
                    .headings("number year day sunshine tmin tmax vapour wind rain")
                    .columns(CABO_COLUMNS + "sunshine_h=sunshine[h]")
                    .missing(-99)
                    .site(CABO_SITE)
                    .with(Quirk.STATUS_ROWS),
            // Rs is left out: it was computed from the sunshine, and must not pass for a measurement.
            Dialect.named("climwat", "CLIMWAT (its Rs is not measured)", "\\A\".*\"[NS]\\.L\\.\".*+")
                    .headings("Tmax Tmin RH Wind Sun Rs ETo")
                    .columns("tmax_c=Tmax[C]; tmin_c=Tmin[C]; rh_pct=RH[%]; sunshine_h=Sun[h/day]")
                    .site("\\A\"[^\"]*+\",\"(?<station>[^\"]*+)\",(?<elev>[^,]*+),(?<lat>[^,]*+,\"[NS])\\.L\\.\","
                            + "(?<lon>[^,]*+)")
                    .with(Quirk.TWELVE_ROWS),
            TABLE);

    private Dialects() {}

    /** Returns the names that {@code --input-format} takes. */
    public static List<String> ids() {
        return ALL.stream().map(Dialect::id).toList();
    }

    /** Returns the dialect that the user named, or else the one that a file's first lines show. */
    static Dialect of(Head head, String id) {
        if (id.isEmpty() && head.startsWithCanonicalHeader()) {
            return TABLE;
        }
        String text = head.text(head.size());
        for (Dialect dialect : ALL) {
            if (id.isEmpty() ? dialect.signatureIn(text).find() : dialect.id().equals(id)) {
                return dialect;
            }
        }
        return TABLE;
    }
}
