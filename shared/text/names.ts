const DIRECTIONS: Record<number, string> = {
  0: 'Horizontal',
  45: 'Rising diagonal',
  90: 'Vertical',
  135: 'Falling diagonal',
};

export const directionName = (angle: number): string => DIRECTIONS[angle] ?? 'Oblique';

/** The first of "Region 1", "Region 2" and so on that is not taken. */
export function numberedName(stem: string, taken: string[]): string {
  let number = 1;
  while (taken.includes(`${stem} ${number}`)) number++;
  return `${stem} ${number}`;
}

export const freeName = (name: string, taken: string[]): string =>
  taken.includes(name) ? numberedName(name, [...taken, `${name} 1`]) : name;

const timeFormat = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeStyle: 'short' });

export const timeText = (iso: string): string => timeFormat.format(new Date(iso));

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);
