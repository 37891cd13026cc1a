// The units that are known, as students write them in English, German, French and Spanish.
//
//   what it is | symbols | names | prefixes that its symbols take
//
// What it is: a factor and the symbols of earlier rows, or `base`. `count` is a base that may also be left
// out, as in "cells/mL". A symbol is matched with its capitals; a name without capitals, accents and plural
// endings, `_` standing for a space. The first name is the one that `check` shows. A spelling in several
// rows has several meanings, the likeliest first. `SI` is G M k m µ n p.

const MECHANICS = `
base | m | metre meter metro mtr mts | SI c d h f
base | g | gram gramme gramm gramo gm gms gr grs | SI c d
base | s | second sec secs sek sekunde seconde segundo seg | SI f
kg | | kilogram kilo kgs
mg | | milligram mgs
µg | | microgram mcg
km | | kilometre kms
cm | | centimetre cms
1e-6 m | | micron
1e-10 m | Å | angstrom
0.0254 m | in " | inch zoll pouce pulgada
12 in | ft ' | foot feet fuss pied pie
3 ft | yd | yard yds
5280 ft | mi | mile meile milla
6 ft | | fathom
660 ft | | furlong
3 mi | | league
1852 m | nmi NM | nautical_mile seemeile mille_marin mille_nautique milla_nautica
149597870700 m | AU au AE UA | astronomical_unit
9460730472580800 m | ly Lj | light_year lightyear lichtjahr annee_lumiere ano_luz
299792458 m | | light_second lichtsekunde
17987547480 m | | light_minute lichtminute
3.085677581491367e16 m | pc | parsec | k M G
1e4 m^2 | ha | hectare hektar hectarea
43560 ft^2 | ac | acre
dm^3 | L | litre liter litro ltr lt lts | SI c d h f
dm^3 | l | litre | k h d c m µ n
mL | | millilitre mls
cm^3 | cc | cubic_centimetre ccm
m^2 | qm | square_metre
m^3 | cbm | cubic_metre
231 in^3 | gal | US_gallon gallon gallone galon gals
4.54609 L | gal | imperial_gallon gallon gallone galon gals uk_gallon
0.25 gal | qt | quart
0.125 gal | pt | US_pint pint
0.56826125 L | pt | imperial_pint pint
0.0625 gal | | cup
0.00390625 gal | tbsp | tablespoon
tbsp /3 | tsp | teaspoon
42 gal | bbl | barrel baril barril
2150.42 in^3 | bu | bushel
0.45359237 kg | lb lbm | pound lb lbs pound_mass libra livre
0.0625 lb | oz | ounce unze once onza
0.0078125 gal | oz | fluid_ounce fl_oz floz ounce
lb /7000 | | grain gr
0.0625 oz | | dram
0.2 g | ct | carat karat quilate
14 lb | st | stone
1000 kg | t | tonne metric_ton tonelada | k M G
2000 lb | | short_ton ton us_ton
2240 lb | | long_ton ton
t | | tonne ton
1.6605390666e-27 kg | u Da | dalton amu uma atomic_mass_unit
1000 Da | kDa | kilodalton
60 s | ' | minute min mins minuto mn
s | " | second
3600 s | h | hour hr hrs stunde std heure hora
24 h | d | day tag jour dia
7 d | | week wk wks woche semaine semana
14 d | | fortnight
365.25 d | yr y | year yr yrs jahr an ans annee ano annum
1e6 yr | Myr Ma | megayear
1e9 yr | Gyr Ga | gigayear
365 d | yr y | year_of_365_days year yr yrs jahr an ans annee ano annum
yr /12 | | month mo mos monat mois mes
10 yr | | decade jahrzehnt decennie decada
100 yr | | century centuries jahrhundert siecle siglo
km h^-1 | | kilometre_per_hour kph kmph kmh kmhr stundenkilometer kilometre_heure
mi h^-1 | | mile_per_hour mph
m s^-1 | mps | metre_per_second
ft s^-1 | fps | foot_per_second
nmi h^-1 | kn kt | knot kts knoten noeud nudo
mi gal^-1 | | mile_per_gallon mpg
gal s^-1 /60 | | gallon_per_minute gpm
ft^3 s^-1 | | cubic_foot_per_second cfs
ft^3 s^-1 /60 | | cubic_foot_per_minute cfm
kg m s^-2 | N | newton | SI
9.80665 N | kgf kp | kilogram_force kilopond
9.80665 lb m s^-2 | lbf lb | pound_force lb lbs pound libra livre lb_f
1000 lbf | | kip
1e-5 N | dyn | dyne dina
lbf s^2 ft^-1 | | slug
N m^-2 | Pa | pascal | SI h
1e5 Pa | bar | bar bares | m k
101325 Pa | atm | atmosphere atm atmosphare atmosfera
atm /760 | Torr | torr | m
Torr | | millimetre_of_mercury mmhg mm_hg millimeter_of_mercury mm_of_hg mm_de_hg
25.4 Torr | | inch_of_mercury inhg in_hg
98.0665 Pa | | centimetre_of_water cmh2o cm_h2o
lbf in^-2 | psi | pound_per_square_inch psi
1000 psi | | kip_per_square_inch ksi
lbf ft^-2 | | pound_per_square_foot psf
N m | J | joule julio | SI T
J | Nm | newton_metre newtonmeter
1000 J | kNm | kilonewton_metre
J s^-1 | W | watt vatio | SI T
W h | Wh Whr | watt_hour wattstunde wattheure | m k M G T
1.602176634e-19 J | eV | electronvolt electron_volt elektronenvolt electronvoltio | m k M G T
4.184 J | cal | calorie kalorie caloria | k
kcal | Cal | kilocalorie calorie kalorie caloria
1e-7 J | | erg ergio
1055.05585262 J | | British_thermal_unit btu
105480400 J | | therm
550 lbf ft s^-1 | hp | horsepower horse_power
735.49875 W | PS ch CV | metric_horsepower pferdestarke
0.1 Pa s | P | poise | c
cm^2 s^-1 | St | stokes | c
base | rad | radian radiant bogenmass rads | m µ
1 | rad | radian radiant rads
0.017453292519943295 rad | ° | degree deg grad degre grado
0.9 ° | gon | gradian
° /60 | ' | arcminute arcmin bogenminute
° /3600 | " | arcsecond arcsec bogensekunde
360 ° | rev | revolution rev revs rotation turn cycle umdrehung tour tr vuelta revolucion ciclo
1 | rev U | revolution rev revs rotation turn cycle umdrehung tour tr vuelta revolucion ciclo
rev s^-1 | Hz | hertz hercio rps | SI T
s^-1 | Hz | hertz hercio rps | SI T
rev s^-1 /60 | | revolution_per_minute rpm upm
s^-1 /60 | | revolution_per_minute rpm upm
count | sr | steradian`;

