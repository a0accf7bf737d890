package org.caregrid.files;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.caregrid.plan.BadInputException;
import org.caregrid.plan.Numbers;

/** Turns a field's value into the text of a table cell, and typed or pasted text back. */
public final class Cells {
    private static final Pattern MINUTES = Pattern.compile("[+-]?\\d*\\.?\\d+");
    private static final Pattern CLOCK =
            Pattern.compile("(?i)(\\d{1,2})(?:[:h]([0-5]\\d)(?::([0-5]\\d))?)?\\s*(?:([ap])\\.?m\\.?)?");
    private static final Pattern UNCLEAR_POINT = Pattern.compile("([01]?\\d|2[0-4])\\.[0-5]\\d");
    private static final Set<String> YES = Set.of("yes", "y", "true", "1", "x", "on");
    private static final Set<String> NO = Set.of("no", "n", "false", "0", "off");

    /** What HH:MM can show. */
    private static final int CLOCK_MINUTES = 100 * 60;

    private static final double SAME_MINUTE = 0.001;

    private Cells() {}

    public static String format(Field field, JsonNode value) {
        if (value.isMissingNode() || value.isNull()) {
            return "";
        }
        return switch (field.type()) {
            case FLAG -> value.asBoolean() ? "yes" : "no";
            case PRESENCE -> "yes";
            case TIME -> value.isNumber() ? clock(value.asDouble()) : plain(value);
            case LIST -> join(value, "; ", Cells::plain);
            case GROUPS -> join(value, "; ", group -> join(group, " or ", Cells::plain));
            case NUMBER_MAP ->
                value.propertyStream()
                        .map(member -> member.getKey() + " = " + plain(member.getValue()))
                        .collect(Collectors.joining("; "));

            default -> plain(value);
        };
    }

    /** In minutes where a clock time would not be read back as the same. */
    private static String clock(double minutes) {
        long seconds = Math.round(60 * minutes);
        boolean fits = minutes >= 0 && minutes < CLOCK_MINUTES && Math.abs(seconds / 60.0 - minutes) <= SAME_MINUTE;
        return fits ? NumberText.clock(seconds) : Numbers.exact(minutes);
    }

    private static String plain(JsonNode value) {
        return value.isArray()
                ? join(value, " / ", Cells::plain)
                : value.isNumber() ? Numbers.exact(value.asDouble()) : value.asText();
    }

    private static String join(JsonNode list, String separator, Function<JsonNode, String> each) {
        return list.valueStream().map(each).collect(Collectors.joining(separator));
    }

    /**
     * A missing node for empty text.
     *
     * @throws BadInputException naming the field, the text and what to type instead
     */
    public static JsonNode parse(Field field, String typed) {
        String text = typed.strip();
        if (text.isEmpty()) {
            return MissingNode.getInstance();
        }
        return switch (field.type()) {
            case ID, TEXT, LONG_TEXT -> Json.text(text);
            case CHOICE -> choice(field, text);
            case NUMBER -> Json.number(number(field, text));
            case WHOLE -> whole(field, text);
            case FUZZY -> fuzzy(field, text);
            case TIME -> time(field, NumberText.asciiDigits(text));
            case FLAG -> BooleanNode.valueOf(flag(field, text));
            case PRESENCE -> flag(field, text) ? Json.object() : MissingNode.getInstance();
            case LIST -> Json.texts(split(text, text.contains(";") ? ";" : "[,|]"));
            case GROUPS ->
                Json.array()
                        .addAll(split(text, ";").stream()
                                .map(group -> Json.texts(split(group, " or ")))
                                .toList());
            case NUMBER_MAP -> numberMap(field, text);
            case RECORDS -> throw refusal(field, text, "Edit these in the record's properties.");
        };
    }

    private static List<String> split(String text, String separator) {
        return Arrays.stream(text.split(separator, -1))
                .map(String::strip)
                .filter(part -> !part.isEmpty())
                .toList();
    }

    private static JsonNode choice(Field field, String text) {
        if (!field.refersTo().isEmpty()) {
            return Json.text(text);
        }
        return field.choices().stream()
                .filter(text::equalsIgnoreCase)
                .findFirst()
                .map(Json::text)
                .orElseThrow(() -> refusal(field, text, "Use one of: " + String.join(", ", field.choices()) + "."));
    }

    private static double number(Field field, String text) {
        NumberText number = NumberText.of(text);
        double value = number.value(DecimalMark.POINT);
        if (Double.isNaN(value)) {
            throw refusal(field, text, "Give a number, such as 12.5.");
        }
        if (number.isUnclear() && text.contains(",")) {
            throw refusal(
                    field,
                    text,
                    "That can be read two ways: type " + text.replace(",", "") + " or " + text.replace(',', '.') + ".");
        }
        return value;
    }

    private static JsonNode whole(Field field, String text) {
        double value = number(field, text);
        if (value != Math.rint(value)) {
            throw refusal(field, text, "Give a whole number.");
        }
        return Json.number(value);
    }

    private static JsonNode fuzzy(Field field, String text) {
        List<String> parts = split(text, "/");
        if (parts.size() == 1) {
            return Json.number(number(field, text));
        }
        if (parts.size() != 3) {
            throw refusal(field, text, "Give one number, or three as low / likely / high.");
        }
        return Json.array()
                .addAll(parts.stream()
                        .map(part -> Json.number(number(field, part)))
                        .toList());
    }

    private static JsonNode time(Field field, String text) {
        if (UNCLEAR_POINT.matcher(text).matches()) {
            throw refusal(
                    field,
                    text,
                    "That can be read two ways: type %s for the time of day, or %s0 for minutes after midnight."
                            .formatted(text.replace('.', ':'), text));
        }
        Matcher clock = CLOCK.matcher(text);
        if (!clock.matches() || (clock.group(2) == null && clock.group(4) == null)) {
            if (MINUTES.matcher(text).matches()) {
                return Json.number(number(field, text));
            }
            throw refusal(field, text, "Give a time such as 08:30.");
        }
        int hours = Integer.parseInt(clock.group(1));
        if (clock.group(4) != null) {
            if (hours > 12) {
                throw refusal(field, text, "Give a time such as 08:30.");
            }
            hours = hours % 12 + (clock.group(4).equalsIgnoreCase("p") ? 12 : 0);
        }
        int minutes = 60 * hours + (clock.group(2) == null ? 0 : Integer.parseInt(clock.group(2)));
        int seconds = clock.group(3) == null ? 0 : Integer.parseInt(clock.group(3));
        return seconds == 0 ? Json.text(Numbers.clock(minutes)) : Json.number(minutes + seconds / 60.0);
    }

    private static boolean flag(Field field, String text) {
        String word = text.toLowerCase(Locale.ROOT);
        if (!YES.contains(word) && !NO.contains(word)) {
            throw refusal(field, text, "Give yes or no.");
        }
        return YES.contains(word);
    }

    private static JsonNode numberMap(Field field, String text) {
        ObjectNode map = Json.object();
        for (String pair : split(text, ";")) {
            int sign = pair.contains("=") ? pair.lastIndexOf('=') : pair.lastIndexOf(':');
            if (sign < 1) {
                throw refusal(field, text, "Give pairs such as a = 2; b = 0.5.");
            }
            map.set(
                    pair.substring(0, sign).strip(),
                    fuzzy(field, pair.substring(sign + 1).strip()));
        }
        return map;
    }

    public static BadInputException refusal(Field field, String text, String cure) {
        return new BadInputException(field.label() + " cannot be " + Quotes.of(text) + ". " + cure);
    }
}
