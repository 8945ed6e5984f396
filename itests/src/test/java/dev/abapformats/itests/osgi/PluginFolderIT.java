package dev.abapformats.itests.osgi;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import dev.abapformats.itests.Folders;
import dev.abapformats.itests.TestBundle;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.Test;

/** Jars that come and go in the plug-in folder, by hand or through install and uninstall. */
public class PluginFolderIT extends CommandLineSupport {

    @Test
    public void eachChangeIsAnnouncedInOneLine() throws Exception {
        assertEquals(List.of("Added format sample 1.0.0 (s.jar)."), dropIn(TestBundle.format("sample"), "s.jar"));
        assertEquals(List.of(), host.refresh("s.jar"));
        assertEquals(
                List.of("Upgraded format sample from 1.0.0 to 1.10.0 (s.jar)."),
                dropIn(TestBundle.format("sample").version("1.10.0"), "s.jar"));
        assertEquals("Sample 1.10.0", registry().requireFormatPlugin("sample").description());
        assertEquals(List.of("Removed format sample (s.jar)."), delete("s.jar"));
        assertFalse(ids().contains("sample"));
    }

    @Test
    public void aSecondCopyWaitsAndTakesOver() throws Exception {
        dropIn(TestBundle.format("sample"), "a.jar");

        assertContains(dropIn(TestBundle.format("sample"), "b.jar").get(0), "Refused b.jar: The id \"sample\" is held");
        assertEquals(List.of("Reloaded format sample 1.0.0 (b.jar)."), delete("a.jar"));
        assertEquals(0, run("formats", "--check").status());
    }

    @Test
    public void aPluginStartsWhenItsLibraryArrives() throws Exception {
        TestBundle library =
                TestBundle.format("library").without("Service-Component").header("Export-Package", "org.example.util");

        assertContains(
                dropIn(TestBundle.format("sample").importing("org.example.util", ""), "s.jar")
                        .get(0),
                "org.example.util");
        assertEquals(List.of("Added format sample 1.0.0 (s.jar)."), dropIn(library, "library.jar"));
        assertEquals(0, run("formats", "--check").status());
        assertEquals("Removed format sample (s.jar).", delete("library.jar").get(0));
    }

    @Test
    public void everyKindOfBadJarIsRefusedInPlainWords() throws Exception {
        byte[] sound = TestBundle.format("sample").bytes();
        Map<String, byte[]> jars = new LinkedHashMap<>();
        jars.put("It is not a valid jar", Arrays.copyOf(sound, sound.length / 2));
        jars.put("it is corrupt", new byte[0]);
        jars.put(
                "It is a plain jar",
                TestBundle.format("sample").without("Bundle-SymbolicName").bytes());
        jars.put(
                "It could not be installed",
                TestBundle.format("sample").version("one").bytes());
        jars.put(
                "It provides no format",
                TestBundle.format("sample").without("Service-Component").bytes());
        jars.put(
                "It failed to start: java.lang.IllegalStateException",
                TestBundle.format("sample").withFailingActivator().bytes());
        jars.put(
                "failed to activate",
                TestBundle.format("sample").property("fault", "activate").bytes());
        jars.put(
                "failed to describe itself",
                TestBundle.format("sample").property("fault", "description").bytes());
        jars.put(
                "is held by bundle dev.abapformats.aff",
                TestBundle.format("aff").bytes());
        jars.put("The id \"x\" is not valid", TestBundle.format("x").bytes());
        jars.put(
                "built against API 2.0",
                TestBundle.format("sample").builtAgainst("[2,3)").bytes());
        jars.put(
                "needs the package org.absent",
                TestBundle.format("sample").importing("org.absent", "").bytes());
        jars.put("is held by abap-formats itself", TestBundle.command("formats").bytes());
        jars.put("The command name \"A\" is not valid", TestBundle.command("A").bytes());

        for (Map.Entry<String, byte[]> jar : jars.entrySet()) {
            Files.write(work.resolve("bad.jar"), jar.getValue());
            Said install = run("install", "bad.jar");
            assertContains(install.text(), jar.getKey());
            assertEquals(2, install.status());
            assertEquals(List.of(), Folders.names(plugins));

            Files.move(work.resolve("bad.jar"), plugins.resolve("bad.jar"));
            assertContains(String.join("\n", host.refreshAll()), "Refused bad.jar: ");
            Said formats = run("formats", "--check");
            assertContains(formats.text(), plugins.resolve("bad.jar").toString());
            assertContains(formats.text(), jar.getKey());
            assertContains(formats.text(), "abapgit");
            assertEquals(1, formats.status());

            assertEquals(0, run("uninstall", "bad.jar").status());
            assertEquals(0, run("formats", "--check").status());
        }
    }

    @Test
    public void installReplacesTheEarlierVersionOnlyWithOneThatWorks() throws Exception {
        TestBundle.format("sample").writeTo(work.resolve("s-1.jar"));
        TestBundle.format("sample").version("2.0.0").builtAgainst("").writeTo(work.resolve("s-2.jar"));
        TestBundle.format("sample").version("3.0.0").writeTo(work.resolve("s-3.jar"));

        assertEquals(new Said(0, "Added format sample 1.0.0 (s-1.jar).\n"), run("install", "s-1.jar"));
        assertEquals(2, run("install", "s-2.jar").status());
        assertEquals("Sample 1.0.0", registry().requireFormatPlugin("sample").description());
        assertEquals(new Said(0, "Upgraded format sample from 1.0.0 to 3.0.0 (s-3.jar).\n"), run("install", "s-3.jar"));
        assertEquals(List.of("s-3.jar"), Folders.names(plugins));

        assertEquals(new Said(0, "Removed format sample (s-3.jar).\n"), run("uninstall", "sample"));
        assertEquals(List.of(), Folders.names(plugins));
        assertContains(run("uninstall", "sample").text(), "Format plugin \"sample\" is not registered.");
    }

    @Test
    public void installNeverOverwritesAnotherPlugin() throws Exception {
        dropIn(TestBundle.format("one"), "plugin.jar");
        TestBundle.format("two").writeTo(work.resolve("plugin.jar"));

        assertEquals(0, run("install", "plugin.jar").status());

        assertEquals(List.of("org.example.two-1.0.0.jar", "plugin.jar"), Folders.names(plugins));
        assertEquals(List.of("abapgit", "adt", "aff", "gcts", "one", "two"), ids());
    }

    @Test
    public void aContributedCommandComesAndGoes() throws Exception {
        assertEquals(List.of("Added command greet 1.0.0 (g.jar)."), dropIn(TestBundle.command("greet"), "g.jar"));
        assertEquals(new Said(0, "Hello from 1.0.0 to [you]\n"), run("greet", "you"));
        assertContains(run("--help").text(), "Greets.");

        Said thrown = run("greet", "throw");
        assertEquals(2, thrown.status());
        assertContains(thrown.text(), "The command greet failed: java.lang.IllegalStateException: Broken on purpose.");

        assertEquals(new Said(0, "Removed command greet (g.jar).\n"), run("uninstall", "greet"));
        assertContains(run("greet").text(), "There is no command \"greet\".");
    }
}
