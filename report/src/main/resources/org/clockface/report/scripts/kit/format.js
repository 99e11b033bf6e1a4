// Writes times and numbers as planners read them.

const two = (value) => String(value).padStart(2, "0");

export function wrap(seconds, period) {
  return ((seconds % period) + period) % period;
}

/** `h:mm:ss`, as in the timetable's file. */
export function time(seconds) {
  const size = Math.abs(Math.round(seconds));
  return `${seconds <= -0.5 ? "−" : ""}${Math.floor(size / 3600)}:${two(Math.floor(size / 60) % 60)}:${two(size % 60)}`;
}

/** A time without its seconds, if it has none. */
export function shortTime(seconds) {
  return time(seconds).replace(/:00$/, "");
}

/** A time within the period, without the hour where that is always the same. */
export function timeInPeriod(seconds, period) {
  const text = time(wrap(seconds, period));
  return period <= 3600 ? text.slice(2) : text;
}

/** A duration as `m:ss`. */
export function minutes(seconds) {
  const size = Math.abs(Math.round(seconds));
  return `${seconds <= -0.5 ? "−" : ""}${Math.floor(size / 60)}:${two(size % 60)}`;
}

export function number(value, places = 0) {
  return value.toLocaleString("en-GB", { maximumFractionDigits: places }).replace("-", "−");
}

export function count(amount, noun, plural = `${noun}s`) {
  return `${number(amount, 2)} ${amount === 1 ? noun : plural}`;
}

export function percent(share) {
  return `${number(share * 100)}%`;
}

export function capital(text) {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** "hour", or the period's length. */
export function periodName(seconds) {
  if (seconds % 3600 === 0) {
    return seconds === 3600 ? "hour" : `${seconds / 3600} hours`;
  }
  return seconds % 60 === 0 ? count(seconds / 60, "minute") : `${seconds} s`;
}

/** Orders platform 2 before platform 10. */
export const naturalOrder = new Intl.Collator("en-GB", { numeric: true }).compare;

const TIME_STEPS = [5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 10800, 21600, 43200, 86400];

/** Round times between two bounds, about `most` of them or fewer. */
export function timeTicks([from, to], most) {
  const step = TIME_STEPS.find((each) => (to - from) / each <= most) ?? TIME_STEPS.at(-1);
  return d3.range(Math.ceil(from / step) * step, to + 1e-6, step);
}
