// Site times have no zone, so they are read and written as if they were UTC.

export const DAY = 24 * 60;
export const MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];
export const WEEKDAYS = ["Sun", "Mon", "Tue", "Wed", "Thu", "Fri", "Sat"];
const EPOCH = Date.UTC(1900, 0, 1);

/** @param {number} time */
export function partsOf(time) {
  const date = new Date(EPOCH + time * 60_000);
  return { year: date.getUTCFullYear(), month: date.getUTCMonth(), day: date.getUTCDate(), weekday: date.getUTCDay() };
}

/** @param {number} months Counted from January of year 0. */
export function startOfMonth(months) {
  return (Date.UTC(Math.floor(months / 12), months % 12, 1) - EPOCH) / 60_000;
}

/**
 * "1 Mar 2027".
 * @param {number} time
 */
export function dateText(time) {
  const { year, month, day } = partsOf(time);
  return `${day} ${MONTHS[month]} ${year}`;
}

/**
 * "08:00".
 * @param {number} time
 */
export function clockText(time) {
  return new Date(EPOCH + time * 60_000).toISOString().slice(11, 16);
}

/**
 * "Mon 1 Mar 2027 08:00".
 * @param {number} time
 */
export function timeText(time) {
  return `${WEEKDAYS[partsOf(time).weekday]} ${dateText(time)} ${clockText(time)}`;
}
