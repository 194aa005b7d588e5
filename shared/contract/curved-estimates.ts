export const curvedEstimateCalls = {};
