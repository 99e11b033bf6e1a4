package org.clockface.cli;

import java.util.Arrays;
import org.clockface.analysis.simulation.Dispatching;
import org.clockface.analysis.simulation.SimulationOptions;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The option with which a simulation is given its dispatching rule. */
final class DispatchOption {
    @Option(
            names = "--dispatch",
            paramLabel = "RULE",
            converter = Converter.class,
            description =
                    "spare-path lets others go ahead of a late train; keep-order keeps the planned order. Default: spare-path.")
    private Dispatching rule = SimulationOptions.DEFAULT.dispatching();

    Dispatching rule() {
        return rule;
    }

    static final class Converter implements CommandLine.ITypeConverter<Dispatching> {
        @Override
        public Dispatching convert(String text) {
            return Arrays.stream(Dispatching.values())
                    .filter(known -> known.id().equalsIgnoreCase(text.strip().replace('_', '-')))
                    .findFirst()
                    .orElseThrow(() -> new CommandLine.TypeConversionException(
                            TextTable.printable("'" + text + "' is not a rule. Choose spare-path or keep-order.")));
        }
    }
}
