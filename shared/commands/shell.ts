/** `posix` suits sh, bash, zsh and fish, and `windows` both cmd and PowerShell. */
export type Shell = 'posix' | 'windows';

/** cmd takes 8,191 characters, and nobody reads that many. */
const LONGEST_LINE = 4000;

/** These do not survive being shown and copied, and can make a line look like another. */
const INVISIBLE = /[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/u;

/** fish reads a backslash even within single quotes, so that goes outside them too. */
function quoteForPosix(word: string): string {
  if (/^[\w./,:+-]+$/.test(word)) return word;
  return `'${word.replace(/['\\]/g, (character) => `'\\${character}'`)}'`;
}

/**
 * The two shells share no escape, so a word that needs one cannot be written. PowerShell reads a
 * bare 1,2 as a list and 1e3 as a number, and takes curly quotes for straight ones.
 */
function quoteForWindows(word: string): string | null {
  if (/^((--)?[a-z][\w.-]*|0|[1-9]\d{0,9})$/i.test(word)) return word;
  // PowerShell drops the quotes of a word with no space, and a .cmd launcher then reads it bare.
  const isExposed = /[&|<>^]/.test(word) && !word.includes(' ');
  return isExposed || /["“”„$`%!]|\\$|^$/.test(word) ? null : `"${word}"`;
}

/** A line that gives the shell exactly these words, or null if there is no safe one. */
export function shellLine(words: string[], shell: Shell): string | null {
  if (words.some((word) => INVISIBLE.test(word))) return null;
  const quoted = words.map(shell === 'posix' ? quoteForPosix : quoteForWindows);
  const line = quoted.join(' ');
  return quoted.includes(null) || line.length > LONGEST_LINE ? null : line;
}
