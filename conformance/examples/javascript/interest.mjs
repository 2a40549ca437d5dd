// Section 2(4): interest on Cash Margin for one month.

import { businessDayAfter } from "./calendars.mjs";
import { owedBy, rounded, transfer } from "./money.mjs";
import { ZERO, atLeastZero, decimal, percentage, sum, whole } from "./rational.mjs";
import { need } from "./refusal.mjs";
import { addDays, date } from "./time.mjs";

const DAYS_IN_YEAR = new Map([
  ["ACT/360", whole(360)],
  ["ACT/365", whole(365)],
]);

function daysOf(month) {
  const days = [];
  for (let day = date(`${month}-01`, "month"); day.startsWith(month); day = addDays(day, 1)) {
    days.push(day);
  }
  return days;
}

/** The entry whose `field` is the latest date on or before `day`. */
function inForce(entries, field, day) {
  const started = entries.filter((entry) => date(entry[field], field) <= day);
  return started.sort((a, b) => a[field].localeCompare(b[field])).at(-1);
}

function rateOn(day, { agreement, reference_rates = [] }) {
  const { rate, spread } = agreement.cash_interest ?? {};
  if (rate != null) return percentage(rate, "rate");
  const fixing = need(inForce(reference_rates, "date", day), `a fixing on or before ${day}`);
  return percentage(fixing.rate, "rate").plus(percentage(spread ?? "0%", "spread"));
}

function paymentDate(agreement, day, monthEnd) {
  if (agreement.interest_dates == null) return businessDayAfter(agreement, monthEnd, 2);
  const next = agreement.interest_dates.toSorted().find((agreed) => agreed > day);
  return need(next, `an agreed interest date after ${day}`);
}

function interestOn(day, facts) {
  const year = need(DAYS_IN_YEAR.get(facts.day_count), "a day_count of ACT/360 or ACT/365");
  const held = inForce(need(facts.balances, "balances"), "from", day);
  const balance = held ? decimal(held.amount, "amount") : ZERO;
  return balance.sign === 0 ? null : balance.times(rateOn(day, facts)).over(year);
}

/** The interest of each month, in order, in the agreed period that is paid for on `due`. */
function monthsOfPeriod(due, facts) {
  const firstHeld = facts.balances.map((balance) => balance.from).sort()[0];
  const earlier = facts.agreement.interest_dates.filter((agreed) => agreed < due);
  const months = new Map();
  for (let day = [firstHeld, ...earlier].sort().at(-1); day < due; day = addDays(day, 1)) {
    const month = day.slice(0, 7);
    months.set(month, (interestOn(day, facts) ?? ZERO).plus(months.get(month) ?? ZERO));
  }
  return months;
}

const lower = (first, second) => (first.exceeds(second) ? second : first);

/** The month's share of an agreed period's one payment, after the floor on the whole period. */
function shareOfPeriod(due, facts) {
  const months = monthsOfPeriod(due, facts);
  const amounts = [...months.values()];
  const running = [ZERO, ...amounts.map((_, index) => sum(amounts.slice(0, index + 1)))];
  // Of the interest in the first `count` months, what no later negative month takes away.
  const kept = (count) => atLeastZero(running.slice(count).reduce(lower));
  const before = [...months.keys()].indexOf(facts.month);
  return kept(before + 1).minus(kept(before));
}

/** The floor is on a period's total, so its negative days reduce its positive ones. */
function payable(due, accrued, facts) {
  if (facts.agreement.negative_interest) return accrued;
  return facts.agreement.interest_dates == null ? atLeastZero(accrued) : shareOfPeriod(due, facts);
}

export function interest(facts) {
  const { agreement, month, held_by, currency } = facts;
  const days = daysOf(month);

  const periods = new Map();
  for (const day of days) {
    const accrued = interestOn(day, facts);
    if (accrued === null) continue;
    const due = paymentDate(agreement, day, days.at(-1));
    periods.set(due, accrued.plus(periods.get(due) ?? ZERO));
  }

  const payments = [...periods].flatMap(([due, accrued]) => {
    const payment = transfer(owedBy(held_by, payable(due, accrued, facts)), currency, rounded);
    return payment && decimal(payment.amount, "amount").sign > 0 ? [{ date: due, ...payment }] : [];
  });
  return { payments };
}
