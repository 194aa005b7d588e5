export const signalTasks = {};
