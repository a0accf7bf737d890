package org.caregrid.homecare.hhcrsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.caregrid.SharedData;
import org.caregrid.homecare.Day;
import org.caregrid.homecare.Days;
import org.caregrid.homecare.HomeCareModel;
import org.caregrid.homecare.Request;
import org.caregrid.homecare.Schedule;
import org.caregrid.homecare.solve.HomeCareSolver;
import org.caregrid.optimise.Settings;
import org.caregrid.optimise.SolveJob;
import org.caregrid.plan.Alternative;
import org.caregrid.plan.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HhcrspTest {
    private static final String INSTANCE = """
            {'central_offices': [{'id': 'd', 'location': [0, 0]}],
             'services': [{'id': 's1', 'default_duration': 10}, {'id': 's2', 'default_duration': 20}],
             'caregivers': [{'id': 'c1', 'abilities': ['s1', 's2']}, {'id': 'c2', 'abilities': ['s2']}],
             'patients': [{'id': 'p1', 'location': [3, 4], 'time_window': [10.25, 20],
                           'required_caregivers': [{'service': 's1'}, {'service': 's2', 'duration': 7}],
                           'synchronization': {'type': 'sequential', 'distance': [15, 30]}}],
             'distances': [[0, 6], [9, 0]]}""";

    @TempDir
    private Path folder;

    @Test
    void anInstanceBecomesADayWithTheBenchmarksCost() throws IOException {
        Day day = Days.of(HhcrspImport.read(write(INSTANCE)));

        assertThat(day.patients().get(0).requests())
                .extracting(Request::minutes)
                .containsExactly(10.0, 7.0);
        assertThat(solve(day, 50).value(0)).isCloseTo((2 * (6 + 9) + 5.25 + 5.25) / 3, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'distances'        | 'routes'           | is not an hhcrsp instance: it lists no distances
            [9, 0]             | [9]                | Row 2 is not so
            [9, 0]             | [9, 'x']           | Give 2 rows of 2 numbers
            [10.25, 20]        | [30, 20]           | time_window is [30,20]. Give the smaller number first
            [10.25, 20]        | 5                  | time_window is 5. Give two numbers
            {'service': 's1'}  | {'service': 's9'}  | Name one of the file's services
            {'service': 's1'}  | {'service': 's2'}  | Give one service, or two different ones
            'synchronization'  | 'other'            | synchronization is missing
            'sequential'       | 'soon'             | Use one of: simultaneous, sequential
            'c2'               | 'p1'               | used twice
            [{'id': 'd',       | [{'id': 'e'}, {'id': 'd', | Give exactly one office
            """)
    void faultsAreNamed(String sound, String faulty, String said) throws IOException {
        Path file = write(INSTANCE.replace(sound, faulty));
        assertThatThrownBy(() -> HhcrspImport.read(file))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("instance.json", said);
    }

    @Test
    void theBenchmarksCheckerAcceptsASolutionOfEveryInstance() throws IOException, InterruptedException {
        List<String> lines = Files.readAllLines(SharedData.path("benchmarks/hhcrsp/best-known.csv"));
        assertThat(lines).hasSizeGreaterThan(1);
        for (String line : lines.subList(1, lines.size())) {
            Path instance = SharedData.path("benchmarks/hhcrsp/" + line.substring(0, line.indexOf(',')) + ".json");
            Day day = Days.of(HhcrspImport.read(instance));
            Path solution = folder.resolve("solution.json");
            HhcrspExport.write(day, solve(day, 300).plan(), solution);
            SharedData.assertAccepted("check-hhcrsp", instance, solution);
        }
    }

    @Test
    void theSmallestInstanceIsSolvedToItsRecord() {
        Day day = Days.of(HhcrspImport.read(SharedData.path("benchmarks/hhcrsp/InstanzCPLEX_HCSRP_10_1.json")));
        assertThat(solve(day, 3_000).value(0)).isCloseTo(218.199, within(1e-3));
    }

    private Path write(String json) throws IOException {
        return Files.writeString(folder.resolve("instance.json"), json.replace('\'', '"'));
    }

    private static Alternative<Schedule> solve(Day day, long steps) {
        return SolveJob.run(new HomeCareModel(), new HomeCareSolver(), day, Settings.counted(Settings.AUTO, steps, 1))
                .plans()
                .get(0);
    }
}
