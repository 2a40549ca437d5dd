// Sections 1(3), 2(1) and 2(2): who calculates, who is told, and by when a call must be met.

import { businessDayAfter, isBusinessDay } from "./calendars.mjs";
import { Refusal, need } from "./refusal.mjs";
import { brusselsDate, brusselsTime, date, instant } from "./time.mjs";

export function valuationDuties(facts) {
  const { agreement, exposure_in_favour_of, statement_requested_by = [] } = facts;
  const day = date(facts.date, "date");
  if (!(agreement.valuation_dates?.includes(day) ?? isBusinessDay(agreement, day))) {
    return { is_valuation_date: false };
  }
  const designated = agreement.valuation_agents ?? [];
  if (designated.length > 1) {
    throw new Refusal("not_in_edition", "ema-2020 has one Valuation Agent");
  }
  const agent = designated[0] ?? need(exposure_in_favour_of, "exposure_in_favour_of");
  const told = ["A", "B"].filter((party) => party !== agent);
  return {
    is_valuation_date: true,
    valuation_agents: [agent],
    values_as_of: { date: day, moment: "close_of_business" },
    calculate_by: null,
    notify: told,
    notify_by: null,
    statement_to: told.filter((party) => statement_requested_by.includes(party)),
  };
}

export function transferDeadline({ agreement, received_at }) {
  const received = instant(received_at, "received_at");
  const day = brusselsDate(received);
  const notificationTime = Date.parse(brusselsTime(day, agreement.notification_time ?? "12:00"));
  const inTime = isBusinessDay(agreement, day) && received < notificationTime;
  return { due_date: inTime ? day : businessDayAfter(agreement, day) };
}
