export const mapTasks = {};
