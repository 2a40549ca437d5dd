// A date is its "YYYY-MM-DD" string, which sorts correctly. An instant is milliseconds since 1970.

import { Refusal, need } from "./refusal.mjs";

const DAY = 86_400_000;
const RFC_3339 = /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d:\d\d(\.\d+)?(Z|[+-]\d\d:\d\d)$/i;

const BRUSSELS = new Intl.DateTimeFormat("en-GB", {
  timeZone: "Europe/Brussels",
  timeZoneName: "longOffset",
});

const dateAt = (milliseconds) => new Date(milliseconds).toISOString().slice(0, 10);

export const addDays = (day, count) => dateAt(Date.parse(day) + count * DAY);

export function date(text, what) {
  const parsed = Date.parse(need(text, what));
  // Date.parse takes 30 February for a day in March, so compare the round trip.
  if (Number.isNaN(parsed) || dateAt(parsed) !== text) {
    throw new Refusal("invalid", `${what} is not a date`);
  }
  return text;
}

export function instant(text, what) {
  const parsed = RFC_3339.test(need(text, what)) ? Date.parse(text) : NaN;
  if (Number.isNaN(parsed)) throw new Refusal("invalid", `${what} is not an RFC 3339 instant`);
  date(text.slice(0, 10), what);
  return parsed;
}

/** Brussels's offset at an instant, such as "+01:00". */
function offsetAt(milliseconds) {
  const zone = BRUSSELS.formatToParts(milliseconds).find(({ type }) => type === "timeZoneName");
  return zone.value.replace("GMT", "") || "+00:00";
}

/** How far an offset is ahead of UTC, in milliseconds. */
const ahead = (offset) => -Date.parse(`1970-01-01T00:00:00${offset}`);

export const brusselsDate = (milliseconds) => dateAt(milliseconds + ahead(offsetAt(milliseconds)));

/** The RFC 3339 instant at which Brussels clocks show `time` ("HH:MM") on a Business Day. */
export function brusselsTime(day, time) {
  if (!/^([01]\d|2[0-3]):[0-5]\d$/.test(time)) {
    throw new Refusal("invalid", `${JSON.stringify(time)} is not a time of day`);
  }
  // The clocks change on Sundays, so a Business Day has one offset throughout.
  return `${day}T${time}:00${offsetAt(Date.parse(`${day}T12:00:00Z`))}`;
}
