package org.clockface.report.internal.study;

public record StudyView() {}