const HEAT_AND_FIELDS = `
base | A | ampere amp amperio | SI
A s | C | coulomb culombio | SI
A h | Ah | ampere_hour amperestunde | m
W A^-1 | V | volt voltio | SI
V A^-1 | Ω | ohm ohmio | SI
1000 Ω | | kilohm
1e6 Ω | | megohm
A V^-1 | S | siemens mho | m µ n
C V^-1 | F | farad faradio | m µ n p
V s | Wb | weber | m µ n
Wb m^-2 | T | tesla | m µ n p
1e-4 T | G | gauss | m
Wb A^-1 | H | henry henries henrio | m µ n
W | VA | volt_ampere voltampere | k M
W | var VAR VAr | volt_ampere_reactive | k M
1e-8 Wb | Mx | maxwell
79.57747154594767 A m^-1 | Oe | oersted
base | K | kelvin deg_k degree_k degk grad_kelvin grado_kelvin | m µ n
K from 0 | °K | degree_Kelvin
K from 273.15 | °C C oC | degree_Celsius celsius celcius degree_celcius centigrade degree_centigrade deg_c degree_c degc °_celsius deg_celsius grad_celsius grad_c degre_celsius degre_c grado_celsius grado_c grado_centigrado centigrado
5 K /9 from 459.67 | °F F oF | degree_Fahrenheit fahrenheit farenheit degree_farenheit deg_f degree_f degf °_fahrenheit deg_fahrenheit grad_fahrenheit degre_fahrenheit grado_fahrenheit
5 K /9 from 0 | °R | rankine degree_rankine
base | cd | candela
cd | lm | lumen
lm m^-2 | lx | lux
m^-1 | dpt D | dioptre diopter dioptrie dioptria
base | dB | decibel dezibel decibelio
base | dBm | decibel_milliwatt
s^-1 | Bq | becquerel | SI T
3.7e10 Bq | Ci | curie | m µ n p
J kg^-1 | Gy | gray | c m µ
base | Sv | sievert | m µ
0.01 Sv | rem | rem | m`;

const CHEMISTRY_AND_MEDICINE = `
base | mol | mole mol | SI
mol L^-1 | M | molar | m µ n p
mol kg^-1 | | molal
mol s^-1 | kat | katal | m µ n
base | Eq eq | equivalent | m µ
base | Osm | osmole | m
base | IU UI IE U | international_unit | m k
count | | molecule molekul molecula
count | | atom atomo
count | | particle teilchen particule particula
count | | ion
count | | electron elektron
count | | photon foton
count | | cell zelle cellule celula
count | CFU | colony colonies
count | | tablet tab tabs tablette comprime comprimido tableta pill
count | | capsule kapsel capsula
count | | dose dosis
count | | drop gtt gtts tropfen goutte gota
count | beat | beat schlag battement latido
beat s^-1 /60 | | beat_per_minute bpm
s^-1 /60 | | beat_per_minute bpm`;

