package org.caregrid.files;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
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
    private static final long MOST_BYTES = 400_000_000;
    public static final long MOST_PAIRS = 12_000_000;

    /** That a travel table may name. */
    public static final int MOST_PLACES = 500_000;

    private static final JsonFactory WRITERS =
            JsonFactory.builder().disable(StreamWriteFeature.AUTO_CLOSE_TARGET).build();

    private Json() {}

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
        try (InputStream in = Files.newInputStream(file)) {
            if (Files.size(file) > MOST_BYTES) {
                throw new BadInputException(
                        "%s is %s MB; the limit is %d MB. Split the scenario, or list only the nearer travel pairs."
                                .formatted(file, Numbers.format(Files.size(file) / 1e6), MOST_BYTES / 1_000_000));
            }
            return JsonReader.read(in, file.toString());
        } catch (IOException failure) {
            throw AtomicFile.unreadable(file.toString(), failure);
        }
    }

    /** The value that a parser has reached; refuses one that would not fit in memory. */
    public static JsonNode readValue(JsonParser parser, String source) throws IOException {
        return JsonReader.readValue(parser, source);
    }

    public static ObjectNode resource(String name) {
        try (InputStream in = Objects.requireNonNull(Json.class.getResourceAsStream(name), name)) {
            return JsonReader.read(in, name);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public static void write(JsonNode root, Path file) {
        AtomicFile.write(file, out -> write(root, out));
    }

    public static void write(JsonNode root, OutputStream out) throws IOException {
        try (JsonGenerator generator = WRITERS.createGenerator(out)) {
            new JsonLayout(generator).write(root);
        }
    }
}
