package org.radiation.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.radiation.io.Samples.convert;
import static org.radiation.io.Samples.options;
import static org.radiation.io.Samples.write;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each sample is invented, and has only the shape of the provider's files. */
class ProvidersTest {
    @TempDir
    Path folder;

    @Test
    void knmi() {
        assertThat(convert("""
                        # STN  LON(east)  LAT(north)  ALT(m)  NAME
                        # 901  5.500  52.500  3.00  Polder
                        # STN,YYYYMMDD,   TN,   SQ,    Q,   RH,   UG

                          901,20210620,  -99,   -1, 1234,   25,
                        """)).isEqualTo("""
                        station,latitude,longitude,elevation_m,date,sunshine_h,tmin_c,rh_pct,precip_mm,global_mj
                        901,52.5,5.5,3,2021-06-20,0,-9.9,,2.5,12.34
                        """);
    }

    @Test
    void dwdProductsMergeWithTheLatestSite() throws IOException {
        Path climate = write(folder.resolve("kl.txt"), """
                STATIONS_ID;MESS_DATUM; SDK; TXK;eor
                     77;20210620;  8.500; 21.0;eor
                """);
        Path solar = write(folder.resolve("st.txt"), """
                STATIONS_ID;MESS_DATUM;FD_STRAHL;FG_STRAHL;SD_STRAHL;eor
                     77;20210620; -999; 2000.00; 8.5;eor
                     77;20210621; 700.00; 1500.00; -999;eor
                """);
        Path geography = write(folder.resolve("geo.txt"), """
                Stations_id;Stationshoehe;Geogr.Breite;Geogr.Laenge;von_datum;bis_datum;Stationsname
                  77; 90.00; 50.1000; 8.1000;19500101;19991231;Dorf
                  77; 95.00; 50.1200; 8.1100;20000101;        ;Dorf
                """);

        assertThat(convert(options(), geography, solar, climate)).isEqualTo("""
                station,latitude,longitude,elevation_m,date,sunshine_h,tmax_c,global_mj,diffuse_mj
                77,50.12,8.11,95,2021-06-20,8.5,21,20,
                77,50.12,8.11,95,2021-06-21,,,15,7
                """);
    }

    @Test
    void ecadElementsMergeWithTheirStationList() throws IOException {
        String top = "EUROPEAN CLIMATE ASSESSMENT\n\n";
        String element =
                top + "Series of HILL (STAID: 7).\n\n SOUID,    DATE,   %1$s, Q_%1$s\n   1,20210620,%2$5d, 0\n";
        Path radiation = write(folder.resolve("QQ.txt"), element.formatted("QQ", 250));
        Path sunshine = write(folder.resolve("SS.txt"), element.formatted("SS", -9999));
        Path list = write(
                folder.resolve("stations.txt"),
                top + "STAID,STANAME,CN, LAT, LON,HGHT\n\n    7,HILL ,XX,+46:30:00,-000:15:00, 400\n");

        assertThat(convert(options(), radiation, sunshine, list)).endsWith("\n7,46.5,-0.25,400,2021-06-20,,21.6\n");
    }

    @Test
    void meteoSwiss() {
        assertThat(convert("""
                        station_abbr;reference_timestamp;gre000d0;sre000d0;nto000d0;tre200dx
                        ABC;01.06.2021 00:00;250;510;50;-
                        """)).endsWith("\nABC,2021-06-01,8.5,,4,21.6\n");
    }

    @Test
    void metEireannDailyAndMonthly() {
        String top = "Station Name: BALLY\nStation Height: 20 M\nLatitude:53.100  ,Longitude: -8.200\n\n";

        assertThat(convert(top + "date,ind,maxtp,ind,mintp,sun,glorad\n20-jun-2021,0,21.0,0,9.5, ,1234\n"))
                .endsWith("\nBALLY,53.1,-8.2,20,2021-06-20,,9.5,21,12.34\n");
        assertThat(convert(top + "year,month,maxtp,mintp,mnmax,mnmin,rain,sun\n2021,6,28,2,19,9,15,150\n"))
                .endsWith(",2021-06,5,9,19,0.5\n");
    }

    @Test
    void metOffice() {
        assertThat(convert("""
                        Seaside
                        Location 100000E 200000N, Lat 51.500 Lon -1.250, 30m amsl
                           yyyy  mm   tmax    tmin      af    rain     sun
                                      degC    degC    days      mm   hours
                           2021   4   12.5*    ---       0    30.0   150.0Moved up the hill
                           2021   6   19.5    10.0       0*   60.0   180.0#  Provisional
                        Site closed
                        """)).isEqualTo("""
                        station,latitude,longitude,elevation_m,date,sunshine_h,tmin_c,tmax_c,precip_mm
                        Seaside,51.5,-1.25,30,2021-04,5,,12.5,1
                        Seaside,51.5,-1.25,30,2021-06,6,10,19.5,2
                        """);
    }

