#include "options.h"

enum {
    SOLVE = 1 << COMMAND_SOLVE,
    BATCH = 1 << COMMAND_BATCH,
    SHOCK = 1 << COMMAND_SHOCK,
    TUNNEL = 1 << COMMAND_TUNNEL,
    NETWORK = 1 << COMMAND_NETWORK,
    EXPANSION = 1 << COMMAND_EXPANSION_TUBE,
    TUBES = 1 << COMMAND_TUBE | TUNNEL | EXPANSION,
    ROCKET = 1 << COMMAND_ROCKET,
    CEA = 1 << COMMAND_CEA,
    SPECIES = 1 << COMMAND_SPECIES,
    NOZZLES = 1 << COMMAND_NOZZLE | TUNNEL | ROCKET,
    SWEEPS = SOLVE | SHOCK | NOZZLES | TUBES | 1 << COMMAND_DETONATION,
    SOLVERS = SWEEPS | BATCH,
    ALL = SOLVERS | SPECIES,
};

const CommandInfo commands[COMMAND_COUNT] = {
    {"solve", NULL, "the equilibrium of a feed",
     "Give a feed and one of the pairs T p, T rho, h p, u rho, s p and s rho.",
     "  eqc solve --species \"N2 O2 N O NO\" --X \"N2:0.767 O2:0.233\" --T 2500 --p 10135\n"
     "  eqc solve --X \"CH4:1 O2:2 N2:7.52\" --T 300 --p 1atm --hold hp\n"
     "  eqc solve --species air11 --X air --T 300:15000:200 --p 1bar --csv\n"},
    {"batch", "[FILE]", "the equilibrium of each row of a table",
     "Reads FILE or standard input, and writes CSV. The header names the pair, as in "
     "\"T, p [bar]\", and may name the feed in X_name or Y_name columns. Other columns pass "
     "through.",
     "  printf 'T,p [bar]\\n3000,1\\n9000,0.1\\n' | eqc batch --species air11 --X air\n"},
    {"shock", NULL, "a normal, reflected or oblique shock",
     "T and p are those of the unreacted gas ahead. Velocities are in the shock's frame or, with "
     "--reflected, in the tube's.",
     "  eqc shock --species air11 --X air --T 300 --p 600 --velocity 6000\n"
     "  eqc shock --altitude 50km --velocity 6km/s\n"
     "  eqc shock --altitude 30km --mach 10 --deflection 20deg\n"},
    {"nozzle", NULL, "isentropic flow from a reservoir",
     "T and p are the reservoir's. With no exit given, the exit is the throat.",
     "  eqc nozzle --species air11 --X air --T 6000 --p 200bar --area-ratio 100\n"},
    {"tube", NULL, "a shock tube, from its fills to the reflected shock",
     "T and p are the test gas's. Give the driver's pressure to find the shock's speed, or the "
     "speed to find that pressure. The interface is tailored where the tailoring is 1.",
     "  eqc tube --driver He --driver-T 300 --driver-p 10MPa --X air --T 300 --p 1kPa\n"
     "  eqc tube --driver H2 --driver-T 300 --velocity 3km/s --X air --T 300 --p 1kPa\n"},
    {"tunnel", NULL, "a reflected shock tunnel, from fill to pitot",
     "T and p are the fill's, and the velocity is the incident shock's. A driver may take the "
     "velocity's place. With no exit given, the exit is the throat.",
     "  eqc tunnel --species air5 --Y \"N2:0.767 O2:0.233\" --T 300 --p 200kPa \\\n"
     "      --velocity 1669 --supply-p 19.53MPa --area-ratio 169.2\n"
     "  eqc tunnel --driver He --driver-T 300 --driver-p 20MPa \\\n"
     "      --X air --T 300 --p 100kPa --area-ratio 100\n"},
    {"expansion-tube", NULL, "an expansion tube, from its fills to pitot",
     "T and p are the test gas's. A measured speed may replace either computed one, and with "
     "--velocity no driver is needed. An exit is that of a nozzle which widens from the tube.",
     "  eqc expansion-tube --driver \"He:0.8 Ar:0.2\" --driver-T 3000 \\\n"
     "      --driver-p 30MPa --X air --T 296 --p 3kPa --acceleration air \\\n"
     "      --acceleration-T 296 --acceleration-p 15\n"},
    {"detonation", NULL, "a Chapman-Jouguet detonation",
     "T and p are those of the unburnt gas. T is 298.15 K unless given.",
     "  eqc detonation --X \"H2:2 O2:1\" --T 298.15 --p 1bar\n"
     "  eqc detonation --fuel C2H4 --oxidiser air --phi 0.6:2:8 --p 1atm\n"},
    {"rocket", NULL, "rocket performance",
     "p is the chamber's or, if that is finite, the injector's. T is the reactants', and 298.15 K "
     "unless given; one with an assigned "
     "enthalpy, such as O2(L), keeps it. With no exit given, the exit is the throat.",
     "  eqc rocket --Y \"H2(L):1 O2(L):5.55157\" --p 53.3172bar --area-ratio 25\n"
     "  eqc rocket --fuel RP1 --oxidiser LOX --of 2:3:6 --p 1000psi --exit-p 1atm\n"
     "  eqc rocket --fuel LCH4 --oxidiser LOX --of best --p 85bar --area-ratio 12 \\\n"
     "      --contraction-ratio 2.2 --ambient-p 1atm\n"},
    {"network", "[FILE]", "a dilute solution, from a list of reactions",
     "Reads FILE or standard input, with one reaction a line and its constant for concentrations "
     "in mol/L. Leave the solvent out. There are no activity coefficients. Results are in mol/L "
     "or --unit, in JSON and CSV too.",
     "  printf 'HA <=> H+ + A- ; 1.8e-5\\n<=> H+ + OH- ; 1e-14\\n' |\n"
     "      eqc network --start \"HA:0.1 OH-:0:0.2:9\"\n"},
    {"cea", "NAME", "run an input deck of NASA's CEA",
     "Reads NAME.inp, and writes NAME.out and, if the deck has plot, NAME.plt, in CEA2's formats. "
     "For scripts that call CEA2, eqc-cea does the same with the name on standard input.",
     "  printf '%s\\n' 'problem hp p,bar=1 phi=1' 'reactants fuel CH4 t,k=300' \\\n"
     "      'oxid Air t,k=300' end > flame.inp\n"
     "  eqc cea flame\n"},
    {"species", "[PATTERN]", "the species in the database",
     "Lists those with PATTERN in their name, in any case. With * or ?, it must match the whole "
     "name. Properties are at the standard pressure and, unless T is given, at 298.15 K.",
     "  eqc species H2O\n"
     "  eqc species --elements \"N O\" --ions\n"},
};

