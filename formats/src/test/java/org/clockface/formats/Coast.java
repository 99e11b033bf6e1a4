package org.clockface.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.clockface.domain.scenario.Scenario;

/** A scratch copy of a small scenario that uses every file, for tests to edit. */
record Coast(Path folder) {
    static final Path ORIGINAL = Path.of("src/test/resources/coast");

    static Coast copyTo(Path folder) throws IOException {
        Files.createDirectories(folder.resolve("layouts"));
        for (String file : files()) {
            Files.write(folder.resolve(file), Files.readAllBytes(ORIGINAL.resolve(file)));
        }
        return new Coast(folder);
    }

    static List<String> files() throws IOException {
        try (Stream<Path> paths = Files.walk(ORIGINAL)) {
            return paths.filter(Files::isRegularFile)
                    .map(path -> ORIGINAL.relativize(path).toString())
                    .sorted()
                    .toList();
        }
    }

    static Scenario scenario(String... overrides) {
        return new Coast(ORIGINAL).load(overrides).scenario();
    }

    /** Replaces the first occurrence of some text, which must be there. */
    Coast edit(String file, String old, String replacement) throws IOException {
        String text = Files.readString(folder.resolve(file));
        assertThat(text).contains(old);
        return write(file, text.replaceFirst(Pattern.quote(old), Matcher.quoteReplacement(replacement)));
    }

    Coast write(String file, String text) throws IOException {
        Files.writeString(folder.resolve(file), text);
        return this;
    }

    ScenarioReader reader() {
        return ScenarioReader.open(folder, "");
    }

    ScenarioReader.Loaded load(String... overrides) {
        return reader().load(Optional.empty(), List.of(overrides));
    }

    List<String> errors(String... overrides) {
        return errorsOf(() -> load(overrides));
    }

    List<String> warnings() {
        return load().warnings().stream().map(InputProblem::toString).toList();
    }

    static List<String> errorsOf(Runnable reading) {
        InputException failure = catchThrowableOfType(InputException.class, reading::run);
        assertThat(failure).as("the refusal").isNotNull();
        return failure.problems().stream().map(InputProblem::toString).toList();
    }

    /** Everything in a scenario, in a form that can be compared; a network has no equality of its own. */
    static List<?> contents(Scenario scenario) {
        return List.of(
                scenario.name(),
                scenario.settings(),
                scenario.network().locations(),
                scenario.network().tracks(),
                scenario.services(),
                scenario.couplings(),
                scenario.connections(),
                scenario.pins());
    }
}
