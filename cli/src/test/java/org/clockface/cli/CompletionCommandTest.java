package org.clockface.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisabledOnOs(OS.WINDOWS)
class CompletionCommandTest {
    /** Calls the function that the script registers, as bash does when Tab is pressed at the end of a line. */
    private static final String TAB = """
            source ./script
            COMP_LINE=$1
            read -ra COMP_WORDS <<<"$1"
            COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
            [[ $(complete -p clockface) =~ -F\\ ([^ ]+) ]] && "${BASH_REMATCH[1]}"
            printf '%s\\n' "${COMPREPLY[@]}"
            """;

    @TempDir
    private static Path folder;

    @BeforeAll
    static void writeScript() throws IOException {
        Files.writeString(folder.resolve("script"), Run.of("completion").out());
        Files.createDirectory(folder.resolve("my line"));
        Files.createFile(folder.resolve("times.csv"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            clockface sol                | solve
            clockface solve --fir        | --first-valid
            clockface solve hs2-p        | hs2-phase1
            clockface solve m            | mixed-main-line,my line
            clockface init x --from m    | mixed-main-line
            clockface check starter tim  | times.csv
            """)
    void bashCompletes(String typed, String offered) throws IOException, InterruptedException {
        Process bash = new ProcessBuilder("bash", "--norc", "-c", TAB, "bash", typed)
                .directory(folder.toFile())
                .start();
        String printed = new String(bash.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(bash.waitFor()).isZero();
        assertThat(printed.lines()).containsExactlyInAnyOrder(offered.split(","));
    }
}
