// Section 5: what moves despite a dispute, the timetable, and the recalculated call.

import { businessDayAfter } from "./calendars.mjs";
import { callOn } from "./exposure.mjs";
import { rounded, transfer } from "./money.mjs";
import { ZERO, decimal, sum, whole } from "./rational.mjs";
import { Refusal } from "./refusal.mjs";
import { brusselsTime, date, instant } from "./time.mjs";

/** The exposure that both figures accept. */
function commonGround(first, second) {
  if (first.sign !== second.sign) return ZERO;
  return first.abs().exceeds(second.abs()) ? second : first;
}

function recalculated(quotations, original) {
  if (quotations.length > 4) throw new Refusal("invalid", "there are more than four quotations");
  if (quotations.length === 0) return original;
  return sum(quotations.map((text) => decimal(text, "a quotation"))).over(whole(quotations.length));
}

export function dispute(facts) {
  const { agreement, settlement, quotations = [] } = facts;
  const currency = agreement.base_currency;
  const original = decimal(facts.agent_figure, "agent_figure");
  const disputing = decimal(facts.disputing_figure, "disputing_figure");
  const due = date(facts.due_date, "due_date");
  const inTime = date(facts.objected_on, "objected_on") <= due;
  // Reading late-objection, "call-stands": by then the whole transfer is already overdue.
  const heard = inTime;

  // Reading dispute-limits, "both": Section 2(6) excepts only a return under Section 2(7).
  const undisputed = callOn(agreement, heard ? commonGround(original, disputing) : original);
  const opening = {
    objection_in_time: inTime,
    undisputed: transfer(undisputed, currency),
    undisputed_by: undisputed.sign === 0 ? null : due,
  };
  if (!heard) return { ...opening, final_exposure: rounded(original, currency) };

  const consultationDay = businessDayAfter(agreement, due);
  const resolutionTime = brusselsTime(consultationDay, agreement.resolution_time ?? "14:00");
  const settled = settlement != null && instant(settlement.at, "at") <= Date.parse(resolutionTime);
  const final = settled ? decimal(settlement.figure, "figure") : recalculated(quotations, original);
  return {
    ...opening,
    resolution_time: resolutionTime,
    results_by: settled ? null : brusselsTime(businessDayAfter(agreement, due, 2), "14:00"),
    final_exposure: rounded(final, currency),
    // Reading overpaid-undisputed, "new-call": Section 5 has no rule on refunds.
    further_transfer: transfer(callOn(agreement, final.minus(undisputed)), currency),
  };
}