const OptionInfo options[OPTION_COUNT] = {
    [OPTION_T] = {"T", "K", SWEEPS | SPECIES, .alias = "temperature", .section = "Conditions"},
    [OPTION_P] = {"p", "PA", SWEEPS, .alias = "pressure"},
    [OPTION_RHO] = {"rho", "KG/M3", SWEEPS & ~ROCKET, .alias = "density"},
    [OPTION_H] = {"h", "J/KG", SOLVE, .alias = "enthalpy"},
    [OPTION_U] = {"u", "J/KG", SOLVE, .alias = "energy"},
    [OPTION_S] = {"s", "J/KG/K", SOLVE, .alias = "entropy"},
    [OPTION_HOLD] =
        {"hold", "hp|uv", SOLVE | BATCH,
         .help = "T and p describe the unreacted feed, and this pair is held while it reacts",
         .more = "T is 298.15 K unless given."},
    [OPTION_LOADING_DENSITY] = {"loading-density", "KG/M3", SOLVE,
                                .help = "burn the feed in a closed bomb: its mass over the volume",
                                .more = "It is the same as --rho with --hold uv."},
    [OPTION_ALTITUDE] = {"altitude", "M", SHOCK,
                         .help = "T and p of the 1976 US Standard Atmosphere, to 86 km; with no "
                                 "feed, implies --X air and "
                                 "--species air11"},
    [OPTION_VELOCITY] = {"velocity", "M/S", SHOCK | TUBES, .alias = "speed"},
    [OPTION_MACH] = {"mach", "NUMBER", SHOCK | TUBES, .help = "the same as a Mach number"},
    [OPTION_WAVE_ANGLE] = {"wave-angle", "RAD", .commands = SHOCK},
    [OPTION_DEFLECTION] = {"deflection", "RAD", .commands = SHOCK},
    [OPTION_STRONG] = {"strong", NULL, SHOCK, .help = "the strong shock for that deflection"},
    [OPTION_REFLECTED] = {"reflected", NULL, SHOCK, .help = "reflect the shock from a closed end",
                          .more = "Velocities are then in the tube's frame."},
    [OPTION_PITOT] = {"pitot", NULL, SHOCK, .help = "bring the flow to rest behind the shock"},
    [OPTION_STAGNATION] = {"stagnation", NULL, SHOCK,
                           .help = "bring the flow to rest with no shock"},
    [OPTION_NOSE_RADIUS] =
        {"nose-radius", "M", SHOCK | TUNNEL | EXPANSION,
         .more = "It is by Fay and Riddell's formula. For a shock it implies --pitot."},
    [OPTION_WALL_T] = {"wall-T", "K", .commands = SHOCK | TUNNEL | EXPANSION},
    [OPTION_DRIVER_T] = {"driver-T", "K", .commands = TUBES},
    [OPTION_DRIVER_P] = {"driver-p", "PA", .commands = TUBES},
    [OPTION_ACCELERATION_T] = {"acceleration-T", "K", .commands = EXPANSION},
    [OPTION_ACCELERATION_P] = {"acceleration-p", "PA", .commands = EXPANSION},
    [OPTION_SECONDARY_SPEED] = {"secondary-speed", "M/S", .commands = EXPANSION},
    [OPTION_SUPPLY_P] = {"supply-p", "PA", .commands = TUNNEL},
    [OPTION_AREA_RATIO] = {"area-ratio", "RATIO", NOZZLES | EXPANSION,
                           .more = "With no exit given, the exit is the throat. In an expansion "
                                   "tube, the test state takes the throat's place."},
    [OPTION_SUBSONIC] = {"subsonic", NULL, NOZZLES, .help = "that area lies before the throat"},
    [OPTION_EXIT_P] = {"exit-p", "PA", .commands = NOZZLES | EXPANSION},
    [OPTION_PRESSURE_RATIO] = {"pressure-ratio", "RATIO", .commands = NOZZLES | EXPANSION},
    [OPTION_FROZEN] = {"frozen", NULL, SOLVE | BATCH | SHOCK | NOZZLES | TUBES,
                       .help = "no reaction: keep the feed's composition or, in a nozzle or an "
                               "expansion tube, the one from which it expands"},
    [OPTION_FROZEN_AT_THROAT] = {"frozen-at-throat", NULL, NOZZLES,
                                 .help = "no reaction after the throat"},
    [OPTION_FROZEN_AT] = {"frozen-at", "RATIO", .commands = NOZZLES | EXPANSION},
    [OPTION_CONTRACTION_RATIO] = {"contraction-ratio", "RATIO", .commands = ROCKET},
    [OPTION_CHAMBER_MASS_FLUX] = {"chamber-mass-flux", "KG/M2/S", .commands = ROCKET},
    [OPTION_CHAMBER_T] = {"chamber-T", "K", .commands = ROCKET},
    [OPTION_AMBIENT_P] = {"ambient-p", "PA", NOZZLES & ~TUNNEL,
                          .more = "Separation is judged by Schmucker's criterion."},

    [OPTION_PAIR] = {"pair", "\"A B\"", BATCH,
                     .help = "the columns that fix the state, if the header has several pairs",
                     .section = "Table"},
    [OPTION_DECIMAL] = {"decimal", "point|comma", BATCH,
                        .help = "the decimal mark, if it is in doubt",
                        .more = "That is where 1,234 could be read both ways."},
    [OPTION_ENCODING] = {"encoding", "NAME", BATCH,
                         .help = "the code page, if it is neither Unicode nor Windows-1252"},

    [OPTION_X] =
        {"X", "FEED", SOLVERS,
         .help = "moles, as \"CH4:1 O2:2\" or air; NAME:AMOUNT@KELVIN gives a reactant "
                 "its own temperature",
         .section = "Feed",
         .more = "Each item is NAME[:AMOUNT][@KELVIN], and air is N2 0.79 and O2 0.21 by moles. A "
                 "reactant may have its own temperature with --hold and in a rocket."},
    [OPTION_Y] = {"Y", "FEED", SOLVERS, .help = "the same by mass"},
    [OPTION_FUEL] =
        {"fuel", "FEED", SOLVERS,
         .help = "a fuel to mix by --of or --phi: moles, or as \"ethanol:75% water:25%\" by mass",
         .more = "Propellants have their everyday names, such as LOX and MMH: eqc species "
                 "--propellants lists them."},
    [OPTION_OXIDISER] = {"oxidiser", "FEED", SOLVERS, .help = "its oxidiser", .alias = "oxidizer"},
    [OPTION_BY_MASS] = {"by-mass", NULL, SOLVERS,
                        .help = "the amounts within those two are masses"},
    [OPTION_OF] = {"of", "RATIO", SOLVERS,
                   .help = "mass of oxidiser over mass of fuel; a rocket can find the best",
                   .more = "With the value best, it is that of greatest Isp at --ambient-p, or "
                           "else in a vacuum."},
    [OPTION_PHI] = {"phi", "RATIO", SOLVERS, .help = "equivalence ratio"},
    [OPTION_DRIVER] = {"driver", "FEED", TUBES, .help = "the driver gas, in moles",
                       .more = "It does not react unless the species include its own."},
    [OPTION_ACCELERATION] = {"acceleration", "FEED", EXPANSION,
                             .help = "the gas of the acceleration tube, in moles"},
    [OPTION_REACTANT] = {"reactant", "DEFINITION", ALL,
                         .help = "define a reactant by name, formula, enthalpy and phase: "
                                 "ethanol:C2H5OH:-277.6kJ/mol:liquid",
                         .repeats = TRUE,
                         .more = "The enthalpy is that of formation, in J/mol or in a unit such as "
                                 "kJ/kg. The phase is gas, "
                                 "liquid or solid, and gas if it is left out."},

    [OPTION_SPECIES] =
        {"species", "NAMES", SOLVERS,
         .help = "the products: names, air5, air7, air11, or all for those of --database "
                 "(default: all that the feed's elements form)",
         .more = "The default is all their gases, with their ions or condensed "
                 "phases if one of those reaches a mole fraction of 1e-5 anywhere. "
                 "In batch it is the gases, and a note says if more would form.",
         .repeats = TRUE, .section = "Species"},
    [OPTION_ELEMENTS] = {"elements", "SYMBOLS", SPECIES,
                         .help = "only the gases that these elements form"},
    [OPTION_PROPELLANTS] = {"propellants", NULL, SPECIES,
                            .help = "the everyday names, such as LOX, that a feed may use"},
    [OPTION_IONS] = {"ions", NULL, ALL, .help = "add the ions of those elements"},
    [OPTION_CONDENSED] = {"condensed", NULL, ALL, .help = "add their solids and liquids"},
    [OPTION_NO_IONS] = {"no-ions", NULL, SOLVERS,
                        .help = "leave out ions on purpose, with no note"},
    [OPTION_NO_CONDENSED] = {"no-condensed", NULL, SOLVERS,
                             .help = "the same for solids and liquids"},
    [OPTION_OMIT] = {"omit", "NAMES", SOLVERS, .help = "leave these out", .repeats = TRUE},
    [OPTION_DATABASE] =
        {"database", "FILE", ALL | CEA,
         .help = "add or replace species from a NASA Glenn, CHEMKIN or Cantera YAML file",
         .repeats = TRUE},
    [OPTION_PHASE] = {"phase", "NAME", ALL,
                      .help =
                          "the phase of a YAML --database that all means (default: the first gas)"},
    [OPTION_FIX] = {"fix", "NAMES", SOLVERS, .help = "hold these at their amounts in the feed",
                    .repeats = TRUE},
    [OPTION_CONSTRAIN] = {"constrain", "SUM", SOLVERS,
                          .help = "hold a sum of moles, \"NO:1 N2O:2\", at the feed's value or, "
                                  "with \"=0.001\" after it, at "
                                  "so much a mole of feed",
                          .repeats = TRUE},

    [OPTION_START] = {"start", "AMOUNTS", NETWORK,
                      .help =
                          "starting concentrations, as \"A:1e-3 B:20uM\"; each may be a list, or "
                          "a range such as B:1e-6:0.1:50:log",
                      .repeats = TRUE, .section = "Solution"},
    [OPTION_UNIT] = {"unit", "UNIT", NETWORK,
                     .help = "of the start and the results, such as mM (default: mol/L)"},

    [OPTION_JSON] = {"json", NULL, SWEEPS | NETWORK | SPECIES | CEA,
                     .help = "write JSON, in SI at full precision", .section = "Output"},
    [OPTION_CSV] = {"csv", NULL, ALL | NETWORK, .help = "write CSV, in SI at full precision"},
    [OPTION_COLUMNS] = {"columns", "NAMES", SOLVERS,
                        .help = "more for a table or CSV, such as \"cp gamma Y notes\"",
                        .repeats = TRUE, .more = "The names are those of JSON."},
    [OPTION_TRANSPORT] =
        {"transport", "default|cea", SOLVERS,
         .help = "add viscosity, conductivity and prandtl; cea has CEA2's estimates for ions",
         .more = "The method holds for all such columns, which --columns and JSON give without "
                 "this option too."},
    [OPTION_CUTOFF] = {"cutoff", "X", SWEEPS,
                       .help = "show in a table just the species that reach this mole fraction"},
    [OPTION_OUTPUT] = {"output", "FILE", ALL | NETWORK,
                       .help = "write to FILE, replacing it only once complete", .letter = 'o'},
    [OPTION_PLOT] = {"plot", "FILE.svg", SOLVERS | NETWORK,
                     .help = "also draw the sweep, or the variables of --columns",
                     .more = "For FILE.png or FILE.pdf it runs rsvg-convert."},
    [OPTION_VERIFY] = {"verify", NULL, SOLVERS | NETWORK,
                       .help = "check each answer apart from the solver, and add the certificate"},
    [OPTION_VERBOSE] = {"verbose", NULL, SWEEPS, .help = "trace the iterations on standard error",
                        .letter = 'v'},

    [OPTION_THREADS] = {"threads", "COUNT", SOLVERS,
                        .help = "how many to use (default: one a core)", .section = "Other"},
    [OPTION_INSTRUCTION_SET] = {"instruction-set", "NAME", SOLVERS,
                                .help = "force portable, avx2 or avx512"},
    [OPTION_HELP] = {"help", NULL, ALL | NETWORK | CEA, .help = "show this help", .letter = 'h'},
};

gboolean option_input(Option option, EqcInput *input)
{
    if (options[option].help)
        return FALSE;
    g_autofree char *name = g_strdelimit(g_strdup(options[option].name), "-", '_');
    for (*input = 0; eqc_input_get_name(*input); ++*input)
        if (g_str_equal(name, eqc_input_get_name(*input)))
            return TRUE;
    return FALSE;
}

const char *option_help(Option option)
{
    EqcInput input;
    return option_input(option, &input) ? eqc_input_get_help(input) : options[option].help;
}
