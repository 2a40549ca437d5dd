// Signs and rounding. A signed figure is positive where B owes A. Only an answer is rounded.

import { Refusal } from "./refusal.mjs";

// The ISO 4217 currencies without two decimals. Intl's table follows custom, not the standard.
const DECIMALS = [
  [0, "BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX UYI VND VUV XAF XOF XPF"],
  [3, "BHD IQD JOD KWD LYD OMR TND"],
  [4, "CLF UYW"],
];

function write(value, currency, goesUp) {
  const [places] = DECIMALS.find(([, codes]) => codes.split(" ").includes(currency)) ?? [2];
  const scaled = value.abs().n * 10n ** BigInt(places);
  const units = scaled / value.d + (goesUp(scaled % value.d) ? 1n : 0n);
  const digits = units.toString().padStart(places + 1, "0");
  const text = places ? `${digits.slice(0, -places)}.${digits.slice(-places)}` : digits;
  return value.sign < 0 && units > 0n ? `-${text}` : text;
}

/** Half away from zero. */
export const rounded = (value, currency) => write(value, currency, (rest) => 2n * rest >= value.d);

/** For a call or a shortfall, since a delivery must be at least equal to it. */
export const roundedUp = (value, currency) => write(value, currency, (rest) => rest > 0n);

export function other(party) {
  if (party !== "A" && party !== "B") {
    throw new Refusal("invalid", `a party is "A" or "B", not ${JSON.stringify(party)}`);
  }
  return party === "A" ? "B" : "A";
}

/** The signed figure for an amount that `party` owes. */
export const owedBy = (party, amount) => (other(party) === "A" ? amount : amount.negated());

/** The transfer that settles a signed figure, or null if the figure is zero. */
export function transfer(figure, currency, round = roundedUp) {
  if (figure.sign === 0) return null;
  const from = figure.sign > 0 ? "B" : "A";
  return { from, to: other(from), amount: round(figure.abs(), currency) };
}
