// Business Days. To add a calendar, add an entry to CLOSED.

import { Refusal } from "./refusal.mjs";
import { addDays } from "./time.mjs";

// Both calendars had other closing days before this year.
const FIRST_YEAR = 2002;

/** Easter Sunday in the Gregorian calendar, from the epact. */
function easter(year) {
  const golden = (year % 19) + 1;
  const century = Math.floor(year / 100) + 1;
  const droppedLeapDays = Math.floor((3 * century) / 4) - 12;
  const moonCorrection = Math.floor((8 * century + 5) / 25) - 5;
  let epact = (((11 * golden + 20 + moonCorrection - droppedLeapDays) % 30) + 30) % 30;
  if (epact === 24 || (epact === 25 && golden > 11)) epact += 1;
  const fullMoon = addDays(`${year}-03-21`, (53 - epact) % 30);
  return addDays(fullMoon, 7 - new Date(fullMoon).getUTCDay());
}

const fixed = (year, days) => days.split(" ").map((day) => `${year}-${day}`);
const goodFriday = (year) => addDays(easter(year), -2);
const easterMonday = (year) => addDays(easter(year), 1);

const CLOSED = {
  TARGET: (year) => [
    ...fixed(year, "01-01 05-01 12-25 12-26"),
    goodFriday(year),
    easterMonday(year),
  ],
  CZ: (year) => [
    ...fixed(year, "01-01 05-01 05-08 07-05 07-06 09-28 10-28 11-17 12-24 12-25 12-26"),
    ...(year >= 2016 ? [goodFriday(year)] : []),
    easterMonday(year),
  ],
};

function closedDays(calendar, year) {
  if (!Object.hasOwn(CLOSED, calendar) || year < FIRST_YEAR) {
    throw new Refusal("missing", `the ${calendar} calendar for ${year} is not known`);
  }
  return CLOSED[calendar](year);
}

export function isBusinessDay({ calendars, holidays = [] }, day) {
  if (calendars == null) throw new Refusal("missing", "calendars is missing");
  const when = new Date(day);
  const closed = calendars.flatMap((calendar) => closedDays(calendar, when.getUTCFullYear()));
  return ![0, 6].includes(when.getUTCDay()) && !closed.includes(day) && !holidays.includes(day);
}

/** The `count`th Business Day after `day`, which need not be one itself. */
export function businessDayAfter(agreement, day, count = 1) {
  while (count > 0) {
    day = addDays(day, 1);
    if (isBusinessDay(agreement, day)) count -= 1;
  }
  return day;
}
