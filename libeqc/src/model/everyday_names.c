#include "everyday_names.h"

#include "notation.h"

#include <string.h>

/* clang-format off */
#define PURE(species) EQC_MOLES, {{species, 1}}
#define BLEND(percent, first, rest) EQC_MASSES, {{first, percent}, {rest, 100 - (percent)}}
/* So many per cent of NO, which is all bound: 2 NO + N2O4 = 2 N2O3. */
#define MON(percent) BLEND((percent) * 76.0116 / 30.0061, "N2O3(L)", "N2O4(L)")
/* clang-format on */

static const named_feed FEEDS[] = {
    /* An abbreviation is the propellant as it is loaded. */
    {{"LOX", "LO2", "liquid-oxygen"}, PURE("O2(L)")},
    {{"GOX", "GO2", "oxygen"}, PURE("O2")},
    {{"LH2", "liquid-hydrogen"}, PURE("H2(L)")},
    {{"GH2", "hydrogen"}, PURE("H2")},
    {{"LCH4", "liquid-methane"}, PURE("CH4(L)")},
    {{"GCH4", "methane"}, PURE("CH4")},
    {{"LN2", "liquid-nitrogen"}, PURE("N2(L)")},
    {{"GN2", "nitrogen"}, PURE("N2")},
    {{"LF2", "liquid-fluorine"}, PURE("F2(L)")},
    {{"LNH3", "liquid-ammonia"}, PURE("NH3(L)")},
    {{"LC3H8", "liquid-propane"}, PURE("C3H8(L)")},
    {{"LN2O", "nitrous", "liquid-nitrous-oxide"}, PURE("N2O(L)")},
    {{"RP1", "kerosene", "kerosine"}, PURE("RP-1")},
    {{"Jet-A", "Jet-A1"}, PURE("Jet-A(L)")},
    {{"JP4"}, PURE("JP-4")},
    {{"JP5"}, PURE("JP-5")},
    {{"JP7"}, PURE("JP-7")},
    {{"JP-10"}, PURE("JP-10(L)")},
    {{"MMH", "monomethylhydrazine"}, PURE("CH6N2(L)")},
    {{"UDMH"}, PURE("C2H8N2(L),UDMH")},
    {{"NTO"}, PURE("N2O4(L)")},
    {{"CTF"}, PURE("CLF3(L)")},
    {{"AP", "ammonium-perchlorate"}, PURE("NH4CLO4(I)")},
    {{"AN", "ammonium-nitrate"}, PURE("NH4NO3(IV)")},
    {{"KN", "potassium-nitrate"}, PURE("KNO3(a)")},
    {{"IPA", "isopropyl-alcohol", "2-propanol"}, PURE("isopropanol")},
    /* A chemical name is the substance as it is at 298.15 K and 1 atm. */
    {{"acetylene"}, PURE("C2H2,acetylene")},
    {{"ammonia"}, PURE("NH3")},
    {{"argon"}, PURE("Ar")},
    {{"butane"}, PURE("C4H10,n-butane")},
    {{"carbon-dioxide"}, PURE("CO2")},
    {{"carbon-monoxide"}, PURE("CO")},
    {{"chlorine"}, PURE("CL2")},
    {{"ethane"}, PURE("C2H6")},
    {{"ethylene"}, PURE("C2H4")},
    {{"fluorine"}, PURE("F2")},
    {{"helium"}, PURE("He")},
    {{"isobutane"}, PURE("C4H10,isobutane")},
    {{"nitric-oxide"}, PURE("NO")},
    {{"nitrous-oxide"}, PURE("N2O")},
    {{"propane"}, PURE("C3H8")},
    {{"propylene"}, PURE("C3H6,propylene")},
    {{"aniline"}, PURE("C6H5NH2(L)")},
    {{"benzene"}, PURE("C6H6(L)")},
    {{"ethanol", "ethyl-alcohol"}, PURE("C2H5OH(L)")},
    {{"heptane"}, PURE("C7H16(L),n-hept")},
    {{"hexane"}, PURE("C6H14(L),n-hexa")},
    {{"hydrazine"}, PURE("N2H4(L)")},
    {{"hydrogen-peroxide"}, PURE("H2O2(L)")},
    {{"isooctane"}, PURE("C8H18(L),isooct")},
    {{"methanol", "methyl-alcohol"}, PURE("CH3OH(L)")},
    {{"nitric-acid"}, PURE("HNO3(L)")},
    {{"nitromethane"}, PURE("CH3NO2(L)")},
    {{"octane"}, PURE("C8H18(L),n-octa")},
    {{"pentane"}, PURE("C5H12(L),n-pent")},
    {{"toluene"}, PURE("C7H8(L)")},
    {{"water"}, PURE("H2O(L)")},
    {{"aluminium", "aluminum"}, PURE("AL(cr)")},
    {{"beryllium"}, PURE("Be(a)")},
    {{"boron"}, PURE("B(b)")},
    {{"glucose"}, PURE("dextrose")},
    {{"graphite", "carbon"}, PURE("C(gr)")},
    {{"iron"}, PURE("Fe(a)")},
    {{"iron-oxide"}, PURE("Fe2O3(cr)")},
    {{"lithium"}, PURE("Li(cr)")},
    {{"magnesium"}, PURE("Mg(cr)")},
    {{"paraffin-wax"}, PURE("Paraffin")},
    {{"polyethylene"}, PURE("HDPE")},
    {{"acrylic", "plexiglass"}, PURE("PMMA")},
    {{"sugar"}, PURE("sucrose")},
    {{"sulfur", "sulphur"}, PURE("S(a)")},
    {{"titanium"}, PURE("Ti(a)")},
    {{"zirconium"}, PURE("Zr(a)")},
    /* Atmospheres, as entry tests make them up: docs/flows.md has the sources. */
    {{"mars"}, EQC_MOLES, {{"CO2", 0.958}, {"N2", 0.027}, {"Ar", 0.015}}},
    {{"venus"}, EQC_MOLES, {{"CO2", 0.965}, {"N2", 0.035}}},
    {{"titan"}, EQC_MOLES, {{"N2", 0.98}, {"CH4", 0.02}}},
    /* Blends, by mass, with no heat of mixing. */
    {{"Aerozine-50", "A-50", "AZ-50", "Aerozine"}, BLEND(50, "C2H8N2(L),UDMH", "N2H4(L)")},
    {{"M-20"}, BLEND(20, "CH6N2(L)", "N2H4(L)")},
    {{"MHF-3"}, BLEND(86, "CH6N2(L)", "N2H4(L)")},
    {{"MON-1"}, MON(1)},
    {{"MON-1.3"}, MON(1.3)},
    {{"MON-3", "MON"}, MON(3)},
    {{"MON-10"}, MON(10)},
    {{"MON-15"}, MON(15)},
    {{"MON-25"}, MON(25)},
    {{"MON-30"}, MON(30)},
    {{"HTP-85"}, BLEND(85, "H2O2(L)", "H2O(L)")},
    {{"HTP-90", "Peroxide90"}, BLEND(90, "H2O2(L)", "H2O(L)")},
    {{"HTP-98", "Peroxide98"}, BLEND(98, "H2O2(L)", "H2O(L)")},
};

