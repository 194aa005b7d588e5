export const archiveHandlers = (): object => ({});
