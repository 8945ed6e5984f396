package dev.abapformats.itests.osgi;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertSame;
import static org.junit.Assert.assertThrows;

import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.format.FormatPlugin;
import dev.abapformats.api.registry.FormatListener;
import dev.abapformats.api.registry.FormatRegistry;
import dev.abapformats.api.registry.RegisteredFormat;
import dev.abapformats.api.registry.Registration;
import dev.abapformats.itests.TestBundle;
import java.util.ArrayList;
import java.util.List;
import org.junit.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.ServiceRegistration;

/** The registry's rules, with real bundles. */
public class RegistryIT extends FrameworkSupport {

    private static final List<String> OURS = List.of("abapgit", "adt", "aff", "gcts");

    @Test
    public void runsInTheFrameworkThatTheBuildAskedFor() {
        assertEquals(System.getProperty("framework"), context.getBundle(0).getSymbolicName());
        assertEquals(OURS, ids());
        assertEquals(List.of(), reasons());
    }

    @Test
    public void aFormatArrivesAndLeavesWithItsBundle() throws Exception {
        List<String> events = new ArrayList<>();
        Registration listening = registry().addListener(new FormatListener() {
            @Override
            public void arrived(RegisteredFormat format) {
                events.add("+" + format.id() + " " + format.origin());
            }

            @Override
            public void departed(RegisteredFormat format) {
                events.add("-" + format.id());
            }
        });

        Bundle bundle = start(TestBundle.format("sample"));
        assertEquals(List.of("abapgit", "adt", "aff", "gcts", "sample"), ids());
        bundle.stop();
        listening.close();

        assertEquals(OURS, ids());
        assertEquals(List.of("+sample bundle org.example.sample 1.0.0", "-sample"), events);
    }

    @Test
    public void aMissingFormatIsNamedWithThoseThatAreThere() throws Exception {
        Bundle gcts = bundleNamed("dev.abapformats.gcts");
        gcts.stop();
        try {
            assertEquals(
                    "Format plugin \"gcts\" is not registered. Available formats: abapgit, adt, aff.",
                    assertThrows(FormatException.class, () -> registry().requireFormatPlugin("gcts"))
                            .getMessage());
        } finally {
            gcts.start();
        }
        assertEquals(OURS, ids());
    }

    @Test
    public void oneInstanceStaysUntilItsLastRegistrationGoes() throws Exception {
        Bundle bundle = start(TestBundle.format("sample"));
        FormatPlugin plugin = registry().requireFormatPlugin("sample");
        ServiceRegistration<FormatPlugin> service = context.registerService(FormatPlugin.class, plugin, null);
        Registration direct = registry().registerFormatPlugin(plugin);
        assertEquals(List.of(), reasons());

        bundle.stop();
        service.unregister();
        assertSame(plugin, registry().requireFormatPlugin("sample"));
        direct.close();
        assertEquals(OURS, ids());
    }

    @Test
    public void anotherInstanceIsRefusedWhateverItsRanking() throws Exception {
        start(TestBundle.format("sample").named("first"));
        Bundle second = start(
                TestBundle.format("sample").named("second").version("2.0.0").ranking(1000));

        assertEquals("Sample 1.0.0", registry().requireFormatPlugin("sample").description());
        assertEquals(
                List.of("The id \"sample\" is held by bundle first 1.0.0, so bundle second 2.0.0 cannot have it."),
                reasons());
        FormatPlugin rival = (FormatPlugin) context.getService(second.getRegisteredServices()[0]);
        FormatRegistry registry = registry();
        assertThrows(IllegalStateException.class, () -> registry.registerFormatPlugin(rival));
    }

    @Test
    public void theLongestWaitingServiceTakesOver() throws Exception {
        Bundle first = start(TestBundle.format("sample").named("first"));
        Bundle second = start(TestBundle.format("sample").named("second").version("2.0.0"));
        start(TestBundle.format("sample").named("third").version("3.0.0").ranking(1000));

        first.uninstall();
        assertEquals("Sample 2.0.0", registry().requireFormatPlugin("sample").description());
        second.stop();
        assertEquals("Sample 3.0.0", registry().requireFormatPlugin("sample").description());
        assertEquals(List.of(), reasons());
    }

    @Test
    public void aRegistryThatStartsLateGoesByAgeToo() throws Exception {
        Bundle engine = bundleNamed("dev.abapformats.engine");
        engine.stop();
        start(TestBundle.format("sample").named("first"));
        start(TestBundle.format("sample").named("second").version("2.0.0").ranking(1000));
        engine.start();

        assertEquals("Sample 1.0.0", registry().requireFormatPlugin("sample").description());
    }

    @Test
    public void refusesABadId() throws Exception {
        assertRefused(TestBundle.format("Sample"), "The id \"Sample\" is not valid.");
    }

    @Test
    public void refusesANewerMinorVersion() throws Exception {
        assertRefused(
                TestBundle.format("sample").builtAgainst("[1.7,2)"),
                "It was built against API 1.7, and this runtime has API 1.2.");
    }

    @Test
    public void refusesAnotherMajorVersion() throws Exception {
        assertRefused(
                TestBundle.format("sample").builtAgainst("[2.0,3)"),
                "It was built against API 2.0, and this runtime has API 1.2.");
    }

    @Test
    public void refusesABundleThatNamesNoVersion() throws Exception {
        assertRefused(
                TestBundle.format("sample").builtAgainst(""), "It names no API version, and this runtime has API 1.2.");
    }

    @Test
    public void refusesAMissingImport() throws Exception {
        assertRefused(
                TestBundle.format("sample").importing("org.example.absent", "[2.1,3)"),
                "It needs the package org.example.absent from 2.1 to below 3.0, which is not installed.");
    }

    @Test
    public void refusesABundleForALaterJava() throws Exception {
        assertRefused(
                TestBundle.format("sample")
                        .header("Require-Capability", "osgi.ee;filter:=\"(&(osgi.ee=JavaSE)(version=99))\""),
                "It needs Java 99");
    }

    @Test
    public void refusesAFailedActivation() throws Exception {
        assertRefused(
                TestBundle.format("sample").property("fault", "activate"),
                "Its component sample failed to activate: java.lang.IllegalStateException: Broken on purpose.");
    }

    @SuppressWarnings("MissingFail") // Only some faults keep a bundle from resolving.
    private void assertRefused(TestBundle built, String reason) throws Exception {
        Bundle bundle = install(built);
        try {
            bundle.start();
        } catch (BundleException e) {
            assertEquals(BundleException.RESOLVE_ERROR, e.getType());
        }

        assertEquals(OURS, ids());
        assertEquals(1, reasons().size());
        assertContains(reasons().get(0), reason);
        bundle.uninstall();
        assertEquals(List.of(), reasons());
    }
}
