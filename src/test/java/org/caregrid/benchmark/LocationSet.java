package org.caregrid.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.function.Function;
import org.caregrid.files.ScenarioDocument;

/** The public facility location sets, each read into an ordinary network scenario. */
record LocationSet(String name, double seconds, Function<PrimitiveIterator.OfDouble, NetworkSketch> reader)
        implements Family {
    static final List<Family> ALL = List.of(
            new LocationSet("cap", 2, LocationSet::warehouses),
            new LocationSet("pmed", 10, LocationSet::medians),
            new LocationSet("holmberg", 5, LocationSet::singleSource),
            new LocationSet("tscflp", 30, LocationSet::twoStage));

    @Override
    public List<Instance> instances(Path folder) throws IOException {
        return Family.bestKnown(folder)
                .map(cells -> new Instance(
                        cells[0],
                        name,
                        seconds,
                        Double.parseDouble(cells[1]),
                        cells[2].equals("yes"),
                        () -> read(folder, cells[0])))
                .toList();
    }

    private ScenarioDocument read(Path folder, String instance) {
        Path plain = folder.resolve(instance);
        try {
            String text = Files.readString(
                    Files.exists(plain) ? plain : folder.resolve(instance + ".txt"), StandardCharsets.ISO_8859_1);
            // Numbers are parsed only as they are needed, since some files end in junk.
            return reader.apply(Arrays.stream(text.strip().split("\\s+"))
                            .mapToDouble(Double::parseDouble)
                            .iterator())
                    .objective("cost", "fixedCost", "travel")
                    .document(instance);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static NetworkSketch warehouses(PrimitiveIterator.OfDouble numbers) {
        int sites = (int) numbers.nextDouble();
        int zones = (int) numbers.nextDouble();
        NetworkSketch sketch = new NetworkSketch("S");
        addSites(sketch, "S", sites, numbers);
        for (int zone = 0; zone < zones; zone++) {
            double demand = numbers.nextDouble();
            sketch.zone("Z" + zone, demand);
            for (int site = 0; site < sites; site++) {
                sketch.way("Z" + zone, "S" + site, numbers.nextDouble() / demand);
            }
        }
        return sketch;
    }

    private static NetworkSketch singleSource(PrimitiveIterator.OfDouble numbers) {
        int sites = (int) numbers.nextDouble();
        int zones = (int) numbers.nextDouble();
        NetworkSketch sketch = new NetworkSketch("S");
        sketch.entry().put("single", true);
        addSites(sketch, "S", sites, numbers);
        double[] demand = addZones(sketch, zones, numbers);
        for (int site = 0; site < sites; site++) {
            for (int zone = 0; zone < zones; zone++) {
                sketch.way("Z" + zone, "S" + site, numbers.nextDouble() / demand[zone]);
            }
        }
        return sketch;
    }

    private static NetworkSketch twoStage(PrimitiveIterator.OfDouble numbers) {
        int plants = (int) numbers.nextDouble();
        int depots = (int) numbers.nextDouble();
        int zones = (int) numbers.nextDouble();
        NetworkSketch sketch = new NetworkSketch("D");
        sketch.referOn("P", 1);
        addZones(sketch, zones, numbers);
        addSites(sketch, "P", plants, numbers);
        addWays(sketch, "D", depots, "P", plants, numbers);
        addSites(sketch, "D", depots, numbers);
        addWays(sketch, "Z", zones, "D", depots, numbers);
        return sketch;
    }

    private static NetworkSketch medians(PrimitiveIterator.OfDouble numbers) {
        int nodes = (int) numbers.nextDouble();
        int edges = (int) numbers.nextDouble();
        NetworkSketch sketch = new NetworkSketch("S");
        sketch.entryTier().put("maxOpen", (int) numbers.nextDouble());
        double[][] length = new double[nodes][nodes];
        for (int node = 0; node < nodes; node++) {
            Arrays.fill(length[node], Double.POSITIVE_INFINITY);
            length[node][node] = 0;
        }
        for (int edge = 0; edge < edges; edge++) {
            int one = (int) numbers.nextDouble() - 1;
            int other = (int) numbers.nextDouble() - 1;
            length[one][other] = numbers.nextDouble();
            length[other][one] = length[one][other];
        }
        shorten(length);
        for (int node = 0; node < nodes; node++) {
            sketch.zone("Z" + node, 1);
            sketch.site("S" + node, "S");
            for (int site = 0; site < nodes; site++) {
                sketch.way("Z" + node, "S" + site, length[node][site]);
            }
        }
        return sketch;
    }

    /** Floyd and Warshall's shortest paths. */
    private static void shorten(double[][] length) {
        for (int via = 0; via < length.length; via++) {
            double[] onward = length[via];
            for (double[] from : length) {
                double first = from[via];
                for (int to = 0; to < from.length; to++) {
                    from[to] = Math.min(from[to], first + onward[to]);
                }
            }
        }
    }

    private static void addSites(NetworkSketch sketch, String tier, int count, PrimitiveIterator.OfDouble numbers) {
        for (int site = 0; site < count; site++) {
            sketch.site(tier + site, tier).put("capacity", numbers.nextDouble()).put("fixedCost", numbers.nextDouble());
        }
    }

    private static double[] addZones(NetworkSketch sketch, int count, PrimitiveIterator.OfDouble numbers) {
        double[] demand = new double[count];
        for (int zone = 0; zone < count; zone++) {
            demand[zone] = numbers.nextDouble();
            sketch.zone("Z" + zone, demand[zone]);
        }
        return demand;
    }

    /** The file has a row for each supplier. */
    private static void addWays(
            NetworkSketch sketch,
            String from,
            int origins,
            String to,
            int suppliers,
            PrimitiveIterator.OfDouble numbers) {
        for (int supplier = 0; supplier < suppliers; supplier++) {
            for (int origin = 0; origin < origins; origin++) {
                sketch.way(from + origin, to + supplier, numbers.nextDouble());
            }
        }
    }
}
