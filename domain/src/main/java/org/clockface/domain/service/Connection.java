package org.clockface.domain.service;

import java.util.OptionalInt;

/**
 * Passengers change from one service to another. Each train of the less frequent service, or of the arriving one if
 * they are equally frequent, connects with the nearest train of the other that leaves at least {@code minS} to change.
 *
 * @param maxS makes the connection a hard rule; without it a long wait only costs points
 */
public record Connection(String location, String from, String to, int minS, OptionalInt maxS, int weight) {}
