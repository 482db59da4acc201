"""Propellants by their everyday names, and what they are worth."""

import eqc
import numpy as np
import pytest
from eqc._typelib import Eqc


def spelled_out(text):
    feed = Eqc.Reactants.parse(text, Eqc.Basis.MASSES, None).spell_out(None)
    return dict(zip(feed.get_names(), feed.get_amounts(), strict=True))


@pytest.mark.parametrize(
    "pair",
    """LOX=O2(L) gox=O2 lh2=H2(L) LCH4=CH4(L) rp1=RP-1 Kerosene=RP-1 MMH=CH6N2(L) NTO=N2O4(L)
    UDMH=C2H8N2(L),UDMH hydrazine=N2H4(L) AP=NH4CLO4(I) AN=NH4NO3(IV) KN=KNO3(a) methane=CH4
    propane=C3H8 ammonia=NH3 WATER=H2O(L) graphite=C(gr) aluminium=AL(cr) Al(s)=AL(cr) C(s)=C(gr)
    Co(s)=Co(a) H2O(s)=H2O(cr) KNO3(S)=KNO3(a) O2(g)=O2 n2o(l)=N2O(L) htpb=HTPB
    Al=AL N2O4=N2O4 H2O2=H2O2 AIR=Air paraffin=Paraffin""".split(),  # noqa: SIM905
)
def test_a_name_means(pair):
    name, species = pair.split("=")
    assert spelled_out(name) == {species: 1}


def test_every_name_is_known_and_hides_behind_no_species():
    names = Eqc.Reactants.list_everyday_names()
    assert len(names) > 100
    for name in names:
        assert sum(spelled_out(name).values()) == pytest.approx(1)
        assert name not in eqc.Database()
    assert len({name.lower().replace("-", "") for name in names}) == len(names)


def test_blends_and_names_with_blanks():
    assert spelled_out("Aerozine 50:4 nitric acid:1") == pytest.approx(
        {"C2H8N2(L),UDMH": 2, "N2H4(L)": 2, "HNO3(L)": 1}
    )
    # RocketCEA's card for it.
    assert spelled_out("mon25") == pytest.approx({"N2O3(L)": 0.6333, "N2O4(L)": 0.3667}, abs=1e-4)


def test_a_species_by_its_everyday_name():
    assert eqc.Species("lox").name == "O2(L)"
    with pytest.raises(eqc.Error, match="a blend is no species"):
        eqc.Species("MON-3")


def test_a_users_reactant_comes_first():
    database = eqc.Database()
    for name in ("kerosene", "HTPB"):
        database.add_reactant(name, "CH4", -74600)
        assert eqc.heating_value(name, database=database) == pytest.approx(
            eqc.heating_value("CH4"), rel=1e-6
        )


def test_percentages_are_by_mass():
    engine = {"oxidiser": "LOX", "of": 1.3, "p": 15e5, "area_ratio": 4}
    by_mass = eqc.rocket(fuel={"C2H5OH(L)": 3, "H2O(L)": 1}, basis="mass", **engine)
    assert eqc.rocket(fuel="ethanol:75% water:25%", **engine).isp == pytest.approx(
        by_mass.isp, rel=1e-11
    )


@pytest.mark.parametrize(
    ("feed", "words"),
    [
        ({"Y": "AP:70% HTPB:20%"}, "sum to 90"),
        ({"Y": "AP:70% HTPB:30"}, "or none"),
        ({"X": "AP:70% HTPB:30%"}, "by mass"),
        (
            {"X": "etanol"},
            r"nearest names are ethanol\. list\(eqc\.Database\(\)\) has .*add_reactant",
        ),
        ({"X": "HTBP"}, "nearest names are HTPB"),
        ({"X": "L0X"}, "nearest names are LOX"),
        ({"X": "C2H6O"}, "C2H5OH"),
        ({"X": "HTP"}, "HTP-90"),
        ({"X": "alu"}, "nearest names are aluminium"),
        ({"X": "wax"}, "nearest names are paraffin-wax"),
        ({"X": "MON5"}, "MON-3"),
        ({"X": "water", "species": "water O2"}, r"only a feed may use that name, for H2O\(L\)"),
        ({"X": "CO(s)"}, "unknown species"),
        ({"X": "unobtainium"}, r"'unobtainium'\. list\(eqc"),
    ],
)
def test_refusals(feed, words):
    with pytest.raises(eqc.Error, match=words):
        eqc.rocket(**feed, p=1e6)


def test_liquid_nitrous_oxide():
    """RocketCEA has 14583 cal/mol at the normal boiling point."""
    liquid = eqc.Species("N2O(L)")
    assert liquid.molar_h(184.4) == pytest.approx(14583 * 4.184, abs=150)
    assert (np.diff(liquid.molar_h(np.linspace(183, 305, 200))) > 0).all()


def test_heating_values():
    """From CODATA's enthalpies of formation, in J/mol."""
    co2, steam, water = -393510, -241826, -285830
    assert eqc.heating_value("hydrogen") == pytest.approx(-steam / 2.01588e-3, rel=1e-5)
    sucrose = (-2226100 - 12 * co2 - 11 * water) / 0.34229648
    assert eqc.heating_value("sugar", higher=True) == pytest.approx(sucrose, rel=1e-5)
    assert eqc.heating_value("water", higher=True) == pytest.approx(0, abs=1e-3)
    oxides = "Al:1 B:1 Be:1 Fe:1 K:1 Li:1 Mg:1 Na:1 P:1 Si:1 Ti:1 Zr:1 S:1 HF:1 CL2:1 Ar:1"
    assert eqc.heating_value(oxides) > 0
    with pytest.raises(eqc.Error, match="what U burns to"):
        eqc.heating_value("UF6")


@pytest.mark.parametrize("feed", ["air", "Ar", "O2", "N2:3 He:1", "mars", "CO2:1 H2O:2 N2:7.52"])
def test_what_cannot_burn_has_no_heating_value(feed):
    assert eqc.heating_value(feed) == 0


@pytest.mark.parametrize("fuel", ["ethanol", "aluminium:1 H2:1", "CH3CL"])
def test_heating_value_is_what_burning_releases(fuel):
    products = "O2 CO2 H2O N2 HCL AL2O3(a)"
    feed = {"fuel": fuel, "oxidiser": "O2", "of": [4, 9], "species": products, "p": 1e3}
    burnt, fresh = eqc.solve(T=298.15, **feed), eqc.solve(T=298.15, frozen=True, **feed)
    assert burnt.heating_value == pytest.approx(fresh.h - burnt.h, rel=1e-5)
    assert burnt.heating_value * (1 + burnt.of) == pytest.approx(eqc.heating_value(fuel), rel=1e-5)
