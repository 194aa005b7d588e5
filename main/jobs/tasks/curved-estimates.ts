export const curvedEstimateTasks = {};
