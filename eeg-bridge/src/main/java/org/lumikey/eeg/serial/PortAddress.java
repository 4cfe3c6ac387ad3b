package org.lumikey.eeg.serial;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * A port and its options as the user writes them: {@code /dev/ttyUSB0,gain=12,photodiode}.
 *
 * @param port empty if none is given
 */
record PortAddress(String port, Map<String, String> options) {
    static PortAddress parse(@Nullable String text, String... known) {
        String[] parts = Objects.requireNonNullElse(text, "").split(",", -1);
        Map<String, String> options = new HashMap<>();
        for (String part : Arrays.asList(parts).subList(1, parts.length)) {
            String[] pair = part.strip().toLowerCase(Locale.ROOT).split("=", 2);
            if (!List.of(known).contains(pair[0])) {
                throw new IllegalArgumentException("This amplifier has no option '" + part + "'. "
                        + (known.length == 0
                                ? "Give only its port."
                                : "Choose from " + String.join(", ", known) + "."));
            }
            options.put(pair[0], pair.length == 2 ? pair[1] : "on");
        }
        return new PortAddress(parts[0].strip(), options);
    }

    String requiredPort(String example) {
        if (port.isEmpty()) {
            throw new IllegalArgumentException("Say which port the amplifier is on, as in " + example + ".");
        }
        return port;
    }

    OptionalDouble number(String name, double least, double most) {
        String text = options.get(name);
        if (text == null) {
            return OptionalDouble.empty();
        }
        double value = text.matches("\\d{1,9}(\\.\\d{1,15})?") ? Double.parseDouble(text) : Double.NaN;
        if (!(value >= least && value <= most)) {
            throw new IllegalArgumentException(
                    "The option " + name + " takes a number from " + least + " to " + most + ", not '" + text + "'.");
        }
        return OptionalDouble.of(value);
    }

    boolean isOn(String name, boolean otherwise) {
        return switch (options.getOrDefault(name, otherwise ? "on" : "off")) {
            case "on" -> true;
            case "off" -> false;
            default -> throw new IllegalArgumentException("Write " + name + "=on or " + name + "=off.");
        };
    }
}
