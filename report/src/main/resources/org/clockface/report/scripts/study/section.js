export function addStudySections() {}
