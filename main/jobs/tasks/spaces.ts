export const spaceTasks = {};
