export function addMerge(): void {}
