package dev.abapformats.itests;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;

/** Runs the distribution as a user does, in a process of its own. Each {@code with} method returns a copy. */
public record Cli(Path script, Path directory, Map<String, String> environment) {

    private static final String SCRIPT = File.separatorChar == '/' ? "bin/abap-formats" : "bin/abap-formats.cmd";

    private static final AtomicBoolean IS_WARM = new AtomicBoolean();

    /** The distribution that the build made, started in a directory. */
    public static Cli in(Path directory) {
        Map<String, String> environment = Map.of(
                "JAVA_HOME", System.getProperty("java.home"),
                "JAVA_OPTS", "",
                "ABAP_FORMATS_PATH", "",
                "ABAP_FORMATS_CACHE",
                        Checkout.ROOT.resolve("itests/target/cache").toString(),
                "ABAP_FORMATS_RESIDENT", "off",
                "ABAP_FORMATS_LOG", "");
        return new Cli(Checkout.DISTRIBUTION.resolve(SCRIPT), directory, environment);
    }

    /** Makes the class archive now. In the background it would get no turn beside the tests, and outlast them. */
    private void warmUp() throws IOException {
        String cache = Checkout.ROOT.resolve("itests/target/cache").toString();
        if (cache.equals(environment.get("ABAP_FORMATS_CACHE")) && !IS_WARM.getAndSet(true)) {
            in(Checkout.ROOT).run("--warm-up");
        }
    }

    public Cli withDistribution(Path home) {
        return withScript(home.resolve(SCRIPT)).with("ABAP_FORMATS_CACHE", "off");
    }

    public Cli withScript(Path other) {
        return new Cli(other, directory, environment);
    }

    public Cli with(String variable, Object value) {
        return with(Map.of(variable, value.toString()));
    }

    public Cli with(Map<String, String> variables) {
        Map<String, String> changed = new HashMap<>(environment);
        changed.putAll(variables);
        return new Cli(script, directory, changed);
    }

    /** Puts a folder for plug-ins before that of the three formats. */
    public Cli withPlugins(Path folder) {
        return with("ABAP_FORMATS_PATH", folder + File.pathSeparator + Checkout.DISTRIBUTION.resolve("formats"));
    }

    /** Runs to the end, with no input. */
    public Run.Result run(Object... arguments) throws IOException {
        return start(arguments).finish();
    }

    public Run start(Object... arguments) throws IOException {
        warmUp();
        List<String> command = new ArrayList<>(List.of(script.toString()));
        Arrays.stream(arguments).map(String::valueOf).forEach(command::add);
        ProcessBuilder builder = new ProcessBuilder(command).directory(directory.toFile());
        builder.environment().putAll(environment);
        builder.environment().keySet().removeAll(Set.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        return new Run(builder.start());
    }
}
