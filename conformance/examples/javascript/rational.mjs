// Exact fractions. A default Margin Ratio or a day's interest need not terminate as a decimal.

import { Refusal, need } from "./refusal.mjs";

const abs = (n) => (n < 0n ? -n : n);

function gcd(a, b) {
  while (b !== 0n) [a, b] = [b, a % b];
  return a;
}

export class Rational {
  constructor(numerator, denominator = 1n) {
    if (denominator === 0n) throw new Refusal("invalid", "a divisor is zero");
    const common = gcd(abs(numerator), abs(denominator)) * (denominator < 0n ? -1n : 1n);
    this.n = numerator / common;
    this.d = denominator / common;
  }

  plus(other) {
    return new Rational(this.n * other.d + other.n * this.d, this.d * other.d);
  }

  minus(other) {
    return this.plus(other.negated());
  }

  times(other) {
    return new Rational(this.n * other.n, this.d * other.d);
  }

  over(other) {
    return new Rational(this.n * other.d, this.d * other.n);
  }

  negated() {
    return new Rational(-this.n, this.d);
  }

  abs() {
    return new Rational(abs(this.n), this.d);
  }

  exceeds(other) {
    return this.n * other.d > other.n * this.d;
  }

  /** -1, 0 or 1. */
  get sign() {
    return Number(this.n > 0n) - Number(this.n < 0n);
  }
}

export const ZERO = new Rational(0n);
export const ONE = new Rational(1n);

export const whole = (count) => new Rational(BigInt(count));
export const sum = (values) => values.reduce((total, value) => total.plus(value), ZERO);
export const atLeastZero = (value) => (value.sign < 0 ? ZERO : value);

/** Read "-1250000.50". `what` names the figure in a refusal. */
export function decimal(text, what) {
  const match = typeof need(text, what) === "string" && /^(-?\d+)(?:\.(\d+))?$/.exec(text);
  if (!match) throw new Refusal("invalid", `${what} is not a decimal string`);
  const [, units, places = ""] = match;
  return new Rational(BigInt(units + places), 10n ** BigInt(places.length));
}

/** Read "98%". */
export function percentage(text, what) {
  if (!String(need(text, what)).endsWith("%")) {
    throw new Refusal("invalid", `${what} is not a percentage`);
  }
  return decimal(text.slice(0, -1), what).over(whole(100));
}
