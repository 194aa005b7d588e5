/** What a reader's message or note says that a file leaves open, for the user to settle. */
export const leftOpen = (text: string): { readAs: boolean; decimal: boolean } => ({
  readAs: text.includes('could be an edge list or a matrix'),
  decimal: text.includes('Choose the decimal mark'),
});
