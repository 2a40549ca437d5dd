// Market Value and Margin Value, Section 1(4), in the Base Currency on one day.

import { ONE, ZERO, decimal, percentage } from "./rational.mjs";
import { need } from "./refusal.mjs";
import { date } from "./time.mjs";

export const isCash = (item) => item.security == null;

/** An item's nominal amount or quantity. */
export const size = (item) =>
  isCash(item) ? decimal(item.amount, "amount") : decimal(item.quantity, "quantity");

export class Valuation {
  constructor({ agreement, valuation_date, exchange_rates = {}, prices = {} }) {
    this.agreement = agreement;
    this.date = date(valuation_date, "valuation_date");
    this.rates = new Map(Object.entries(exchange_rates));
    this.prices = new Map(Object.entries(prices));
  }

  /** Section 1(3). */
  inBase(amount, currency) {
    if (need(currency, "currency") === this.agreement.base_currency) return amount;
    return amount.times(decimal(this.rates.get(currency), `the exchange rate for ${currency}`));
  }

  priceOf(security) {
    return need(this.prices.get(security), `the price of ${security}`);
  }

  marketValue(item) {
    if (isCash(item)) return this.inBase(size(item), item.currency);
    const { price, per = "1", currency } = this.priceOf(item.security);
    const unitPrice = decimal(price, "price").over(decimal(per, "per"));
    return this.inBase(size(item).times(unitPrice), currency);
  }

  distributions({ security, unpaid_distributions = "0" }) {
    const amount = decimal(unpaid_distributions, "unpaid_distributions");
    return amount.sign === 0 ? ZERO : this.inBase(amount, this.priceOf(security).currency);
  }

  /** The election that accepts this kind of Margin, if there is one: Sections 2(4)(a) and 2(5). */
  electionFor(item) {
    const { base_currency, eligible_cash = [], eligible_securities = [] } = this.agreement;
    if (!isCash(item)) return eligible_securities.find((e) => e.security === item.security);
    const currencies = [...eligible_cash, { currency: base_currency }];
    return currencies.find((e) => e.currency === item.currency);
  }

  isEligible(item) {
    const from = item.ineligible_from;
    const lapsed = from != null && date(from, "ineligible_from") <= this.date;
    return !lapsed && this.electionFor(item) !== undefined;
  }

  marginValue(item) {
    if (!this.isEligible(item)) return ZERO;
    const agreed = this.electionFor(item).valuation_percentage;
    const share = agreed == null ? ONE : percentage(agreed, "valuation_percentage");
    return this.marketValue(item).times(share);
  }
}
