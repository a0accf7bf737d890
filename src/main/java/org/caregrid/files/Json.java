package org.caregrid.files;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.BigIntegerNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.POJONode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Objects;
import org.caregrid.geo.TravelTable;
import org.caregrid.plan.BadInputException;
import org.caregrid.plan.Numbers;

/** Reads and writes JSON files. In the tree, {@code travel.table} is one node that holds a {@link TravelTable}. */
public final class Json {
    public static final long MOST_BYTES = 400_000_000;
    public static final long MOST_PAIRS = 12_000_000;
    private static final int MOST_DEPTH = 32;

    /** About what a value takes in the tree, with room to work: a file is refused before it exhausts the heap. */
    private static final long BYTES_PER_VALUE = 200;

    private static final JsonFactory FACTORY = JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(MOST_DEPTH)
                    .maxStringLength(1_000_000)
                    .build())
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .build();

    private final JsonParser parser;
    private long valuesLeft = Runtime.getRuntime().maxMemory() / BYTES_PER_VALUE;

    private Json(JsonParser parser) {
        this.parser = parser;
    }

    public static ObjectNode object() {
        return JsonNodeFactory.instance.objectNode();
    }

    public static ArrayNode array() {
        return JsonNodeFactory.instance.arrayNode();
    }

    /** A whole number is written without a decimal point. */
    public static JsonNode number(double value) {
        return value == (int) value ? IntNode.valueOf((int) value) : DoubleNode.valueOf(value);
    }

    public static JsonNode text(String value) {
        return TextNode.valueOf(value);
    }

    public static ArrayNode texts(Collection<String> values) {
        ArrayNode array = array();
        values.forEach(array::add);
        return array;
    }

    public static ObjectNode read(Path file) {
        try {
            if (Files.size(file) > MOST_BYTES) {
                throw new BadInputException("%s is %s MB; the limit is %d MB."
                        .formatted(file, Numbers.format(Files.size(file) / 1e6), MOST_BYTES / 1_000_000));
            }
            try (InputStream in = Files.newInputStream(file)) {
                return read(in, file.toString());
            }
        } catch (IOException failure) {
            throw new BadInputException(file + " could not be read: " + AtomicFile.reason(failure) + ".", failure);
        }
    }

    public static ObjectNode resource(String name) {
        try (InputStream in = Objects.requireNonNull(Json.class.getResourceAsStream(name), name)) {
            return read(in, name);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    static ObjectNode read(InputStream in, String source) {
        try (JsonParser parser = FACTORY.createParser(in)) {
            try {
                return new Json(parser).document();
            } catch (JsonProcessingException broken) {
                JsonLocation at = parser.currentLocation();
                throw new BadInputException(
                        "%s, line %d: %s".formatted(source, at.getLineNr(), explain(broken)), broken);
            }
        } catch (IOException failure) {
            throw new BadInputException(source + " could not be read: " + AtomicFile.reason(failure) + ".", failure);
        }
    }

    private static String explain(JsonProcessingException broken) {
        String said = broken.getOriginalMessage();
        if (broken instanceof Refusal) {
            return said;
        }
        if (broken instanceof JsonEOFException || said.startsWith("Unexpected end-of-input")) {
            return "the file is cut off here. Get a whole copy.";
        }
        if (broken instanceof StreamConstraintsException) {
            return said.contains("nesting")
                    ? "lists and records are nested more than " + MOST_DEPTH + " deep."
                    : "a value is far too long.";
        }
        if (said.startsWith("Invalid UTF-8")) {
            return "the text is not UTF-8. Save the file again with the encoding UTF-8.";
        }
        // The rest of the parser's message is advice for programmers.
        return "this is not valid JSON. " + said.split(": enable `| \\(for |\n| \\(not recognized", -1)[0] + ".";
    }

    private ObjectNode document() throws IOException {
        if (parser.nextToken() != JsonToken.START_OBJECT) {
            throw new Refusal(parser.currentToken() == null ? "the file is empty." : "a CareGrid file starts with {.");
        }
        ObjectNode root = record("");
        if (parser.nextToken() != null) {
            throw new Refusal("there is more text after the closing }. Remove it.");
        }
        return root;
    }

    /** {@code path} is followed only where a travel table can be: in a scenario, and in the earlier one of its plans. */
    private ObjectNode record(String path) throws IOException {
        ObjectNode record = object();
        for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
            boolean table =
                    parser.nextToken() == JsonToken.START_OBJECT && path.equals("travel") && key.equals("table");
            record.set(key, table ? new POJONode(travelTable()) : value(pathOf(path, key)));
        }
        return record;
    }

    private static String pathOf(String parent, String key) {
        if (parent.equals("result") && key.equals("madeFor")) {
            return "";
        }
        return parent.isEmpty() && !key.isEmpty() ? key : ".";
    }

    private JsonNode value(String path) throws IOException {
        if (--valuesLeft < 0) {
            throw new Refusal(
                    "the file holds more than fits in memory. Start CareGrid with more (java -Xmx4g), or use a smaller file.");
        }
        return switch (parser.currentToken()) {
            case START_OBJECT -> record(path);
            case START_ARRAY -> list();
            case VALUE_STRING -> text(parser.getText());
            case VALUE_TRUE, VALUE_FALSE -> BooleanNode.valueOf(parser.getBooleanValue());
            case VALUE_NUMBER_INT ->
                parser.getNumberType() == JsonParser.NumberType.INT
                        ? IntNode.valueOf(parser.getIntValue())
                        : BigIntegerNode.valueOf(parser.getBigIntegerValue());
            case VALUE_NUMBER_FLOAT -> number(finite());
            default -> NullNode.getInstance();
        };
    }

    private double finite() throws IOException {
        double value = parser.getDoubleValue();
        if (!Double.isFinite(value)) {
            throw new Refusal("the number " + parser.getText() + " is too large. Give a finite one.");
        }
        return value;
    }

    private ArrayNode list() throws IOException {
        ArrayNode list = array();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            list.add(value("."));
        }
        return list;
    }

    private TravelTable travelTable() throws IOException {
        TravelTable.Builder table = new TravelTable.Builder();
        long pairs = 0;
        for (String from = parser.nextFieldName(); from != null; from = parser.nextFieldName()) {
            if (parser.nextToken() != JsonToken.START_OBJECT) {
                throw new Refusal("travel from \"%s\" is %s. Give {\"destination\": value, …}."
                        .formatted(from, parser.getText()));
            }
            for (String to = parser.nextFieldName(); to != null; to = parser.nextFieldName()) {
                JsonToken token = parser.nextToken();
                if (token == JsonToken.VALUE_NULL) {
                    continue;
                }
                if (!token.isNumeric() || finite() < 0) {
                    throw new Refusal("travel from \"%s\" to \"%s\" is %s. Give a number, 0 or more, without quotes."
                            .formatted(from, to, parser.getText()));
                }
                if (++pairs > MOST_PAIRS) {
                    throw new Refusal("the travel table has more than " + Numbers.count(MOST_PAIRS, "pair")
                            + ", which is the limit. List only the nearer ones.");
                }
                table.put(from, to, parser.getDoubleValue());
            }
        }
        return table.build();
    }

    public static void write(JsonNode root, Path file) {
        AtomicFile.write(file, out -> write(root, out));
    }

    public static void write(JsonNode root, OutputStream out) throws IOException {
        try (JsonGenerator generator = FACTORY.createGenerator(out)) {
            new JsonLayout(generator).write(root);
        }
    }

    private static final class Refusal extends JsonProcessingException {
        private static final long serialVersionUID = 1;

        Refusal(String message) {
            super(message);
        }
    }
}
