const DAY = 86_400;
const CLOCK =
  /(?:^|[T ])(\d{1,3}):(\d\d)(?::(\d\d(?:[.,]\d+)?))?\s*([ap]m)?\s*(Z|UTC|[-+]\d\d:?\d\d)?$/i;

function clockSeconds([, hours, minutes, seconds = '0', half, zone = '']: string[]): number {
  const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours);
  const offset = /([-+])(\d\d):?(\d\d)/.exec(zone);
  const ahead = offset ? Number(`${offset[1]}1`) * (60 * Number(offset[2]) + Number(offset[3])) : 0;
  return 3600 * hour + 60 * (Number(minutes) - ahead) + Number(seconds.replace(',', '.'));
}

function dateSeconds(text: string, dayFirst: boolean): number {
  const parts = /^(\d{1,4})[-/.](\d{1,2})(?:[-/.](\d{1,4}))?$/.exec(text);
  if (!parts) return /\d/.test(text) ? Date.parse(`${text} UTC`) / 1000 : NaN;
  const [a, b, c] = [parts[1], parts[2], parts[3] ?? 1].map(Number);
  const [year, month, day] = parts[1].length > 2 ? [a, b, c] : dayFirst ? [c, b, a] : [c, a, b];
  const fullYear = year < 69 ? 2000 + year : year;
  return month > 12 || day > 31 ? NaN : Date.UTC(fullYear, month - 1, day) / 1000;
}

function secondsOf(cells: string[], dayFirst: boolean): Float64Array {
  let [days, last] = [0, 0];
  return Float64Array.from(cells, (cell) => {
    const clock = CLOCK.exec(cell);
    if (!clock) return dateSeconds(cell, dayFirst);
    const seconds = clockSeconds(clock);
    const date = cell.slice(0, clock.index).replace(/[, ]+$/, '');
    if (date) return dateSeconds(date, dayFirst) + seconds;
    // A time of day starts again at midnight.
    if (seconds < last - DAY / 2) days++;
    last = seconds;
    return days * DAY + seconds;
  });
}

function disorder(times: Float64Array): number {
  let [rising, falling, unread] = [0, 0, 0];
  times.forEach((time, i) => {
    if (Number.isNaN(time)) unread++;
    else if (time > times[i - 1]) rising++;
    else if (time < times[i - 1]) falling++;
  });
  return unread + Math.min(rising, falling);
}

/**
 * Dates and times of day in seconds, with NaN where a cell is neither. They serve only to check
 * order and spacing, so 01/02/2024 is read whichever way leaves the column in better order.
 */
export function readTimes(cells: string[]): Float64Array {
  const dayFirst = secondsOf(cells, true);
  if (disorder(dayFirst) === 0) return dayFirst;
  const monthFirst = secondsOf(cells, false);
  return disorder(monthFirst) < disorder(dayFirst) ? monthFirst : dayFirst;
}
