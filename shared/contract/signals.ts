export const signalCalls = {};
