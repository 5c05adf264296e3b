#!/usr/bin/env python3
"""Writes this folder's two CSV files. Their stations and weather are made up.

Radiation follows the formulas of formulas.toml with known coefficients, plus noise, so a calibration has a right answer.
"""

import calendar
import math
import random
from datetime import date
from pathlib import Path
from statistics import fmean

GLOBAL_A, GLOBAL_B, GLOBAL_C = 0.21, 0.52, 0.06
DIFFUSE_A, DIFFUSE_B = -2.6, 5.8
NOISE = 0.005  # the standard deviation of H/H0 and of Hd/H
WEATHER_COLUMNS = "station,latitude,date,sunshine_h,visibility_km"


def sun(latitude_deg, day):
    """Returns H0 in MJ/m2 and the day length in hours, by FAO-56 equations 21 to 25 and 34."""
    season = 2 * math.pi * day.timetuple().tm_yday / 365
    latitude, declination = math.radians(latitude_deg), 0.409 * math.sin(season - 1.39)
    sunset = math.acos(-math.tan(latitude) * math.tan(declination))
    height = sunset * math.sin(latitude) * math.sin(declination)
    height += math.cos(latitude) * math.cos(declination) * math.sin(sunset)
    return 24 * 60 / math.pi * 0.0820 * (1 + 0.033 * math.cos(season)) * height, 24 / math.pi * sunset


def month_of(station, latitude_deg, year, month):
    """Returns the weather columns and the radiation columns of one row."""
    days = [date(year, month, 1 + day) for day in range(calendar.monthrange(year, month)[1])]
    extraterrestrial_mj, daylength_h = map(fmean, zip(*(sun(latitude_deg, day) for day in days)))
    sunshine_h = round(random.uniform(0.35, 0.9) * daylength_h, 1)
    visibility_km = random.randint(6, 40)
    clearness = GLOBAL_A + GLOBAL_B * sunshine_h / daylength_h + GLOBAL_C * math.log(visibility_km / 20)
    clearness += random.gauss(0, NOISE)
    diffuse_fraction = 1 / (1 + math.exp(DIFFUSE_A + DIFFUSE_B * clearness)) + random.gauss(0, NOISE)
    global_mj = clearness * extraterrestrial_mj
    weather = f"{station},{latitude_deg},{year}-{month:02},{sunshine_h},{visibility_km}"
    return weather, f"{global_mj:.2f},{diffuse_fraction * global_mj:.2f}"


def write(name, lines):
    (Path(__file__).parent / name).write_text("\n".join(lines) + "\n")


random.seed(1)
measured = [
    ",".join(month_of(f"synthetic-{number}", latitude_deg, year, month))
    for number, latitude_deg in enumerate([24.5, 26.0, 27.5, 29.0], start=1)
    for year in (2019, 2020, 2021)
    for month in range(1, 13)
]
write("synthetic-network.csv", [WEATHER_COLUMNS + ",global_mj,diffuse_mj", *measured])
unmeasured = [month_of("synthetic-5", 26.8, 2022, month)[0] for month in range(1, 13)]
write("synthetic-neighbour.csv", [WEATHER_COLUMNS, *unmeasured])
