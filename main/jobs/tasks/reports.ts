export const reportTasks = {};
