package org.clockface.analysis.events;

import org.clockface.domain.events.Activity;

/**
 * An activity whose events are too close together or too far apart.
 *
 * @param missedBy the least that one of its events must move to mend it
 */
public record BrokenActivity(Activity activity, int missedBy, String sentence) {}
