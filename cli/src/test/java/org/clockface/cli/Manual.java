package org.clockface.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** Reads the examples of the manual and of the help, so that tests run what users are shown. */
final class Manual {
    private static final Pattern BLOCK = Pattern.compile("(?ms)(.*?)^```(\\w*)\n(.*?)^```\n");
    private static final Pattern WORD = Pattern.compile("(?:\"[^\"]*\"|'[^']*'|[^\\s\"'])+");

    /** A fenced block, and the text since the one before. */
    record Block(String lead, String language, String text) {}

    private Manual() {}

    static List<Block> blocks(String page) throws IOException {
        return BLOCK.matcher(Files.readString(Path.of("../docs", page)))
                .results()
                .map(block -> new Block(block.group(1).strip(), block.group(2), block.group(3)))
                .toList();
    }

    static String firstBlock(String page, String language) throws IOException {
        return blocks(page).stream()
                .filter(block -> block.language().equals(language))
                .findFirst()
                .orElseThrow()
                .text();
    }

    /** The words of a command as a shell would pass them, up to any comment, pipe or redirection. */
    static List<String> words(String command) {
        return WORD.matcher(command)
                .results()
                .map(word -> word.group())
                .takeWhile(word -> !word.matches("[#|>].*"))
                .map(word -> word.replaceAll("[\"']", ""))
                .toList();
    }
}
