package org.clockface.report.internal.simulation;

public record SimulationView() {}
