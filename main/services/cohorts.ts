export const cohortHandlers = (): object => ({});
