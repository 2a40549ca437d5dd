"""Currencies that the current ISO 4217 list lacks."""

from datetime import date

#: The decimal places and the last day as legal tender, as the Unicode CLDR gives them.
WITHDRAWN = {
    "ANG": (2, date(2025, 6, 30)),
    "ATS": (2, date(2002, 2, 28)),
    "AZM": (2, date(2006, 12, 31)),
    "BEF": (2, date(2002, 2, 28)),
    "BGN": (2, date(2026, 1, 31)),
    "BYR": (0, date(2017, 1, 1)),
    "CSD": (2, date(2006, 10, 25)),
    "CUC": (2, date(2021, 6, 1)),
    "CYP": (2, date(2008, 1, 31)),
    "DEM": (2, date(2002, 2, 28)),
    "EEK": (2, date(2010, 12, 31)),
    "ESP": (0, date(2002, 2, 28)),
    "FIM": (2, date(2002, 2, 28)),
    "FRF": (2, date(2002, 2, 17)),
    "GHC": (2, date(2007, 12, 31)),
    "GRD": (2, date(2002, 2, 28)),
    "HRK": (2, date(2023, 1, 14)),
    "IEP": (2, date(2002, 2, 9)),
    "ITL": (0, date(2002, 2, 28)),
    "LTL": (2, date(2014, 12, 31)),
    "LUF": (0, date(2002, 2, 28)),
    "LVL": (2, date(2013, 12, 31)),
    "MRO": (0, date(2018, 6, 30)),
    "MTL": (2, date(2008, 1, 31)),
    "MZM": (2, date(2006, 12, 31)),
    "NLG": (2, date(2002, 2, 28)),
    "PTE": (2, date(2002, 2, 28)),
    "ROL": (2, date(2006, 12, 31)),
    "SDD": (2, date(2007, 6, 30)),
    "SIT": (2, date(2007, 1, 14)),
    "SKK": (2, date(2009, 1, 1)),
    "SLL": (0, date(2023, 12, 31)),
    "STD": (0, date(2017, 12, 31)),
    "TMM": (0, date(2009, 1, 1)),
    "TRL": (0, date(2005, 12, 31)),
    "VEB": (2, date(2008, 6, 30)),
    "VEF": (2, date(2018, 8, 20)),
    "ZMK": (0, date(2013, 1, 1)),
    "ZWL": (2, date(2024, 8, 31)),
}
#: CNH is the market's code for renminbi held offshore.
UNLISTED_PLACES = {"CNH": 2} | {code: places for code, (places, _) in WITHDRAWN.items()}


def check_current(currency: str, day: date) -> None:
    if currency in WITHDRAWN and day > (last := WITHDRAWN[currency][1]):
        raise LookupError(f"{currency} was withdrawn after {last}, so it is no currency on {day}")
