package org.clockface.cli;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.clockface.domain.network.Junction;
import org.clockface.formats.InputProblem;
import org.clockface.formats.ScenarioReader;
import org.clockface.formats.comparison.Variant;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

/** The arguments that say what to compare. Each scenario, layout and value goes with each of the others. */
final class VariantArguments {
    private static final int MOST_VARIANTS = 100;

    @Mixin
    private ScenarioArguments first = new ScenarioArguments();

    @Parameters(index = "1..*", paramLabel = "SCENARIO", description = "More scenarios to compare with the first.")
    private List<String> others = new ArrayList<>();

    @Option(
            names = "--layouts",
            paramLabel = "NAME",
            split = ",",
            description = "The layouts to compare. Default: all, unless scenarios or values are compared.")
    private List<String> layouts = new ArrayList<>();

    @Option(
            names = "--vary",
            paramLabel = "KEY=A,B",
            description = "Values of a setting to compare. May be repeated. K+L=A+B,C+D changes two together.")
    private List<String> varied = new ArrayList<>();

    @Mixin
    private JunctionArgument junction = new JunctionArgument();

    ScenarioArguments first() {
        return first;
    }

    /** Reads every variant, so that bad input is refused before any search. */
    List<Variant> load(CommandLine command) {
        List<String> scenarios = Stream.concat(Stream.of(first.name()), others.stream())
                .distinct()
                .toList();
        List<Optional<String>> chosenLayouts = layouts(command);
        VariedSettings vary = VariedSettings.of(varied, MOST_VARIANTS, command);
        List<List<String>> settings = vary.combinations();
        if (settings.size() * scenarios.size() * chosenLayouts.size() > MOST_VARIANTS) {
            throw new ParameterException(
                    command, "That makes more than " + MOST_VARIANTS + " variants. Compare fewer at once.");
        }
        List<Variant> variants = new ArrayList<>();
        Set<InputProblem> warnings = new LinkedHashSet<>();
        for (String name : scenarios) {
            ScenarioReader reader = ScenarioArguments.reader(name);
            Optional<Junction> chosen = junction.choose(
                    reader.load(chosenLayouts.get(0), overrides(settings.get(0)))
                            .scenario(),
                    command);
            for (Optional<String> layout : chosenLayouts) {
                for (List<String> values : settings) {
                    ScenarioReader.Loaded loaded = reader.load(layout, overrides(values));
                    warnings.addAll(loaded.warnings());
                    List<String> parts = new ArrayList<>(scenarios.size() > 1 ? List.of(name) : List.of());
                    if (chosenLayouts.size() > 1 || (parts.isEmpty() && values.isEmpty())) {
                        parts.add(loaded.scenario().layout());
                    }
                    parts.addAll(values);
                    List<Variant.Profile> profiles = vary.delayProfiles().isEmpty()
                            ? List.of(new Variant.Profile("", loaded.scenario().delays()))
                            : vary.delayProfiles().stream()
                                    .map(profile -> profile(reader, layout, values, profile))
                                    .toList();
                    variants.add(new Variant(String.join(" ", parts), loaded.scenario(), chosen, profiles));
                }
            }
        }
        Failures.warn(command.getErr(), List.copyOf(warnings));
        return variants;
    }

    private Variant.Profile profile(ScenarioReader reader, Optional<String> layout, List<String> values, String name) {
        List<String> settings = new ArrayList<>(overrides(values));
        settings.add(VariedSettings.DELAY_PROFILE + "=" + name);
        return new Variant.Profile(
                name, reader.load(layout, settings).scenario().delays());
    }

    private List<String> overrides(List<String> values) {
        return Stream.concat(first.overrides().stream(), values.stream()).toList();
    }

    /** An empty one stands for the scenario's own choice. */
    private List<Optional<String>> layouts(CommandLine command) {
        if (!layouts.isEmpty() && first.namesLayout()) {
            throw new ParameterException(command, "Give either --layout or --layouts, not both.");
        }
        if (layouts.isEmpty() && (first.namesLayout() || !others.isEmpty() || !varied.isEmpty())) {
            return List.of(first.layout());
        }
        List<String> names = layouts.isEmpty() ? first.reader().layouts(first.overrides()) : layouts;
        return names.stream().distinct().map(Optional::of).toList();
    }
}
