package org.caregrid.benchmark;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.caregrid.files.ScenarioDocument;
import org.caregrid.optimise.Settings;
import org.caregrid.plan.Alternative;
import org.caregrid.plan.Result;

/** The stroke units of south-west England, and the four answers that PySAL's spopt publishes for San Francisco. */
final class RealNetworksTrial implements Trial {
    /** A limit on the tier, the measure to minimise, and the measure that the published answer states. */
    private record Question(String name, String limit, int amount, String minimised, String stated, double published) {}

    private static final List<Question> QUESTIONS = List.of(
            new Question("Least person-metres, 4 sites", "maxOpen", 4, "travel", "travel", 2_848_268_129.71),
            new Question(
                    "Most people within 5 km, 4 sites", "maxOpen", 4, "peopleBeyond", "peopleWithin:5000", 875_247),
            new Question("Least longest trip, 4 sites", "maxOpen", 4, "longestTrip", "longestTrip", 7403.064),
            new Question("Fewest sites with all within 5 km", "maxDistance", 5000, "sites", "sites", 8));

    @Override
    public String name() {
        return "network-real";
    }

    @Override
    public void run(Path data, PrintStream out) throws IOException {
        NetworkTrials.printHeading(out);
        NetworkTrials.printFront(
                out, "Stroke: patient-minutes against acute units", stroke(data.resolve("real/england-stroke")), 20);
        out.println("\n| San Francisco | Published | Found | Status | Time |");
        out.println("|---|---|---|---|---|");
        List<CSVRecord> ways =
                read(data.resolve("real/sf-spopt/SF_network_distance_candidateStore_16_censusTract_205_new.csv"));
        for (Question question : QUESTIONS) {
            print(
                    out,
                    question,
                    Measured.solve(sanFrancisco(ways, question), Settings.timed(Settings.AUTO, 5))
                            .result());
        }
    }

    private static <P> void print(PrintStream out, Question question, Result<P> result) {
        Alternative<P> best = result.plans().get(0);
        out.printf(
                Locale.ROOT,
                "| %s | %,.3f | %,.3f | %s | %.1f s |%n",
                question.name(),
                question.published(),
                best.evaluation().measures().get(question.stated()),
                result.status(best),
                result.run().seconds());
    }

    private static ScenarioDocument sanFrancisco(List<CSVRecord> ways, Question question) {
        NetworkSketch sketch = new NetworkSketch("site");
        sketch.entryTier().put(question.limit(), question.amount());
        Set<String> seen = new HashSet<>();
        for (CSVRecord way : ways) {
            if (seen.add(way.get("name"))) {
                sketch.site(way.get("name"), "site");
            }
            if (seen.add(way.get("DestinationName"))) {
                sketch.zone(way.get("DestinationName"), number(way, "demand"));
            }
            sketch.way(way.get("DestinationName"), way.get("name"), number(way, "distance"));
        }
        sketch.objective("goal", question.minimised())
                .root()
                .withObject("/objectives/0")
                .put("distance", 5000);
        return sketch.document(question.name());
    }

    private static ScenarioDocument stroke(Path folder) throws IOException {
        NetworkSketch sketch = new NetworkSketch("acute");
        sketch.entry().put("nearest", true);
        sketch.referOn("thrombectomy", 0.1);
        for (CSVRecord area : read(folder.resolve("southwest_demand.csv"))) {
            sketch.zone(area.get("lsoa_name"), number(area, "admissions_per_year"));
        }
        List<CSVRecord> minutes = read(folder.resolve("southwest_travel_minutes.csv"));
        List<String> units =
                minutes.get(0).getParser().getHeaderNames().stream().skip(1).toList();
        units.forEach(unit -> sketch.site(unit, "acute"));
        minutes.forEach(area -> units.forEach(unit -> sketch.way(area.get("LSOA"), unit, number(area, unit))));
        List<CSVRecord> transfers = read(folder.resolve("inter_hospital_time_calibrated.csv"));
        for (CSVRecord hospital : read(folder.resolve("stroke_hospitals_2022.csv"))) {
            String postcode = hospital.get(0);
            if (units.contains(postcode) && hospital.get("Use_MT").equals("1")) {
                sketch.site(postcode + " thrombectomy", "thrombectomy").put("status", "open");
                transfers.stream()
                        .filter(from -> units.contains(from.get(0)))
                        .forEach(from -> sketch.way(from.get(0), postcode + " thrombectomy", number(from, postcode)));
            }
        }
        sketch.objective("travel", "travel")
                .objective("units", "sites")
                .root()
                .withObject("/objectives/1")
                .put("tier", "acute");
        return sketch.document("Stroke");
    }

    private static double number(CSVRecord row, String column) {
        return Double.parseDouble(row.get(column));
    }

    private static List<CSVRecord> read(Path file) throws IOException {
        try (CSVParser parser = CSVParser.parse(
                file,
                StandardCharsets.UTF_8,
                CSVFormat.DEFAULT.builder().setHeader().get())) {
            return parser.getRecords();
        }
    }
}
