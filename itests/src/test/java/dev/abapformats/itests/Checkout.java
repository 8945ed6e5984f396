package dev.abapformats.itests;

import java.nio.file.Path;

/** Places in the checkout. Maven runs the tests in their module's folder. */
public final class Checkout {

    public static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
    public static final Path DISTRIBUTION = ROOT.resolve("runtime/launcher/target/abap-formats");
    public static final Path ZIP = ROOT.resolve("runtime/launcher/target/abap-formats.zip");
    public static final Path EXAMPLE = ROOT.resolve("examples/repository");

    private Checkout() {}
}