enum {
    FEED_COUNT = sizeof FEEDS / sizeof *FEEDS,
    MOST_NAMES = sizeof FEEDS->names / sizeof *FEEDS->names
};

/* A joint may only stand between two other characters. */
static bool is_spelled(const char *text, size_t length, const char *name)
{
    for (size_t i = 0; i < length; i++) {
        if (i > 0 && i + 1 < length && (text[i] == '-' || text[i] == '_' || text[i] == ' '))
            continue;
        name += *name == '-';
        if (!*name || to_small_letter(text[i]) != to_small_letter(*name++))
            return false;
    }
    return !*name;
}

const named_feed *eqc_everyday_feed(const char *text, size_t length)
{
    for (const named_feed *feed = FEEDS; feed < FEEDS + FEED_COUNT; feed++)
        for (size_t k = 0; k < MOST_NAMES && feed->names[k]; k++)
            if (is_spelled(text, length, feed->names[k]))
                return feed;
    return NULL;
}

const char *eqc_everyday_name(size_t index)
{
    for (const named_feed *feed = FEEDS; feed < FEEDS + FEED_COUNT; feed++)
        for (size_t k = 0; k < MOST_NAMES && feed->names[k]; k++)
            if (index-- == 0)
                return feed->names[k];
    return NULL;
}
