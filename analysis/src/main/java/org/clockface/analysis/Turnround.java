package org.clockface.analysis;

/**
 * An arrival and the departure that it forms.
 *
 * @param arrivalS on the arriving train's clock
 */
public record Turnround(String arriving, String departing, String location, String track, int arrivalS, int lengthS) {}
