package dev.abapformats.itests.osgi;

import static org.ops4j.pax.exam.CoreOptions.bundle;
import static org.ops4j.pax.exam.CoreOptions.frameworkProperty;
import static org.ops4j.pax.exam.CoreOptions.junitBundles;
import static org.ops4j.pax.exam.CoreOptions.systemPackage;

import dev.abapformats.api.format.FormatPlugin;
import dev.abapformats.api.registry.FormatRegistry;
import dev.abapformats.api.registry.Refusal;
import dev.abapformats.itests.Checkout;
import dev.abapformats.itests.Folders;
import dev.abapformats.itests.TestBundle;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import javax.inject.Inject;
import org.junit.After;
import org.junit.runner.RunWith;
import org.ops4j.pax.exam.Configuration;
import org.ops4j.pax.exam.Option;
import org.ops4j.pax.exam.junit.PaxExam;
import org.ops4j.pax.exam.spi.reactors.ExamReactorStrategy;
import org.ops4j.pax.exam.spi.reactors.PerClass;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;

/**
 * Runs a test class inside the framework on the class path, with the distribution's bundles and formats. Pax Exam has
 * a runner for JUnit 4 only.
 */
@RunWith(PaxExam.class)
@ExamReactorStrategy(PerClass.class)
public abstract class FrameworkSupport {

    @Inject
    protected BundleContext context;

    private final List<Bundle> installed = new ArrayList<>();

    @Configuration
    public Option[] configuration() throws IOException {
        List<Option> options = new ArrayList<>(List.of(
                junitBundles(),
                systemPackage("org.slf4j;version=2.0.20"),
                systemPackage("org.slf4j.helpers;version=2.0.20"),
                frameworkProperty(Constants.FRAMEWORK_BSNVERSION).value(Constants.FRAMEWORK_BSNVERSION_MULTIPLE),
                frameworkProperty("abapformats.home").value(Checkout.DISTRIBUTION.toString()),
                frameworkProperty("abapformats.path")
                        .value(Checkout.ROOT.resolve("itests/target/plugins").toString())));
        for (String folder : List.of("bundles", "formats")) {
            for (String name : Folders.names(Checkout.DISTRIBUTION.resolve(folder))) {
                Path jar = Checkout.DISTRIBUTION.resolve(folder).resolve(name);
                if (name.endsWith(".jar")) {
                    options.add(bundle(provisioned(jar).toUri().toString()).start(isActive(name)));
                }
            }
        }
        return options.toArray(new Option[0]);
    }

    /** The jar to install for one of the distribution's. */
    protected Path provisioned(Path jar) throws IOException {
        return jar;
    }

    @After
    public void uninstallTestBundles() throws BundleException {
        for (Bundle bundle : installed) {
            if (bundle.getState() != Bundle.UNINSTALLED) {
                bundle.uninstall();
            }
        }
    }

    protected Bundle install(TestBundle built) throws IOException, BundleException {
        Bundle bundle = context.installBundle("test:" + UUID.randomUUID(), new ByteArrayInputStream(built.bytes()));
        installed.add(bundle);
        return bundle;
    }

    protected Bundle start(TestBundle built) throws IOException, BundleException {
        Bundle bundle = install(built);
        bundle.start();
        return bundle;
    }

    protected Bundle bundleNamed(String symbolicName) {
        return Arrays.stream(context.getBundles())
                .filter(bundle -> symbolicName.equals(bundle.getSymbolicName()))
                .findFirst()
                .orElseThrow();
    }

    protected <T> T service(Class<T> type) {
        return context.getService(context.getServiceReference(type));
    }

    protected FormatRegistry registry() {
        return service(FormatRegistry.class);
    }

    protected List<String> ids() {
        return registry().listFormatPlugins().stream().map(FormatPlugin::id).toList();
    }

    protected List<String> reasons() {
        return registry().status().refused().stream().map(Refusal::reason).toList();
    }

    protected static void assertContains(String text, String part) {
        if (!text.contains(part)) {
            throw new AssertionError("Expected <" + part + "> in <" + text + ">");
        }
    }

    private static boolean isActive(String filename) {
        return filename.startsWith("abap-formats-") || filename.equals("org.apache.felix.scr.jar");
    }
}
