package org.clockface.cli;

import java.util.ArrayList;
import java.util.List;
import org.clockface.domain.headway.Braking;
import org.clockface.domain.headway.HeadwayException;
import org.clockface.domain.units.Speed;
import picocli.CommandLine;

/** Reads braking: a rate, {@code ice3}, or a rate and those from higher speeds, such as {@code 1.1,0.7@180}. */
final class BrakingConverter implements CommandLine.ITypeConverter<Braking> {
    @Override
    public Braking convert(String text) {
        if (text.strip().matches("(?i)ice[- ]?3")) {
            return Braking.ICE_3;
        }
        List<Braking.Band> bands = new ArrayList<>();
        try {
            for (String band : text.split(",", -1)) {
                String[] parts = band.split("@", 2);
                Speed from = parts.length == 1 ? new Speed(0) : new SpeedConverter().convert(parts[1]);
                bands.add(new Braking.Band(from, new RateConverter().convert(parts[0])));
            }
            return new Braking(bands);
        } catch (HeadwayException | CommandLine.TypeConversionException e) {
            throw new CommandLine.TypeConversionException("'" + TextTable.printable(text)
                    + "' is not a way of braking. Write a rate from 0.01 to 10 like 0.687, or ice3, or a rate and"
                    + " those from rising speeds like 1.1,0.7@180,0.65@300.");
        }
    }
}
