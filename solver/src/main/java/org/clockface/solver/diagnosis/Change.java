package org.clockface.solver.diagnosis;

/**
 * One change to a scenario.
 *
 * @param eases the kind of requirement that it eases
 * @param sentence what it is, in a planner's words
 * @param edit how to make it, in the scenario's files or on the command line
 */
public record Change(Requirement.Kind eases, String sentence, String edit) {}
