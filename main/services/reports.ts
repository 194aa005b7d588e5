export const reportHandlers = (): object => ({});
