package org.clockface.formats.running;

import java.lang.reflect.RecordComponent;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clockface.domain.network.Network;

/**
 * A digest of everything in some values. It walks their records, so a component that is added later cannot be left out,
 * and it sorts sets and maps, whose order differs from one process to the next.
 */
final class Fingerprint {
    private Fingerprint() {}

    static String of(Object... values) {
        return ofBytes(text(List.of(values)).getBytes(StandardCharsets.UTF_8));
    }

    static String ofBytes(byte[] bytes) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java platform has SHA-256", e);
        }
    }

    private static String text(Object value) {
        if (value instanceof Network network) {
            return text(List.of(network.locations(), network.tracks()));
        }
        if (value instanceof Record parts) {
            return value.getClass().getName()
                    + joined(Arrays.stream(value.getClass().getRecordComponents())
                            .map(part -> text(read(part, parts))));
        }
        if (value instanceof List<?> list) {
            return joined(list.stream().map(Fingerprint::text));
        }
        if (value instanceof Set<?> set) {
            return joined(set.stream().map(Fingerprint::text).sorted());
        }
        if (value instanceof Map<?, ?> map) {
            return joined(map.entrySet().stream()
                    .map(entry -> text(entry.getKey()) + text(entry.getValue()))
                    .sorted());
        }
        if (value instanceof Optional<?> optional) {
            return joined(optional.stream().map(Fingerprint::text));
        }
        String plain = String.valueOf(value);
        return plain.length() + ":" + plain;
    }

    private static String joined(Stream<String> texts) {
        return texts.collect(Collectors.joining(",", "(", ")"));
    }

    private static Object read(RecordComponent component, Record parts) {
        try {
            return component.getAccessor().invoke(parts);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("Cannot read " + component, e);
        }
    }
}
