// Sections 2(3) to 2(7), 3 and 4: what may be delivered, exchanged or taken back.

import { businessDayAfter } from "./calendars.mjs";
import { groupOf, minimumFor } from "./exposure.mjs";
import { other, rounded, roundedUp } from "./money.mjs";
import { ONE, ZERO, atLeastZero, decimal, sum } from "./rational.mjs";
import { Refusal, need } from "./refusal.mjs";
import { date } from "./time.mjs";
import { Valuation, isCash, size } from "./valuation.mjs";

const sameKind = (asset) => (item) =>
  isCash(asset) ? item.currency === asset.currency : item.security === asset.security;

/** How much of the same currency or security as `asset` there is among `items`. */
const holding = (items, asset) => sum(items.filter(sameKind(asset)).map(size));

/** Section 2(3)(a). */
function returnsEarlierMarginFirst(delivery, held) {
  const goesBeyond = (these, those) =>
    these.some((item) => holding(these, item).exceeds(holding(those, item)));
  const deliversNew = goesBeyond(delivery, held);
  const keepsOld = goesBeyond(held, delivery);
  return !(deliversNew && keepsOld);
}

/** What counts in a delivery: each item with its `share`. A return counts as it did when held. */
function partsAccepted(delivery, held, values) {
  const accepted = delivery.filter((item) => values.isEligible(item));
  const parts = accepted.map((item) => ({ ...item, share: ONE }));
  const rejected = delivery.filter((item) => !values.isEligible(item));
  const counting = held.filter((item) => values.isEligible(item) && size(item).sign > 0);
  for (const item of counting) {
    if (counting.find(sameKind(item)) !== item) continue;
    const owedBack = atLeastZero(holding(counting, item).minus(holding(accepted, item)));
    const offered = holding(rejected, item);
    const returned = offered.exceeds(owedBack) ? owedBack : offered;
    parts.push({ ...item, share: returned.over(size(item)) });
  }
  const isNew = (item) => holding(delivery, item).exceeds(holding(counting, item));
  return { parts, eligible: !rejected.some(isNew) };
}

export function checkTransfer(facts) {
  const { agreement, called_by, amount_called, delivery, margin = [] } = facts;
  const values = new Valuation(facts);
  const held = margin.filter((item) => item.held_by === other(called_by));
  const { parts, eligible } = partsAccepted(need(delivery, "delivery"), held, values);
  const marketValue = sum(parts.map((part) => values.marketValue(part).times(part.share)));
  const marginValue = sum(parts.map((part) => values.marginValue(part).times(part.share)));
  // Reading delivery-measure, "margin-value": anything less would leave part of the call open.
  const shortfall = atLeastZero(decimal(amount_called, "amount_called").minus(marginValue));
  const tests = {
    // Reading surplus-ineligible, "spoils": the caller need not take what it never agreed to hold.
    eligible,
    exceeds_minimum: marketValue.exceeds(minimumFor(agreement, called_by)),
    returns_earlier_margin_first: returnsEarlierMarginFirst(delivery, held),
  };
  return {
    ...tests,
    market_value: rounded(marketValue, agreement.base_currency),
    margin_value: rounded(marginValue, agreement.base_currency),
    shortfall: roundedUp(shortfall, agreement.base_currency),
    acceptable: shortfall.sign === 0 && Object.values(tests).every(Boolean),
  };
}

/** Section 2(3)(b): the Ineligibility Date, or null without a valid notice. */
function ineligibilityDate({ agreement, item, notice }) {
  if (notice == null || notice.given_by !== item.held_by) return null;
  // Reading undated-notice, "void": the date is part of what the notice has to contain.
  if (notice.gives_reasons === false || notice.stated_date == null) return null;
  const stated = date(notice.stated_date, "stated_date");
  const earliest = businessDayAfter(agreement, date(notice.delivered_on, "delivered_on"), 5);
  // Reading short-ineligibility-notice, "deferred": the text limits the date, not the notice.
  return stated < earliest ? earliest : stated;
}

/** The share of the item that a notice does not cover. */
function shareLeft(item, { part }) {
  const left = part == null ? ZERO : size(item).minus(decimal(part, "part"));
  if (left.sign < 0) throw new Refusal("contradictory", "the notice covers more than is held");
  return left.sign === 0 ? ZERO : left.over(size(item));
}

export function ineligibility(facts) {
  const { agreement, item, notice, return_demanded = false, transfers_outstanding } = facts;
  const values = new Valuation(facts);
  const fullValue = values.marginValue(need(item, "item"));
  const effective = ineligibilityDate(facts);
  const inEffect = effective !== null && effective <= values.date;
  const marginValue = inEffect ? fullValue.times(shareLeft(item, notice)) : fullValue;
  return {
    notice_valid: effective !== null,
    effective_date: effective,
    margin_value: rounded(marginValue, agreement.base_currency),
    close_out_value: rounded(values.marketValue(item), agreement.base_currency),
    // Reading early-return, "from-date": until then the Margin still counts.
    must_return: inEffect && return_demanded && !transfers_outstanding,
  };
}

export function substitution(facts) {
  const { agreement, item, replacement, requested_by, consent, special_event } = facts;
  const values = new Valuation(facts);
  const offered = sum(need(replacement, "replacement").map((next) => values.marginValue(next)));
  const shortfall = atLeastZero(values.marginValue(need(item, "item")).minus(offered));
  const adequate = shortfall.sign === 0 && replacement.every((next) => values.isEligible(next));
  const required = Boolean(special_event) && !isCash(item) && requested_by != null;
  const agreed = Boolean(consent) && requested_by === other(item.held_by);
  return {
    required,
    consent_needed: !required,
    shortfall: roundedUp(shortfall, agreement.base_currency),
    allowed: adequate && (required || agreed),
  };
}

/** Section 2(7). */
export function marginReturn(facts) {
  const { agreement, margin = [], discharged = [] } = facts;
  const values = new Valuation(facts);
  const hasPerformed = (party, group) =>
    discharged.some((entry) => entry.party === party && (entry.group ?? group) === group);

  const returns = [];
  for (const group of new Set(margin.map((item) => groupOf(agreement, item)))) {
    for (const holder of ["A", "B"]) {
      // Readings discharge-by, "giver", and discharge-scope, "group": Margin secures only what
      // its giver owes in its own group.
      if (!hasPerformed(other(holder), group)) continue;
      const held = margin.filter((m) => m.held_by === holder && groupOf(agreement, m) === group);
      const value = sum(held.map((item) => values.marketValue(item)));
      if (value.sign === 0) continue;
      const amount = rounded(value, agreement.base_currency);
      returns.push({ group, ground: "discharge", from: holder, to: other(holder), amount });
    }
  }
  return { returns };
}
