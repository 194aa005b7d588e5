export const seriesTasks = {};
