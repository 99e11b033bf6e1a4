export function addSimulationSections() {}
