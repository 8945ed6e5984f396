package dev.abapformats.itests;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;

/** Builds a real bundle from the classes in {@code fixtures}, sound or with one fault. */
public final class TestBundle {

    private static final String FIXTURES = "dev.abapformats.itests.fixtures.";
    private static final String FORMAT_API = "dev.abapformats.api.format";

    private final Map<String, String> headers = new LinkedHashMap<>();
    private final Map<String, String> imports = new LinkedHashMap<>();
    private final Map<String, String> properties = new LinkedHashMap<>();
    private final String component;
    private final String service;
    private int ranking;

    private TestBundle(String name, String component, String service) {
        this.component = component;
        this.service = service;
        headers.put("Manifest-Version", "1.0");
        headers.put("Bundle-ManifestVersion", "2");
        headers.put("Bundle-SymbolicName", "org.example." + name.replaceAll("\\W", ""));
        headers.put("Service-Component", "component.xml");
        for (String api : List.of("format", "model", "command")) {
            imports.put("dev.abapformats.api." + api, "[1.0,2)");
        }
        imports.put("org.osgi.framework", "");
        properties.put("name", name);
        version("1.0.0");
    }

    /** A write-only format with this id: see {@code SampleFormat}. */
    public static TestBundle format(String id) {
        return new TestBundle(id, "SampleFormat", FORMAT_API + ".FormatPlugin");
    }

    /** A command with this name: see {@code SampleCommand}. */
    public static TestBundle command(String name) {
        return new TestBundle(name, "SampleCommand", "dev.abapformats.api.command.Command");
    }

    /** The command {@code probe}: see {@code ProbeCommand}. */
    public static TestBundle probe() {
        return new TestBundle("probe", "ProbeCommand", "dev.abapformats.api.command.Command")
                .importing("dev.abapformats.api.operations", "[1.0,2)");
    }

    public TestBundle named(String symbolicName) {
        return header("Bundle-SymbolicName", symbolicName);
    }

    public TestBundle version(String version) {
        return header("Bundle-Version", version).property("version", version);
    }

    public TestBundle ranking(int value) {
        ranking = value;
        return this;
    }

    /** The range may be empty, for none. */
    public TestBundle importing(String name, String range) {
        imports.put(name, range);
        return this;
    }

    public TestBundle builtAgainst(String range) {
        return importing(FORMAT_API, range);
    }

    public TestBundle property(String key, Object value) {
        properties.put(key, value.toString());
        return this;
    }

    public TestBundle header(String key, String value) {
        headers.put(key, value);
        return this;
    }

    public TestBundle without(String header) {
        headers.remove(header);
        return this;
    }

    public TestBundle withFailingActivator() {
        return header("Bundle-Activator", FIXTURES + "FailingActivator");
    }

    public Path writeTo(Path file) throws IOException {
        return Files.write(file, bytes());
    }

    public byte[] bytes() throws IOException {
        Manifest manifest = new Manifest();
        headers.forEach(manifest.getMainAttributes()::putValue);
        StringJoiner clauses = new StringJoiner(",");
        imports.forEach((name, range) -> clauses.add(range.isEmpty() ? name : name + ";version=\"" + range + "\""));
        manifest.getMainAttributes().putValue("Import-Package", clauses.toString());

        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JarOutputStream jar = new JarOutputStream(bytes, manifest)) {
            jar.putNextEntry(new ZipEntry("component.xml"));
            jar.write(description().getBytes(StandardCharsets.UTF_8));
            for (String type : List.of(component, "FailingActivator")) {
                String path = (FIXTURES + type).replace('.', '/') + ".class";
                jar.putNextEntry(new ZipEntry(path));
                Files.copy(Checkout.ROOT.resolve("itests/target/test-classes").resolve(path), jar);
            }
        }
        return bytes.toByteArray();
    }

    private String description() {
        StringBuilder settings = new StringBuilder();
        properties.forEach((key, value) -> settings.append("<property name='" + key + "' value='" + value + "'/>"));
        return """
                <scr:component xmlns:scr='http://www.osgi.org/xmlns/scr/v1.4.0' name='sample' init='1'>
                  %s<property name='service.ranking' type='Integer' value='%s'/>
                  <service><provide interface='%s'/></service>
                  <implementation class='%s'/>
                </scr:component>
                """.formatted(settings, ranking, service, FIXTURES + component);
    }
}
