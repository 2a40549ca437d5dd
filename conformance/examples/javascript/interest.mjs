// Section 2(4): interest on Cash Margin for one month.

import { businessDayAfter } from "./calendars.mjs";
import { owedBy, rounded, transfer } from "./money.mjs";
import { ZERO, atLeastZero, decimal, percentage, whole } from "./rational.mjs";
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

export function interest(facts) {
  const { agreement, month, held_by, currency, day_count, balances } = facts;
  const year = need(DAYS_IN_YEAR.get(day_count), "a day_count of ACT/360 or ACT/365");
  const days = daysOf(month);

  const periods = new Map();
  for (const day of days) {
    const held = inForce(need(balances, "balances"), "from", day);
    const balance = held ? decimal(held.amount, "amount") : ZERO;
    if (balance.sign === 0) continue;
    const due = paymentDate(agreement, day, days.at(-1));
    const accrued = balance.times(rateOn(day, facts)).over(year);
    periods.set(due, accrued.plus(periods.get(due) ?? ZERO));
  }

  const payments = [...periods].flatMap(([due, total]) => {
    // The floor is on the period's total, so its negative days reduce its positive ones.
    const payable = agreement.negative_interest ? total : atLeastZero(total);
    const payment = transfer(owedBy(held_by, payable), currency, rounded);
    return payment && decimal(payment.amount, "amount").sign > 0 ? [{ date: due, ...payment }] : [];
  });
  return { payments };
}
