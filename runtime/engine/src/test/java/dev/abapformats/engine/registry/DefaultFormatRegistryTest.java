package dev.abapformats.engine.registry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.format.FormatHandler;
import dev.abapformats.api.format.FormatPlugin;
import dev.abapformats.api.registry.FormatListener;
import dev.abapformats.api.registry.Origin;
import dev.abapformats.api.registry.Refusal;
import dev.abapformats.api.registry.RegisteredFormat;
import dev.abapformats.api.registry.Registration;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.logging.Logger;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DefaultFormatRegistryTest {

    private static final Origin FIRST = new Origin("org.example.first", "1.0.0", "");
    private static final Origin SECOND = new Origin("org.example.second", "2.0.0", "");
    private static final Origin THIRD = new Origin("org.example.third", "3.0.0", "");

    private static final Logger LOG = Logger.getLogger("dev.abapformats.registry");

    private final DefaultFormatRegistry registry = new DefaultFormatRegistry();

    /** A record, so that two instances with one id are equal and only identity tells them apart. */
    private record Format(String id) implements FormatPlugin {
        @Override
        public String description() {
            return id;
        }

        @Override
        public Set<String> supportedTypes() {
            return Set.of();
        }

        @Override
        public Optional<FormatHandler> getHandler(String type) {
            return Optional.empty();
        }
    }

    private record FixedHost(String built, String present) implements Host {
        @Override
        public Compatibility compatibilityOf(FormatPlugin plugin) {
            return new Compatibility(ApiVersion.parse(built), ApiVersion.parse(present));
        }

        @Override
        public List<Refusal> failures() {
            return List.of();
        }
    }

    /** What {@code ServiceLoader} can make. */
    public static class Listed implements FormatPlugin {
        @Override
        public String id() {
            return "listed";
        }

        @Override
        public String description() {
            return "";
        }

        @Override
        public Set<String> supportedTypes() {
            return Set.of();
        }

        @Override
        public Optional<FormatHandler> getHandler(String type) {
            return Optional.empty();
        }
    }

    public static final class Rival extends Listed {}

    @BeforeAll
    static void keepTheLogOffTheConsole() {
        LOG.setUseParentHandlers(false);
    }

    @Test
    void discoversPluginsUnderTheRulesForServices(@TempDir Path folder) throws IOException {
        Path services = Files.createDirectories(folder.resolve("META-INF/services"));
        Files.write(
                services.resolve(FormatPlugin.class.getName()),
                List.of("org.example.Missing", Listed.class.getName(), Rival.class.getName()));
        URL[] path = {folder.toUri().toURL()};

        try (URLClassLoader loader = new URLClassLoader(path, getClass().getClassLoader())) {
            DefaultFormatRegistry found = DefaultFormatRegistry.discover(loader);

            assertThat(found.requireFormatPlugin("listed")).isExactlyInstanceOf(Listed.class);
            assertThat(found.status().refused())
                    .extracting(Refusal::reason)
                    .satisfiesExactly(
                            missing -> assertThat(missing).contains("org.example.Missing"),
                            rival -> assertThat(rival).contains("$Listed", "$Rival"));
        }
    }

    @Test
    void namesTheAvailableFormatsInOrder() {
        assertThatThrownBy(() -> registry.requireFormatPlugin("gcts"))
                .hasMessage("Format plugin \"gcts\" is not registered. Available formats: none.");
        registry.registerFormatPlugin(new Format("aff"));
        registry.registerFormatPlugin(new Format("abapgit"));

        assertThat(registry.listFormatPlugins()).extracting(FormatPlugin::id).containsExactly("abapgit", "aff");
        assertThatThrownBy(() -> registry.requireFormatPlugin("gcts"))
                .isInstanceOf(FormatException.class)
                .hasMessage("Format plugin \"gcts\" is not registered. Available formats: abapgit, aff.");
    }

    @Test
    void keepsAnInstanceUntilItsLastRegistrationGoes() {
        Format format = new Format("one");
        List<String> events = record();
        Registration first = registry.offer(format, FIRST);
        registry.offer(new Format("one"), SECOND);
        Registration again = registry.registerFormatPlugin(format);

        first.close();
        first.close();
        assertThat(registry.requireFormatPlugin("one")).isSameAs(format);
        assertThat(events).containsExactly("+org.example.first");

        again.close();
        assertThat(registry.requireFormatPlugin("one")).isNotSameAs(format);
    }

    @Test
    void aDirectCallForATakenIdThrowsAndDoesNotWait() {
        Registration holder = registry.offer(new Format("one"), FIRST);

        assertThatThrownBy(() -> registry.registerFormatPlugin(new Format("one")))
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContaining("held by bundle org.example.first 1.0.0");
        holder.close();
        assertThat(registry.getFormatPlugin("one")).isEmpty();
    }

    @Test
    void theLongestWaitingServiceTakesOver() {
        List<String> events = record();
        Registration holder = registry.offer(new Format("one"), FIRST);
        registry.offer(new Format("one"), SECOND);
        registry.offer(new Format("one"), THIRD);

        holder.close();

        assertThat(events).containsExactly("+org.example.first", "-org.example.first", "+org.example.second");
        assertThat(registry.status().refused())
                .containsExactly(new Refusal(
                        THIRD,
                        "one",
                        "The id \"one\" is held by bundle org.example.second 2.0.0, so bundle org.example.third 3.0.0"
                                + " cannot have it.",
                        true));
    }

    @ParameterizedTest
    @ValueSource(strings = {"abc", "a.b_c-9", "@acme/x", "a2345678901234567890123456789012345678901234567890"})
    void takesValidIds(String id) {
        registry.registerFormatPlugin(new Format(id));

        assertThat(registry.getFormatPlugin(id)).isPresent();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "ab",
                "Abc",
                "1ab",
                "a b",
                "a/b",
                "@/ab",
                "@acme/",
                "abc\n",
                "äbc",
                "a23456789012345678901234567890123456789012345678901"
            })
    void refusesOtherIds(String id) {
        assertThatThrownBy(() -> registry.registerFormatPlugin(new Format(id)))
                .isInstanceOf(IllegalArgumentException.class);
        registry.offer(new Format(id), FIRST);

        assertThat(registry.listFormatPlugins()).isEmpty();
        assertThat(registry.status().refused()).extracting(Refusal::id).containsExactly(id);
    }

    @ParameterizedTest
    @CsvSource({
        "1.2, ''",
        "1.0, ''",
        "1.3, 'It was built against API 1.3, and this runtime has API 1.2.'",
        "2.0, 'It was built against API 2.0, and this runtime has API 1.2.'",
        "0.9, 'It was built against API 0.9, and this runtime has API 1.2.'",
        "'', 'It names no API version, and this runtime has API 1.2.'"
    })
    void comparesApiVersions(String built, String reason) {
        DefaultFormatRegistry versioned = new DefaultFormatRegistry(new FixedHost(built, "1.2"));

        versioned.offer(new Format("one"), FIRST);

        if (reason.isEmpty()) {
            assertThat(versioned.getFormatPlugin("one")).isPresent();
        } else {
            assertThat(versioned.status().refused().get(0).reason()).startsWith(reason);
            assertThatThrownBy(() -> versioned.registerFormatPlugin(new Format("one")))
                    .hasMessageContaining(reason);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a;version=\"[3,4)\",dev.abapformats.api.format;version=\"[1.4,2)\",b | 1.4",
                "dev.abapformats.api.format;uses:=\"a,b\";version=\"1.0.0\" | 1.0",
                "dev.abapformats.api.format,b;version=\"[3,4)\" | 0.0",
                "dev.abapformats.api.formats;version=1 | absent"
            })
    void findsTheVersionInAManifestHeader(String header, String version) {
        assertThat(ClassPathHost.versionIn(header).map(ApiVersion::toString).orElse("absent"))
                .isEqualTo(version);
    }

    @Test
    void aListenerMayChangeTheRegistryOrFail() {
        registry.addListener(new FormatListener() {
            @Override
            public void arrived(RegisteredFormat format) {
                if (format.id().equals("one")) {
                    registry.offer(new Format("two"), SECOND);
                    throw new IllegalStateException("expected by the test");
                }
            }
        });
        List<String> events = record();

        registry.offer(new Format("one"), FIRST);

        assertThat(events).containsExactly("+org.example.first", "+org.example.second");
    }

    @Test
    void aClosedListenerHearsNothing() {
        List<String> events = new ArrayList<>();
        registry.addListener(recorder(events)).close();

        registry.offer(new Format("one"), FIRST);

        assertThat(events).isEmpty();
    }

    private List<String> record() {
        List<String> events = new ArrayList<>();
        registry.addListener(recorder(events));
        return events;
    }

    private static FormatListener recorder(List<String> events) {
        return new FormatListener() {
            @Override
            public void arrived(RegisteredFormat format) {
                events.add("+" + format.origin().bundle());
            }

            @Override
            public void departed(RegisteredFormat format) {
                events.add("-" + format.origin().bundle());
            }
        };
    }
}
