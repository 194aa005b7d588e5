/** The readers' messages serve the command too, and name its flags in brackets. */
export const withoutFlags = (message: string): string =>
  message.replace(/ \((or give )?--[a-z][a-z -]*\)/g, '');