    @Test
    void inmetMonthly() {
        assertThat(convert("""
                        Nome: SERRA
                        Codigo Estacao: 80000
                        Latitude: -10.5
                        Longitude: -40.25
                        Altitude: 600
                        Periodicidade da Medicao: Mensal

                        Data Medicao;INSOLACAO TOTAL, MENSAL(h);NEBULOSIDADE, MEDIA MENSAL(décimos);
                        2021-06-30;22,5;null;
                        """)).endsWith("\nSERRA,-10.5,-40.25,600,2021-06,0.75,\n");
    }

    @Test
    void nasaPowerTakesUnitsFromItsLegend() {
        String top = """
                -BEGIN HEADER-
                Location: Latitude  10.5   Longitude -70.25
                ALLSKY_SFC_SW_DWN  Downward shortwave (kW-hr/m^2/day)
                T2M_MAX  Highest temperature (C)
                -END HEADER-
                """;

        assertThat(convert(top + "YEAR,MO,DY,ALLSKY_SFC_SW_DWN,T2M_MAX\n2021,6,20,5.0,-999.0\n"))
                .endsWith("\n10.5,-70.25,2021-06-20,,18\n");
        assertThat(convert(top + "PARAMETER,YEAR,JAN,FEB,MAR,ANN\nALLSKY_SFC_SW_DWN,2021,5,4,-999,4.5\n"))
                .endsWith(",2021-01,18\n10.5,-70.25,2021-02,14.4\n10.5,-70.25,2021-03,\n");
    }

    @Test
    void dssatPlacesValuesByTheirColumns() {
        assertThat(convert("""
                        *WEATHER DATA : Farm

                        @ INSI      LAT     LONG  ELEV   TAV   AMP REFHT WNDHT
                          FARM   20.500  -99.000   -99  16.0   8.0 -99.0 -99.0
                        @DATE  SRAD  TMAX  TMIN  RAIN
                        99365        25.0 -99.0   1.5
                        00001  18.0E 26.0 -10.5   0.0
                        """)).isEqualTo("""
                        station,latitude,date,tmin_c,tmax_c,precip_mm,global_mj
                        FARM,20.5,1999-12-31,,25,1.5,
                        FARM,20.5,2000-01-01,-10.5,26,0,18
                        """);
    }

    @Test
    void apsim() {
        assertThat(convert("""
                        [weather.met.weather]
                        latitude = -27.5 (DECIMAL DEGREES) ! checked in 2020
                        year day radn maxt mint rain
                        () () (MJ/m^2) (oC) (oC) (mm)
                        2021 2 24 30 18 0
                        """)).endsWith("\n-27.5,2021-01-02,18,30,0,24\n");
    }

    @Test
    void caboYearsAreOneStation() throws IOException {
        String top = "* A comment\n  5.50  52.00   7. -0.18 -0.55\n";
        Path first = write(folder.resolve("XX1.999"), top + "  1 1999 365  2200.  2.0  9.0  0.7  3.0  -99.\n");
        Path second = write(
                folder.resolve("XX1.000"),
                top + "-999 2000   1  1  1  1  1  1  1\n   1 2000   1  1500.  1.0  8.0  0.7  3.0  4.5\n");

        assertThat(convert(options(), second, first))
                .endsWith("\n52,5.5,7,1999-12-31,2,9,,2.2\n52,5.5,7,2000-01-01,1,8,4.5,1.5\n");
    }

    @Test
    void caboHoldsSunshineWhereItsCoefficientsArePositive() {
        assertThat(convert("  5.50  52.00   7.  0.25  0.45\n  1 1999 365  6.5  2.0  9.0  0.7  3.0  0.\n"))
                .contains("date,sunshine_h,", "1999-12-31,6.5,");
    }

    @Test
    void climwatLeavesOutItsComputedRadiation() {
        String text = "\"Location 1\",\"LAKE\",900,12.50,\"S.L.\",30.25,\" 01\"\n"
                + "  28.0 16.0 70.0 90.0 7.50 20.00 4.00\n".repeat(12);

        assertThat(convert(text)).doesNotContain("global_mj").endsWith("\nLAKE,-12.5,30.25,900,12,7.5,16,28,70\n");
    }
}
