package dev.abapformats.shell;

import java.io.IOException;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;

/** The Felix bundles that the shell starts when it is ready for them. */
record FelixBundles(BundleContext context) {

    Bundle start(String symbolicName) throws IOException {
        for (Bundle bundle : context.getBundles()) {
            if (symbolicName.equals(bundle.getSymbolicName())) {
                try {
                    bundle.start(Bundle.START_TRANSIENT);
                    return bundle;
                } catch (BundleException e) {
                    throw new IOException("The bundle " + symbolicName + " did not start: " + e.getMessage(), e);
                }
            }
        }
        throw new IOException("The bundle " + symbolicName + " is missing from bundles/shell.");
    }

    /** Felix's {@code stop} takes a bundle's symbolic name, but its {@code start} only the id. */
    Object idOrWord(Object word) {
        for (Bundle bundle : context.getBundles()) {
            if (String.valueOf(word).equals(bundle.getSymbolicName())) {
                return String.valueOf(bundle.getBundleId());
            }
        }
        return word;
    }

    /** False once a user has stopped the framework or the shell's own bundle. */
    boolean areRunning() {
        try {
            return context.getBundle(0).getState() == Bundle.ACTIVE;
        } catch (IllegalStateException stopped) {
            return false;
        }
    }
}
