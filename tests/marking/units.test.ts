// Units as students write them. Each conversion was worked out from the units' definitions.
import { numeric, tex } from "../../src/dsl/index.js";
import { marks } from "./marks.js";

const of = (value, unit) => numeric(value, { sigfigs: 3, unit });

marks("12 m/s", of(12, "m/s"), {
  right:
    "12m/s | 12 m/sec | 12 m.s-1 | 12 m·s⁻¹ | 12 m s^-1 | 12 m*s^(-1) | 12 metres per second | " +
    "12 Meter pro Sekunde | 12 mètres par seconde | 12 metros por segundo | 12 mps | 43.2 kph | " +
    "43.2 km/hr | 43.2 KM/H | 43.2 Km/h | 26.8 mph | 26.8 m.p.h. | 26.8 miles an hour | 12 (m/s) | " +
    "12 [m/s] | v = 12 m/s | The answer is 12 m/s | approx. 12 m/s | 12 m/s (3 s.f.) | 12 m/s. | " +
    "1200 cm/s | 39.4 ft/s | 12 m / s | ~12 m/s | 12.0 m/s approx | 43.2 kmh-1 | 12 \\mathrm{m/s} | " +
    "12\\,\\text{m/s} | 43,2 km/Std | 23.3 knots",
  unsettled:
    "12 m | 12 m/s^2 | 12 s/m | 12 m/s down | -12 m/s west | 12 m/s or 13 m/s | 12 cubits | " +
    "12 M/S | not 12 | 12 ± 1 m/s | 12 kg | twelve | 12 m/s x | more than 12 m/s | " +
    "12 m/",
  wrong: "13 m | 13 m/s down | 12 mph | -12 m/s | 120 m/s | 15 metres per second | 12 cm/s",
});
marks("9.81 m/s^2", of(9.81, "m/s^2"), {
  right:
    "9.81 m/s2 | 9.81 m/s² | 9.81 m/s/s | 9.81 ms-2 | 9.81 N/kg | 9.81 metres per second squared | " +
    "9.81 meters per second per second | 9.81 m/sec^2 | 9.81 (m/s)/s | 9.81 m/s**2 | 32.2 ft/s^2 | " +
    "9.81 m/(s^2) | 9,81 mètres par seconde carrée | 9.81 m/s^{2}",
  unsettled: "9.81 m/s | 9.81 (m/s)^2 | 9.81 g",
});
marks("9.876 m/s", of(9.876, "m/s"), {
  right: "35.6 km/h | 35.55 km/h",
  wrong: "36 km/h | 35.8 km/h",
});
marks("4.18 J/(g K)", of(4.18, "J/(g K)"), {
  right:
    "4.18 J/gK | 4.18 J/g°C | 4.18 J/gC | 4.18 J g-1 K-1 | 4.18 Jg-1K-1 | 4180 J/kg/K | " +
    "4.18 kJ/(kg·°C) | 4.18 J/g*K | 4.18 J/g-K | 4.18 J/g deg C | " +
    "4.18 joules per gram per degree Celsius | 4.18 J/g oC",
});
marks("0.6 W/mK", of(0.6, "W/mK"), {
  right: "0.6 W/(m K) | 0.6 W/m/K | 0.6 Wm-1K-1 | 0.6 W/m°C",
});
marks("0.6 W/(m K)", of(0.6, "W/(m K)"), {
  right: "0.6 W/mK",
});
marks("6.67e-11 N m^2/kg^2", of(6.67e-11, "N m^2/kg^2"), {
  right: "6.67e-11 Nm^2/kg^2 | 6.67 x 10^-11 N·m²·kg⁻² | 6.67E-11 m3/kg s2 | 6.67e-11 Nm2kg-2",
});
marks("25 °C", of(25, "°C"), {
  right:
    "25 C | 25°c | 25 degrees | 25 degrees C | 25 Grad Celsius | 25 ºC | 25 oC | 298 K | " +
    "298.15 kelvin | 77 F | 77 degrees Fahrenheit | 25 ° C | 25 degC | 25 deg. C | 25 C° | " +
    "25 grados centígrados | 25 c | 25 celsius",
  unsettled: "25 K | 25 coulombs | 25 below zero | 45 °F",
  wrong: "25 F | 25 °F | 30 C",
});
marks("-5 °C", of(-5, "°C"), {
  unsettled: "5 °C below zero | 5 degrees below",
});
marks("300 K", of(300, "K"), {
  right: "26.85 °C | 300 °K | 300 Kelvins | 300K",
});
marks("0.25 mol/L", of(0.25, "mol/L"), {
  right:
    "0.25 M | 250 mM | 0.25 mol dm-3 | 0.25 moldm-3 | 0.25 molar | 0.25 mol/l | 0.25 Mol/L | " +
    "0.25 mol L⁻¹ | 0.25 mols/L | 0.25M",
  unsettled: "0.25 mol | 0.25 mol/kg | 0.25 M HCl | 250 mm",
});
marks(
  "0.25 mol/L after a question",
  of(0.25, "mol/L"),
  {
    right: "0.25 M HCl | 0.25 M of HCl | 0.25 M H2 | 0.25 M Mg | The concentration is 0.25 M",
    wrong: "0.35 M HCl",
    unsettled: "0.25 M NaOH | 0.25 M g",
  },
  "en",
  "Find the concentration of HCl, given 3 g of Mg and $\\ce{H2}$.",
);
marks("12 mol", of(12, "mol"), {
  unsettled: "12000 mmol H2 | 12 mol N2 | 12 molecules",
});
marks("12 mol H2", of(12, "mol H2"), {
  right: "12 mol | 12 moles H2 | 12000 mmol",
  unsettled: "12 mol O2",
});
marks("5 mg", of(5, "mg"), {
  right:
    "5000 mcg | 5000 ug | 5000 µg | 5000 μg | 5 mgs | 0.005 grams | 5 milligrammes | " +
    "5 Milligramm | 5 miligramos",
  unsettled: "5 Mg | 5 mL",
  wrong: "5 g | 5 kg | 5 mcg",
});
marks("12 kg", of(12, "kg"), {
  right: "12 KG | 12 Kg | 12 kgs | 26.5 lbs | 26.5 pounds | 12000 gr | 12 kilogramos | 0.012 t",
  unsettled: "12 N | 12 kg m | 12 apples",
});
marks("12 kW", of(12, "kW"), {
  right: "12 kw | 12 KW | 12000 watts | 12 kJ/s | 16.1 hp",
  unsettled: "12 kWh",
});
marks("12 kWh", of(12, "kWh"), {
  right:
    "12 kwh | 12 kW h | 12 kW-h | 12 kilowatt hours | 12 kilowatt-hours | 12 Kilowattstunden | " +
    "43.2 MJ | 12 KWH | 12 kW.h",
});
marks("12 mV", of(12, "mV"), {
  unsettled: "12 MV",
  right: "12 mv",
});
marks("12 s", of(12, "s"), {
  unsettled: "12 S",
  right: "12 secs | 12 Sek. | 12 sec. | 0.2 min | 12 seconds total | 12 s in total | 12 segundos",
});
marks("12 mm", of(12, "mm"), {
  unsettled: "12 Mm | 12 mM",
});
marks("12 N m", of(12, "N m"), {
  unsettled: "12 nm | 12 mN | 12 N/m",
  right: "12 Nm | 12 N.m | 12 J | 12 newton-meters | 8.85 ft-lb | 8.85 lb ft | 12 m N | " + "12 Newtonmeter",
});
marks("12 nm", of(12, "nm"), {
  unsettled: "12 Nm",
  right: "120 Å | 1.2e-8 m",
});
marks("4.7 kΩ", of(4.7, "kΩ"), {
  right: "4700 ohms | 4.7 kOhm | 4.7 kohms | 4700 Ω | 4.7 kiloohms | 4.7 KΩ | 4.7 k ohm | " + "4.7 kilo-ohms",
});
marks("10 µF", of(10, "µF"), {
  right: "10 uF | 10 uf | 1e-5 F | 10 microfarads",
});
marks("20 m^2", of(20, "m^2"), {
  right:
    "20 sq m | 20 sq. m. | 20 square meters | 20 m2 | 20 qm | 20 Quadratmeter | 20 mètres carrés | " +
    "20 metros cuadrados | 20 sqm | 20 meters squared | 215 sq ft",
  unsettled: "20 m | 20 mm | 20 m3 | 20 squared | 20 min",
});
marks("20 cm^3", of(20, "cm^3"), {
  right: "20 cc | 20 mL | 20 ml | 20 cubic centimeters | 20 Kubikzentimeter | 20 cu cm | 0.02 L",
});
marks("10 gal", of(10, "gal"), {
  right: "10 gallons | 37.9 L | 40 quarts | 10 US gallons",
  wrong: "12 gallons",
});
marks("90 min", of(90, "min"), {
  right:
    "1 h 30 min | 1 hour and 30 minutes | 1h30min | 1h30 | 1h 30m | 1.5 hrs | 1 1/2 hours | 90 mins | 90' | " +
    "1 Std. 30 Min. | 1,5 heures",
  wrong: "1 h 20 min",
  unsettled: "1:30 | 90 m | 1 hour thirty | 1 h 90 min",
});
marks("63 in", of(63, "in"), {
  right: '5 ft 3 in | 5\'3" | 63" | 63 inches | 63 in. | 160 cm',
});
marks("30.5 °", of(30.5, "°"), {
  right: "30° 30' | 30.5 deg | 0.532 rad | 30.5 Grad",
  unsettled: "30.5 °C | 30.5° S",
});
marks("10 rad/s", of(10, "rad/s"), {
  right: "95.5 rpm | 10 1/s | 10 /s | 10 radians per second | 10 rad/sec | 10 rads/s",
});
marks("50 Hz", of(50, "Hz"), {
  right: "50 hz | 50 s-1 | 50 cycles per second | 0.05 kHz | 50 HZ | 3000 rpm | 50 per second",
});
marks("600 rpm", of(600, "rpm"), {
  right: "600 RPM | 600 U/min | 600 tr/min | 600 rev/min | 10 Hz | 62.8 rad/s",
});
marks("72 bpm", of(72, "bpm"), {
  right: "72 beats per minute | 72/min | 72 BPM",
});
marks("101 kPa", of(101, "kPa"), {
  right:
    "101 kpa | 101 KPa | 1.01 bar | 1010 hPa | 1010 mbar | 0.997 atm | 758 mm Hg | 758 torr | " +
    "14.6 psi | 101000 N/m2 | 101 kN/m^2",
});
marks("250 kcal", of(250, "kcal"), {
  right: "250 Cal | 250 Calories | 250000 calories | 1046 kJ | 250 Kcal | 250 kilocalories",
  unsettled: "250 cal",
});
marks("8 MB", of(8, "MB"), {
  right: "8 megabytes | 64 Mb | 8000 kB | 8 mb | 8 Mo",
  unsettled: "8 Mb | 8192 KB",
});
marks("100 Mbps", of(100, "Mbps"), {
  right: "100 Mbit/s | 100 Mb/s | 12.5 MB/s | 100 mbps | 0.1 Gbps",
});
marks("5 L/100 km", of(5, "L/100 km"), {
  right: "5 l/100km | 5 liters per 100 km | 0.05 L/km",
});
marks("90 mg/dL", of(90, "mg/dL"), {
  right: "90 mg/dl | 0.9 g/L | 90 mg/100 mL",
});
marks("21 gtt/min", of(21, "gtt/min"), {
  right: "21 drops per minute | 21 gtts/min | 21/min",
});
marks("500 cells/mL", of(500, "cells/mL"), {
  right: "500 cells per mL | 500000 cells/L | 500 /mL",
});
marks("3 widgets/h", of(3, "widgets/h"), {
  right: "3 widgets per hour | 72 widgets/day | 3 per hour",
  unsettled: "3 gadgets/h | 3 kg",
});
marks("5.25 %", of(5.25, "%"), {
  right:
    "5.25 percent | 5,25 pour cent | 5.25 pct | 5.25 por ciento | 5.25\\% | 52.5 ‰ | " + "525 basis points",
  unsettled: "5.25% p.a. | 5.25% decrease",
});
marks(
  "5.25 % after a question",
  of(5.25, "%"),
  {
    right: "5.25% interest | 5.25 %/year",
    unsettled: "5.25% per month",
  },
  "en",
  "What is the interest per year?",
);
marks("2.5 million $", of(2.5, "million $"), {
  right: "$2.5 million | $2,500,000 | 2.5",
});
marks("a unit in TeX", of(2, tex`\mathrm{\mu m^{2}}`), { right: "2 µm² | 2e-12 m^2 | 2 um2", wrong: "3 µm" });
marks("a unit that starts with a digit", of(5, "10^3 kg"), { right: "5 | 5 10^3 kg", unsettled: "5000 kg" });
