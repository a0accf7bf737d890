package org.caregrid.data.roads;

import com.graphhopper.GraphHopper;
import com.graphhopper.config.Profile;
import com.graphhopper.json.Statement;
import com.graphhopper.reader.ReaderWay;
import com.graphhopper.routing.ev.ImportUnit;
import com.graphhopper.routing.util.OSMParsers;
import com.graphhopper.storage.IntsRef;
import com.graphhopper.util.CustomModel;
import com.graphhopper.util.GHUtility;
import com.graphhopper.util.Helper;
import com.graphhopper.util.PMap;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.caregrid.files.UserFolder;
import org.caregrid.geo.Roads;
import org.caregrid.plan.BadInputException;
import org.caregrid.plan.Numbers;
import org.jspecify.annotations.Nullable;

/** Turns extracts into road graphs, and keeps the newest few on disk. */
final class GraphCache {
    private static final int KEPT = 6;
    private static final Duration ABANDONED = Duration.ofDays(1);
    private static final String DRAFT = "draft-";

    /** A graph takes several times its compressed extract while it is built. */
    private static final long HEAP_PER_BYTE = 6;

    private GraphCache() {}

    /** Changes whenever the file does. */
    static String key(Path extract, Roads.Mode mode) throws IOException {
        String identity = extract.toRealPath() + "|" + Files.size(extract) + "|" + Files.getLastModifiedTime(extract);
        return mode.key() + "-" + UUID.nameUUIDFromBytes(identity.getBytes(StandardCharsets.UTF_8));
    }

    static GraphHopper open(Path extract, Roads.Mode mode, Progress progress) throws IOException {
        Path folder = Files.createDirectories(UserFolder.resolve("roads")).resolve(key(extract, mode));
        GraphHopper cached = Files.isDirectory(folder) ? load(folder, mode) : null;
        if (cached != null) {
            Files.setLastModifiedTime(folder, FileTime.from(Instant.now()));
            return cached;
        }
        requireRoom(extract);
        progress.report("Reading the streets", -1);
        Path draft = folder.resolveSibling(DRAFT + UUID.randomUUID());
        try {
            GraphHopper built = build(extract, mode, draft, progress);
            Helper.removeDir(folder.toFile());
            // The graph is in memory; if it cannot be kept, it is only built again next time.
            boolean unused = draft.toFile().renameTo(folder.toFile());
            return built;
        } finally {
            Helper.removeDir(draft.toFile());
            prune();
        }
    }

    private static void requireRoom(Path extract) throws IOException {
        long most = Runtime.getRuntime().maxMemory() / HEAP_PER_BYTE;
        if (extract.toString().endsWith(".pbf") && Files.size(extract) > most) {
            throw new BadInputException(
                    "%s is %s MB, and there is memory for %s MB. Use an extract of a smaller region, or start CareGrid with more (java -Xmx8g)."
                            .formatted(extract, Numbers.format(Files.size(extract) / 1e6), Numbers.format(most / 1e6)));
        }
    }

    private static @Nullable GraphHopper load(Path folder, Roads.Mode mode) {
        try {
            GraphHopper hopper = configure(new GraphHopper(), folder, mode).setAllowWrites(false);
            return hopper.load() ? hopper : null;
        } catch (RuntimeException damaged) {
            return null;
        }
    }

    private static GraphHopper build(Path extract, Roads.Mode mode, Path folder, Progress progress) {
        GraphHopper hopper =
                configure(new StoppableHopper(progress), folder, mode).setOSMFile(extract.toString());
        try {
            return hopper.importOrLoad();
        } catch (RuntimeException failure) {
            progress.throwIfStopped();
            throw new BadInputException(
                    extract
                            + " holds no streets that can be read. Choose a whole OpenStreetMap extract (.osm.pbf or .osm).",
                    failure);
        }
    }

    private static GraphHopper configure(GraphHopper hopper, Path folder, Roads.Mode mode) {
        CustomModel model = GHUtility.loadCustomModelFromJar(mode.key() + ".json");
        if (mode == Roads.Mode.CAR) {
            // Hospital drives are often private: they may be used, but not as short cuts.
            model.addToPriority(
                    Statement.If("road_access == PRIVATE || road_access == DESTINATION", Statement.Op.MULTIPLY, "0.1"));
        }
        return hopper.setGraphHopperLocation(folder.toString())
                .setEncodedValuesString(
                        mode == Roads.Mode.CAR
                                ? "car_access|block_private=false, car_average_speed, road_access, road_class"
                                : "foot_access, foot_priority, foot_average_speed, foot_road_access, hike_rating, mtb_rating, country, road_class")
                .setProfiles(new Profile(mode.key()).setCustomModel(model));
    }

    private static void prune() {
        File[] folders =
                Objects.requireNonNullElse(UserFolder.resolve("roads").toFile().listFiles(), new File[0]);
        long stale = Instant.now().minus(ABANDONED).toEpochMilli();
        Arrays.stream(folders)
                .filter(folder -> !folder.getName().startsWith(DRAFT))
                .sorted(Comparator.comparingLong(File::lastModified).reversed())
                .skip(KEPT)
                .forEach(Helper::removeDir);
        Arrays.stream(folders)
                .filter(folder -> folder.getName().startsWith(DRAFT) && folder.lastModified() < stale)
                .forEach(Helper::removeDir);
    }

    /** GraphHopper cannot be cancelled, but it asks its parsers about every way that it reads. */
    private static final class StoppableHopper extends GraphHopper {
        private final Progress progress;

        StoppableHopper(Progress progress) {
            this.progress = progress;
        }

        @Override
        protected OSMParsers buildOSMParsers(
                Map<String, PMap> values,
                Map<String, ImportUnit> units,
                Map<String, List<String>> restrictions,
                List<String> ignored) {
            OSMParsers usual = super.buildOSMParsers(values, units, restrictions, ignored);
            return new OSMParsers(
                    usual.getIgnoredHighways(),
                    usual.getWayTagParsers(),
                    usual.getRelationTagParsers(),
                    usual.getRestrictionTagParsers()) {
                @Override
                public boolean acceptWay(ReaderWay way) {
                    progress.throwIfStopped();
                    return super.acceptWay(way);
                }

                @Override
                public IntsRef createRelationFlags() {
                    return usual.createRelationFlags();
                }
            };
        }
    }
}
