package org.radiation.models.global;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.radiation.api.Variable.RH_PCT;
import static org.radiation.api.Variable.SUNSHINE_H;

import org.assertj.core.data.Offset;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.radiation.api.Series;

/**
 * Every correlation against check values calculated independently from its formula, on the {@link ReferenceDay}. They
 * catch slips in the code; they cannot show that a coefficient is the published one.
 */
class CheckValuesTest {
    private static final Offset<Double> ROUNDING = within(0.000051);
    private static final Offset<Double> QUADRATURE = within(0.0002);

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            angstrom-prescott         | 0.3500 | 0.5000 | 0.6500
            page-1961                 | 0.3260 | 0.4700 | 0.6140
            frere-popov               | 0.2900 | 0.4550 | 0.6200
            glover-mcculloch          | 0.3262 | 0.4822 | 0.6382
            rietveld                  | 0.3040 | 0.4900 | 0.6760
            bahel-1986                | 0.2854 | 0.4510 | 0.6166
            bahel-1987                | 0.3123 | 0.4850 | 0.6397
            ogelman                   | 0.3245 | 0.4975 | 0.6449
            akinoglu-ecevit           | 0.3028 | 0.4975 | 0.6418
            samuel                    | 0.2335 | 0.4725 | 0.6485
            newland                   | 0.3012 | 0.4888 | 0.6435
            ampratwum-dorvlo          | 0.4636 | 0.5626 | 0.6135
            almorox-hontoria          | 0.3510 | 0.4833 | 0.6619
            gopinathan-1988           | 0.2702 | 0.5178 | 0.7007
            dogniaux-lemoine          | 0.3496 | 0.5064 | 0.6632
            kilic-ozturk              | 0.3601 | 0.4774 | 0.5947
            zabara                    | 0.3511 | 0.4981 | 0.6355
            soler                     | 0.3240 | 0.5100 | 0.6960
            tiwari-sangeeta           | 0.3119 | 0.5707 | 0.7046
            benson                    | 0.3460 | 0.5050 | 0.6640
            hay-1979                  | 0.3090 | 0.4967 | 0.6753
            suehrcke                  | 0.3130 | 0.4950 | 0.6261
            yang-hybrid               | 0.3268 | 0.5104 | 0.6435
            swartman-ogunlade         | 0.3928 | 0.5448 | 0.6443
            abdalla                   | 0.2970 | 0.4347 | 0.5724
            chen-sunshine-temperature | 0.3356 | 0.4794 | 0.6082
            garg-garg                 | 0.4502 | 0.5702 | 0.6902
            reddy-1971                | 0.3399 | 0.4103 | 0.4806
            sabbagh-1977              | 0.3811 | 0.4788 | 0.6014
            """)
    void clearnessAtThreeSunshineFractions(String name, double at20Pct, double at50Pct, double at80Pct) {
        NamedModel model = NamedModel.find(name);
        assertThat(model.clearnessIndex(ReferenceDay.withSunshineFraction(0.2))).isCloseTo(at20Pct, tolerance(name));
        assertThat(model.clearnessIndex(ReferenceDay.withSunshineFraction(0.5))).isCloseTo(at50Pct, tolerance(name));
        assertThat(model.clearnessIndex(ReferenceDay.withSunshineFraction(0.8))).isCloseTo(at80Pct, tolerance(name));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            hargreaves-samani       | 0.3919 | 0.5543 | 0.6788
            samani-2000             | 0.5122 | 0.5165 | 0.9431
            annandale               | 0.3972 | 0.5617 | 0.6880
            allen-1997              | 0.4044 | 0.5719 | 0.7004
            bristow-campbell        | 0.2563 | 0.6675 | 0.7478
            bristow-campbell-scaled | 0.2136 | 0.5570 | 0.7210
            donatelli-campbell      | 0.1794 | 0.4696 | 0.6383
            weiss                   | 0.1571 | 0.4570 | 0.6595
            mahmood-hubbard         | 0.2622 | 0.4782 | 0.6616
            thornton-running        | 0.4248 | 0.6524 | 0.7134
            almorox-humidity        | 0.2747 | 0.4613 | 0.5377
            """)
    void clearnessAtThreeTemperatureRanges(String name, double at6C, double at12C, double at18C) {
        NamedModel model = NamedModel.find(name);
        assertThat(model.clearnessIndex(ReferenceDay.withTemperatureRangeC(6))).isCloseTo(at6C, tolerance(name));
        assertThat(model.clearnessIndex(ReferenceDay.withTemperatureRangeC(12))).isCloseTo(at12C, tolerance(name));
        assertThat(model.clearnessIndex(ReferenceDay.withTemperatureRangeC(18))).isCloseTo(at18C, tolerance(name));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            black-1956     | 0.7167 | 0.5185 | 0.2379
            kasten-czeplak | 0.7576 | 0.7060 | 0.4931
            """)
    void clearnessAtThreeCloudCovers(String name, double at20Pct, double at50Pct, double at80Pct) {
        NamedModel model = NamedModel.find(name);
        assertThat(model.clearnessIndex(ReferenceDay.withCloudFraction(0.2))).isCloseTo(at20Pct, ROUNDING);
        assertThat(model.clearnessIndex(ReferenceDay.withCloudFraction(0.5))).isCloseTo(at50Pct, ROUNDING);
        assertThat(model.clearnessIndex(ReferenceDay.withCloudFraction(0.8))).isCloseTo(at80Pct, ROUNDING);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            elagib-mansell(a=0.3,b=0.9)                                     | 0.51480
            elagib-mansell-power(a=0.2,b=0.5,c=0.7)                         | 0.54968
            hunt-simple(a=0.15,b=-0.9)                                      | 0.49362
            hunt-rain(a0=-0.5,a1=0.14,a2=0.06,a3=-0.3,a4=0.01)              | 0.47862
            chen-sqrt(a=0.2,b=-0.15)                                        | 0.54282
            chen-log(a=0.28,b=-0.16)                                        | 0.53577
            goodin(a=0.68,b=0.3,c=2.02)                                     | 0.53441
            meza-varas(b=0.008)                                             | 0.51300
            de-jong-stewart(a=0.13,b=0.6,c=-0.03,d=0.001)                   | 0.51732
            hassan-2016(a=0.0008,b=0.7,c=0.35)                              | 0.54292
            mccaskill(a=0.65,b=-1,c=-4,d=-2)                                | 0.50560
            mccaskill-fourier(a0=18,a1=-9,a2=2,a3=-1,a4=0.5,b=-1,c=-4,d=-2) | 0.51165
            liu-scott(a=0.7,b=0.05,c=1.4,d=-0.05,e=-0.2,f=-0.1,g=0.6)       | 0.45670
            almorox-2011(a=0.32,b=0.25,c=0.4,d=-2)                          | 0.50234
            almorox-humidity                                                | 0.38668
            supit-van-kappel(a=0.08,b=0.35,c=-0.4)                          | 0.54228
            swartman-ogunlade-fraction(a=60,b=0.4,c=-0.25)                  | 0.50753
            swartman-ogunlade-clearness(a=0.3,b=0.5,c=-0.002)               | 0.48000
            ojosu-komolafe(a=0.45,b=0.4,c=-0.1,d=-0.2)                      | 0.52455
            sayigh-universal(psi=1.5)                                       | 0.39958
            reddy-1971@coastal                                              | 0.50091
            sabbagh-1977@coastal                                            | 0.59662
            yang-hybrid-monthly                                             | 0.52475
            hargreaves-samani@coastal                                       | 0.65818
            hargreaves-samani@arid                                          | 0.58890
            annandale@coastal                                               | 0.66706
            allen-1997@coastal                                              | 0.67279
            frere-popov@dry-tropical                                        | 0.52000
            frere-popov@humid-tropical                                      | 0.54200
            fao56-island                                                    | 0.58448
            """)
    void clearnessOnAShoweryDay(String name, double expected) {
        assertThat(NamedModel.find(name).clearnessIndex(ReferenceDay.showery())).isCloseTo(expected, tolerance(name));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({"swartman-ogunlade, 420", "swartman-ogunlade-exponential, 407", "swartman-ogunlade-linear, 423"})
    void swartmanAndOgunladeInCaloriesAtSixHoursAndSeventyPercent(String name, double expectedCal) {
        Series weather = ReferenceDay.weather().with(SUNSHINE_H, 6, 6, 6).with(RH_PCT, 70, 70, 70);
        assertThat(NamedModel.find(name).globalMj(ReferenceDay.of(weather)) / 0.04184)
                .isCloseTo(expectedCal, within(0.5));
    }

    private static Offset<Double> tolerance(String name) {
        boolean integratesOverTheDay = name.startsWith("yang-hybrid") || name.equals("thornton-running");
        return integratesOverTheDay ? QUADRATURE : ROUNDING;
    }
}
