package org.caregrid.ui.map;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TileStoreTest {
    @TempDir
    Path cache;

    private TileServer server;
    private TileSource source;
    private Instant now = Instant.parse("2026-01-01T00:00:00Z");

    @BeforeEach
    void startServer() throws IOException {
        server = new TileServer();
        source = TileSource.parse(server.template());
    }

    @AfterEach
    void stopServer() {
        server.close();
    }

    private TileStore store() {
        return new TileStore(source, cache, () -> now);
    }

    private void pass(Duration time) {
        now = now.plus(time);
    }

    @Test
    void namesItselfAndKeepsATileForAWeekAcrossRuns() throws IOException {
        assertThat(store().get(3, 4, 2)).contains(TileServer.tile(6));
        pass(Duration.ofDays(6));
        assertThat(store().get(3, 4, 2)).contains(TileServer.tile(6));
        assertThat(server.requests).singleElement().satisfies(request -> {
            assertThat(request.path()).isEqualTo("/3/4/2.png");
            assertThat(request.headers().getFirst("User-Agent")).startsWith("CareGrid/");
        });
    }

    @Test
    void asksForAStaleTileOnlyIfItHasChanged() throws IOException {
        server.cacheControl = "public, max-age=" + Duration.ofDays(30).toSeconds();
        store().get(3, 4, 2);
        pass(Duration.ofDays(29));
        store().get(3, 4, 2);
        assertThat(server.requests).hasSize(1);
        pass(Duration.ofDays(2));
        assertThat(store().get(3, 4, 2)).contains(TileServer.tile(6));
        store().get(3, 4, 2);
        assertThat(server.requests).hasSize(2);
        assertThat(server.requests.get(1).headers().getFirst("If-None-Match")).isEqualTo("\"one\"");
    }

    @Test
    void leavesARefusingServerAloneForEverLonger() {
        TileStore store = store();
        server.status = 429;
        for (int second = 0; second < 100; second++) {
            assertThat(store.get(9, second, 0)).isEmpty();
            pass(Duration.ofSeconds(1));
        }
        assertThat(server.requests)
                .extracting(TileServer.Request::path)
                .containsExactly("/9/0/0.png", "/9/15/0.png", "/9/45/0.png");
        server.status = 200;
        pass(Duration.ofSeconds(10));
        assertThat(store.get(9, 0, 0)).isPresent();
    }

    @Test
    void showsAStaleTileWhenOfflineUntilItIsPruned() {
        TileStore store = store();
        store.get(3, 4, 2);
        server.status = 503;
        pass(Duration.ofDays(100));
        store.prune();
        assertThat(store.get(3, 4, 2)).isPresent();
        pass(Duration.ofDays(100));
        store.prune();
        assertThat(store.get(3, 4, 2)).isEmpty();
    }

    @Test
    void doesNotKeepAGatewaysPageAsATile() {
        server.type = "text/html";
        assertThat(store().get(3, 4, 2)).isEmpty();
        assertThat(cache).isEmptyDirectory();
    }

    @Test
    void aSlipInTheAddressTurnsTilesOff() {
        assertThat(Stream.of(
                        "off",
                        "OFF",
                        "",
                        "127.0.0.1/{z}/{x}/{y}",
                        "http://127.0.0.1/{z}/{x}",
                        "http://127.0.0.1/{z}/{x}/{y}{r}"))
                .allMatch(text -> !TileSource.parse(text).on());
    }
}
