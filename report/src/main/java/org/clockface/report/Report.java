package org.clockface.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.clockface.domain.scenario.Scenario;
import org.clockface.formats.AtomicFile;
import org.clockface.formats.CheckedPattern;
import org.clockface.formats.Provenance;
import org.clockface.formats.ScenarioNotes;
import org.clockface.report.internal.page.Facts;
import org.clockface.report.internal.page.Page;
import org.clockface.report.internal.page.Verdict;
import org.clockface.report.internal.pattern.PatternView;
import org.jspecify.annotations.Nullable;

/** A report of one command's result. Each factory names the result; {@link #write} makes the file. */
public final class Report {
    /** The report's name in a folder of results. */
    public static final String FILE_NAME = "report.html";

    private final Page page;

    /** Where a result came from. */
    public record Source(Provenance provenance, ScenarioNotes notes) {}

    private Report(Page page) {
        this.page = page;
    }

    /** One timetable, valid or not, or several candidates of one scenario with the best first. */
    public static Report ofPatterns(List<CheckedPattern> patterns, Source source) {
        CheckedPattern best = patterns.get(0);
        return of(
                best.scenario(),
                "Timetable, layout " + best.scenario().layout(),
                Verdict.of(best),
                source,
                new Page.Charts(PatternView.of(patterns)));
    }

    /** Why no timetable can exist. */
    public static Report ofImpossible(Scenario scenario, List<String> reasons, Source source) {
        return of(
                scenario,
                "Timetable, layout " + scenario.layout(),
                Verdict.impossible(reasons),
                source,
                new Page.Charts(null));
    }

    private static Report of(
            Scenario scenario, String subject, @Nullable Verdict verdict, Source source, Page.Charts charts) {
        List<Facts> facts = new ArrayList<>(List.of(Facts.ofRun(source.provenance())));
        facts.addAll(Facts.ofScenario(scenario, source.notes()));
        return new Report(new Page(
                scenario.name(),
                subject,
                source.notes().description().orElse(null),
                verdict,
                source.notes().assumptions(),
                facts,
                charts));
    }

    /** Replaces the file in one step. The same result always gives the same bytes. */
    public void write(Path file) throws IOException {
        AtomicFile.write(file, page.html());
    }
}
