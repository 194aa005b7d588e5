export function addProjects(): void {}
