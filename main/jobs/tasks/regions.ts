export const regionTasks = {};
