// Section 1 and Section 2(6): the exposure in each group, and the call that it supports.

import { other, owedBy, rounded, transfer } from "./money.mjs";
import { ONE, ZERO, atLeastZero, decimal, percentage, sum } from "./rational.mjs";
import { Refusal, need } from "./refusal.mjs";
import { Valuation, isCash } from "./valuation.mjs";

function repoExposure(repo, values) {
  if (repo.haircut != null && repo.margin_ratio != null) {
    throw new Refusal("contradictory", `${repo.id} has both a Haircut and a Margin Ratio`);
  }
  let securities = values.marketValue(repo);
  let price = values.inBase(decimal(repo.repurchase_price, "repurchase_price"), repo.currency);
  if (repo.haircut != null) {
    securities = securities.times(percentage(repo.haircut, "haircut"));
  } else {
    // Reading ratio-reach, "price": the definition of Margin Ratio names only the Repurchase Price.
    price = price.times(repoRatio(repo));
  }
  return owedBy(repo.seller, price.minus(securities).minus(values.distributions(repo)));
}

function repoRatio(repo) {
  if (repo.margin_ratio != null) return percentage(repo.margin_ratio, "margin_ratio");
  const opening = decimal(repo.initial_market_value, "initial_market_value");
  return opening.over(decimal(repo.purchase_price, "purchase_price"));
}

function loanExposure(loan, values) {
  const securities = values.marketValue(loan).times(loanRatio(loan));
  return owedBy(loan.borrower, securities.plus(values.distributions(loan)));
}

function loanRatio(loan) {
  if (loan.margin_ratio != null) return percentage(loan.margin_ratio, "margin_ratio");
  if (loan.initial_margin_value == null) return loan.margin_excluded ? ZERO : ONE;
  const opening = decimal(loan.initial_margin_value, "initial_margin_value");
  return opening.over(decimal(loan.initial_market_value, "initial_market_value"));
}

const derivativeExposure = ({ value, currency }, values) =>
  values.inBase(decimal(value, "a derivative's value"), currency);

const depositExposure = (deposit, values) => owedBy(deposit.debtor, values.marketValue(deposit));

const TYPES = new Map([
  ["repo", { group: "repos", exposure: repoExposure }],
  ["securities_loan", { group: "securities_loans", exposure: loanExposure }],
  ["derivative", { group: "derivatives", exposure: derivativeExposure }],
  ["deposit", { group: "deposits_and_loans", exposure: depositExposure }],
]);

function typeOf({ id, type }) {
  if (!TYPES.has(type)) throw new Refusal("invalid", `${id} has an unknown type`);
  return TYPES.get(type);
}

/** Net Exposure (III). The Valuation Percentage does not reach interest or Distributions. */
function marginExposure(item, values) {
  const distributions = isCash(item) ? ZERO : values.distributions(item);
  return owedBy(item.held_by, values.marginValue(item).plus(distributions));
}

/** Unpaid interest. The cash that a party holds in one currency is one debt, so its lots net. */
function interestExposures(margin, values) {
  const cash = margin.filter(isCash);
  return [...new Set(cash.map((lot) => lot.currency))].flatMap((currency) =>
    ["A", "B"].map((holder) => {
      const lots = cash.filter((lot) => lot.held_by === holder && lot.currency === currency);
      return owedBy(holder, accruedInterest(lots, currency, values));
    }),
  );
}

function accruedInterest(lots, currency, values) {
  const accrued = sum(lots.map((lot) => decimal(lot.accrued_interest ?? "0", "accrued_interest")));
  // Reading negative-accrual, "signed": once elected, negative interest is a debt like any other.
  const owed = values.agreement.negative_interest ? accrued : atLeastZero(accrued);
  return owed.sign === 0 ? ZERO : values.inBase(owed, currency);
}

/** The group of an item of Margin, a pending call or an Independent Amount. */
export const groupOf = ({ scope }, entry) => (scope === "all" ? "all" : need(entry.group, "group"));

/** Section 1(2). */
function groupOfTransaction(agreement, transaction) {
  const scope = agreement.scope ?? "by_type";
  if (scope === "by_type") return typeOf(transaction).group;
  return scope === "each" ? transaction.id : groupOf(agreement, transaction);
}

export const minimumFor = (agreement, caller) =>
  decimal(agreement.minimum_transfer_amount?.[caller] ?? "0", "minimum_transfer_amount");

/** Section 2(6): the signed amount to move. The caller's limits apply, and must be exceeded. */
export function callOn(agreement, exposure) {
  const caller = exposure.sign > 0 ? "A" : "B";
  const threshold = decimal(agreement.exposure_threshold?.[caller] ?? "0", "exposure_threshold");
  const excess = exposure.abs().minus(threshold);
  // Readings minimum-measure, "amount-called", and empty-group, "limits-apply": every call is
  // tested on its own amount, whatever would meet it.
  return excess.exceeds(minimumFor(agreement, caller)) ? owedBy(other(caller), excess) : ZERO;
}

export function marginCall(facts) {
  const { agreement, transactions = [], margin = [], pending_calls = [] } = facts;
  const values = new Valuation(facts);
  const groups = new Map();
  const group = (name) => {
    if (!groups.has(name)) groups.set(name, { exposures: [], held: [], supplements: [] });
    return groups.get(name);
  };

  for (const transaction of transactions) {
    const exposure = typeOf(transaction).exposure(transaction, values);
    group(groupOfTransaction(agreement, transaction)).exposures.push(exposure);
  }
  for (const item of margin) group(groupOf(agreement, item)).held.push(item);
  for (const entry of agreement.independent_amounts ?? []) {
    const supplement = owedBy(other(entry.in_favour_of), decimal(entry.amount, "amount"));
    group(groupOf(agreement, entry)).supplements.push(supplement);
  }
  // This edition deducts nothing for an unmet call, but its group is still reported.
  for (const call of pending_calls) group(groupOf(agreement, call));

  return {
    groups: [...groups].map(([name, { exposures, held, supplements }]) => {
      const owedBack = held.map((item) => marginExposure(item, values));
      const net = sum([...exposures, ...owedBack, ...interestExposures(held, values)]);
      const adjusted = net.plus(sum(supplements));
      return {
        group: name,
        net_exposure: rounded(net, agreement.base_currency),
        adjusted_net_exposure: rounded(adjusted, agreement.base_currency),
        transfer: transfer(callOn(agreement, adjusted), agreement.base_currency),
      };
    }),
  };
}