const NUMBERS_AND_DATA = `
0.01 | % | percent per_cent pct prozent pourcent pour_cent por_ciento porciento
0.001 | ‰ | per_mille permille promille pour_mille por_mil
1e-6 | | part_per_million ppm
1e-9 | | part_per_billion ppb
0.01 | pp | percentage_point prozentpunkt point_de_pourcentage punto_porcentual
1e-4 | bp bps | basis_point basispunkt
12 | | dozen dutzend douzaine docena
100 | | hundred hundert
1000 | | thousand tausend tsd mille millier mil
1e6 | | million mio millon mln mn mil
1e9 | | billion bn milliard mrd mil_millones
1e12 | | trillion billion billon
base | bit b | bit | k M G T
1000 b | Kb Kbit | kilobit
8 b | B | byte octet | k M G T P
1000 B | KB ko Ko | kilobyte
1e6 B | Mo | megabyte
1e9 B | Go | gigabyte
1024 B | KiB KB kB | kibibyte kilobyte
1024 KiB | MiB MB | mebibyte megabyte
1024 MiB | GiB GB | gibibyte gigabyte
1024 GiB | TiB TB | tebibyte terabyte
b s^-1 | bps | bit_per_second | k M G
B s^-1 | Bps | byte_per_second | k M G
count | px | pixel
count | | person people personne persona einwohner inhabitant habitant leute
count | | unit einheit unite unidad item piece stuck stk pcs pieza
count | | time mal fois vez veces
count | | point pts punkt punto`;

const MONEY = `
base | USD $ US$ | US_dollar dollar dolar usd buck
base | EUR € | euro eur
base | GBP £ | pound_sterling pound gbp quid pfund livre libra
base | JPY ¥ | yen jpy
base | CNY ¥ | yuan cny rmb renminbi
base | INR ₹ Rs | rupee inr rupie roupie rupia
base | CHF Fr | Swiss_franc franc franken franco chf
base | CAD $ CA$ C$ | Canadian_dollar dollar cad
base | AUD $ A$ AU$ | Australian_dollar dollar aud
base | NZD $ NZ$ | New_Zealand_dollar dollar nzd
base | SGD $ S$ | Singapore_dollar dollar
base | HKD $ HK$ | Hong_Kong_dollar dollar
base | MXN $ MX$ | Mexican_peso peso mxn
base | ARS $ | Argentine_peso peso
base | CLP $ | Chilean_peso peso
base | COP $ | Colombian_peso peso
base | BRL R$ | Brazilian_real reais
base | SEK kr | Swedish_krona krona kronor
base | NOK kr | Norwegian_krone krone kroner
base | DKK kr | Danish_krone krone kroner
base | PLN zł | zloty
base | ZAR | rand
base | KRW ₩ | South_Korean_won
0.01 USD | ¢ ct | cent centavo penny pennies
0.01 EUR | ¢ ct | euro_cent cent centime centimo
0.01 CAD | ¢ | Canadian_cent cent
0.01 AUD | ¢ | Australian_cent cent
0.01 GBP | p | pence penny pennies
0.01 CHF | Rp | rappen centime`;

export const VOCABULARY = [MECHANICS, HEAT_AND_FIELDS, CHEMISTRY_AND_MEDICINE, NUMBERS_AND_DATA, MONEY];

export interface Prefix {
  readonly power: number;
  readonly signs: readonly string[];
  readonly names: readonly string[];
}

export const PREFIXES: readonly Prefix[] = [
  { power: 15, signs: ["P"], names: ["peta"] },
  { power: 12, signs: ["T"], names: ["tera"] },
  { power: 9, signs: ["G"], names: ["giga"] },
  { power: 6, signs: ["M"], names: ["mega"] },
  { power: 3, signs: ["k"], names: ["kilo"] },
  { power: 2, signs: ["h"], names: ["hecto", "hekto"] },
  { power: -1, signs: ["d"], names: ["deci", "dezi"] },
  { power: -2, signs: ["c"], names: ["centi", "zenti"] },
  { power: -3, signs: ["m"], names: ["milli", "mili"] },
  { power: -6, signs: ["µ", "u"], names: ["micro", "mikro"] },
  { power: -9, signs: ["n"], names: ["nano"] },
  { power: -12, signs: ["p"], names: ["pico", "piko"] },
  { power: -15, signs: ["f"], names: ["femto"] },
];

/** The symbols that people run together, as in `kgm/s` and `Jmol-1K-1`. */
export const JOINABLE =
  "kg mg g km dm cm mm m s h min kN N kJ J kW W K °C C mol A V mPa kPa Pa atm mL L l Ω T lbf lb ft rad".split(
    " ",
  );
